// The server does not hold a document that is not XML, so it keeps a copy of each one that has tabs.
import { BoundedCache } from '../../../../shared/src/bounded-cache.js';
import type { SourceChangeParams } from '../../../../shared/src/protocol.js';
import { LargeStringBuffer } from '../../../../shared/src/text/large-string-buffer.js';
import { urlKey } from '../../schema/locations.js';
import { applyChanges, type EditListener } from './open-document.js';

/** A document whose edits can be followed. */
export interface Followed {
  readonly text: LargeStringBuffer;
  /** It changes with the text. */
  stamp: number;
  readonly editListeners: Set<EditListener>;
}

const MOST_SOURCES = 16;

export class Sources {
  private readonly copies = new BoundedCache<string, Followed>(MOST_SOURCES);

  /** If a change has not been reported, the copy starts afresh, and with it all that listens to it. */
  copyOf(uri: string, text: string): Followed {
    const key = urlKey(uri);
    const known = this.copies.get(key);
    const copy = known?.text.equals(text)
      ? known
      : { text: new LargeStringBuffer(text), stamp: 0, editListeners: new Set<EditListener>() };
    return this.copies.set(key, copy);
  }

  change({ uri, changes }: SourceChangeParams): void {
    const copy = this.copies.get(urlKey(uri));
    if (!copy) return;
    copy.stamp++;
    applyChanges(copy, changes);
  }
}
