import type { Profile } from '../../typing/demands.js';
import type { TextSource } from '../../xml/text-source.js';
import { excuseFor, isSameExcuse, type AppliedExcuse } from './excuses/index.js';
import { profilesIn } from './profiles.js';
import { codesOf } from './source-codes.js';

const HEAD_LENGTH = 64 << 10;

/** What holds for a whole document. Nothing is read until a finding depends on it. */
export class Traits {
  private knownProfiles: Profile[] | undefined = undefined;
  private knownExcuse: { readonly value: AppliedExcuse | undefined } | undefined = undefined;

  constructor(private readonly source: TextSource) {}

  /** Why it need not be well-formed as it stands, if it is a template or a part of another document. */
  get excuse(): AppliedExcuse | undefined {
    return (this.knownExcuse ??= { value: excuseFor(this.source, this.head) }).value;
  }

  declares(profile: Profile): boolean {
    return this.profiles.includes(profile);
  }

  /** Call it after edits, the first of which is at `offset`. Tells whether an answer that was given no longer holds. */
  refresh(offset: number): boolean {
    const { knownProfiles, knownExcuse } = this;
    // The scan of the head may read a little beyond it.
    if (offset < 2 * HEAD_LENGTH) this.knownProfiles = undefined;
    this.knownExcuse = undefined;
    const hasOtherProfiles = knownProfiles !== undefined && knownProfiles.join() !== this.profiles.join();
    const hasOtherExcuse = knownExcuse !== undefined && !isSameExcuse(knownExcuse.value, this.excuse);
    return hasOtherProfiles || hasOtherExcuse;
  }

  private get profiles(): Profile[] {
    return (this.knownProfiles ??= profilesIn(this.source, HEAD_LENGTH));
  }

  private get head(): string {
    return codesOf(this.source, 0, HEAD_LENGTH);
  }
}
