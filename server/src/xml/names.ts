import { Char } from '../../../shared/src/text/characters.js';
import { detach } from '../../../shared/src/text/detach.js';
import type { Fault } from '../../../shared/src/values/messages.js';
import { Class, CLASSES } from './character-classes.js';
import type { Cursor } from './cursor.js';
import { isNameStart, nameFault } from './name-characters.js';
import type { NamespaceScope } from './namespaces.js';

type Reader = Pick<Cursor<unknown>, 'window' | 'codes' | 'words' | 'length'>;

/** An element's or attribute's name as written. One object serves all its occurrences. */
export class Name {
  readonly prefix: string;
  readonly localName: string;
  /** For `xmlns` and `xmlns:p`, the prefix that the attribute declares. */
  readonly declaredPrefix: string | undefined;
  /** A character outside ASCII that no name may have. The scanner takes any of those into a name at first. */
  readonly fault: Fault | undefined;
  /** It has no colon, or one with a name on each side, as Namespaces in XML asks. */
  readonly isQualifiedName: boolean;
  readonly hasColon: boolean;
  /** The last tag that had this attribute, which is how duplicates are found. */
  seenInTag = -1;

  /** Its characters, four to a number; the last number may hold fewer, or none. */
  private readonly words: Int32Array;
  private readonly lastWord: number;
  private readonly lastBits: number;
  /** 0 for a name that is not ASCII: its codes do not identify it. */
  private readonly matchableLength: number;
  private lastScope: NamespaceScope | undefined = undefined;
  private lastNamespace = '';
  private wasDeclared = false;

  constructor(
    readonly text: string,
    /** A small number for indexing caches. It is reused once the table has been emptied. */
    readonly id: number,
  ) {
    const colon = text.indexOf(':');
    this.prefix = colon < 0 ? '' : text.slice(0, colon);
    this.localName = text.slice(colon + 1);
    this.declaredPrefix = text === 'xmlns' ? '' : this.prefix === 'xmlns' ? this.localName : undefined;
    this.words = new Int32Array((text.length >> 2) + 1);
    let allBits = 0;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      allBits |= code;
      this.words[index >> 2] |= code << ((index & 3) * 8);
    }
    this.lastWord = this.words[text.length >> 2];
    this.lastBits = (text.length & 3) * 8;
    this.matchableLength = allBits < Char.FirstNonAscii ? text.length : 0;
    this.fault = allBits < Char.FirstNonAscii ? undefined : nameFault(text);
    this.hasColon = colon >= 0;
    this.isQualifiedName =
      colon < 0 ||
      (colon > 0 && !this.localName.includes(':') && isNameStart(text.codePointAt(colon + 1) ?? 0));
  }

  /** Where this name ends if it stands at `from`, or -1 if it does not or that cannot be told quickly. */
  matchAt({ words, length: end }: Reader, from: number): number {
    const length = this.matchableLength;
    if (length === 0 || from + length + 4 > end) return -1;
    const { words: own, lastBits } = this;
    const last = length >> 2;
    for (let index = 0; index < last; index++) {
      if (words.getInt32(from + index * 4, true) !== own[index]) return -1;
    }
    const word = words.getInt32(from + last * 4, true);
    if ((word & ((1 << lastBits) - 1)) !== this.lastWord) return -1;
    const next = (word >> lastBits) & 0xff;
    return next === Char.GreaterThan || (CLASSES[next] & Class.Name) === 0 ? from + length : -1;
  }

  /** An undeclared prefix gets a namespace of its own, so that the name matches nothing. */
  namespaceIn(scope: NamespaceScope): string {
    if (scope !== this.lastScope) {
      this.lastScope = scope;
      const namespace = scope.resolve(this.prefix);
      this.wasDeclared = namespace !== undefined;
      this.lastNamespace = namespace ?? `${this.prefix}:`;
    }
    return this.lastNamespace;
  }

  isPrefixDeclaredIn(scope: NamespaceScope): boolean {
    this.namespaceIn(scope);
    return this.wasDeclared;
  }
}

const enum NameBuckets {
  Slots = 1024,
  /** A document of endless different names must not fill the memory. */
  Capacity = 16_384,
}

/** Scanners of like documents may share one, if they run in turn. */
export class NameTable {
  /** Counts the tags with attributes, for `seenInTag`. */
  tagSerial = 0;
  private readonly byText = new Map<string, Name>();
  private readonly byHash = new Array<Name | undefined>(NameBuckets.Slots).fill(undefined);

  /** The name between `from` and `to`. */
  intern(reader: Reader, from: number, to: number): Name {
    const { codes, window } = reader;
    let hash = 0;
    for (let index = from; index < to; index++) hash = (Math.imul(hash, 31) + codes[index]) | 0;
    const slot = (hash ^ (hash >>> 10)) & (NameBuckets.Slots - 1);
    const known = this.byHash[slot];
    if (known?.matchAt(reader, from) === to) return known;
    const text = window.text(from, to);
    return (this.byHash[slot] = this.byText.get(text) ?? this.add(detach(text)));
  }

  private add(text: string): Name {
    if (this.byText.size === NameBuckets.Capacity) {
      this.byText.clear();
      this.byHash.fill(undefined);
    }
    const name = new Name(text, this.byText.size);
    this.byText.set(text, name);
    return name;
  }
}
