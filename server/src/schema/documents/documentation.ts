import { detach } from '../../../../shared/src/text/detach.js';
import type { Cursor } from '../../xml/cursor.js';
import type { ScanHandler } from '../../xml/handler.js';
import type { Prolog } from '../../xml/prolog.js';
import { initialState } from '../../xml/state.js';
import type { Tag } from '../../xml/tag.js';
import { SCHEMA_NAMES, scannerOf } from './scanning.js';

/** A hover shows no more than this. */
const KEPT_LENGTH = 1000;
/** Before white space is collapsed. */
const READ_LENGTH = 4 * KEPT_LENGTH;
/** Most elements have no annotation, which their first child shows. */
const STEP = 128;

/** What the annotation of the schema element at `offset` says: on one line, cut short, and apart from the text. */
export function documentationAt(text: string, offset: number, prolog: Prolog): string {
  const reader = new DocumentationReader();
  const scanner = scannerOf(text, reader);
  let state = { ...initialState<Role>('outside'), prolog };
  let end = offset;
  do ({ end, state } = scanner.step(end, end + STEP, state));
  while (end < text.length && state.open.depth > 0 && !reader.isDone);
  const words = (reader.definition ?? reader.all).replace(/\s+/g, ' ').trim();
  return detach(words.length > KEPT_LENGTH ? `${words.slice(0, KEPT_LENGTH)}…` : words);
}

type Role = 'outside' | 'owner' | 'annotation' | 'documentation' | 'definition' | 'ignored';

class DocumentationReader implements ScanHandler<Role> {
  readonly wantsAllText = true;
  readonly names = SCHEMA_NAMES;
  all = '';
  /** Of the structured documentation in UN/CEFACT and UBL schemas, only this says anything to a reader. */
  definition: string | undefined = undefined;
  isDone = false;
  private hasOwner = false;

  startElement({ open: { data: parent } }: Cursor<Role>, tag: Tag): Role {
    const { localName } = tag;
    this.add(parent === 'annotation' ? 'documentation' : parent, ' ');
    if (this.isDone || parent === 'ignored') return 'ignored';
    if (parent === 'outside') {
      // A reference shows the documentation of what it refers to.
      this.isDone = this.hasOwner || localName === 'schema' || tag.find('', 'ref') !== undefined;
      this.hasOwner = true;
      return 'owner';
    }
    if (parent === 'owner') {
      this.isDone = localName !== 'annotation';
      return 'annotation';
    }
    if (parent === 'annotation') return localName === 'documentation' ? 'documentation' : 'ignored';
    if (localName !== 'Definition' || this.definition !== undefined) return parent;
    this.definition = '';
    return 'definition';
  }

  text({ open, window }: Cursor<Role>, from: number, to: number): void {
    this.add(open.data, window.text(from, to));
  }

  reference({ open }: Cursor<Role>, _from: number, _to: number, text = ''): void {
    this.add(open.data, text);
  }

  problem(): void {}

  private add(role: Role, text: string): void {
    if (role === 'documentation' && this.all.length < READ_LENGTH) this.all += text;
    else if (role === 'definition' && this.definition!.length < READ_LENGTH) this.definition += text;
  }
}
