import { toCodes } from '../../../../shared/src/text/codes.js';
import { FastStringBuffer } from '../../../../shared/src/text/fast-string-buffer.js';
import { kindOf, kindOfText, type Kind } from '../../inference/kinds.js';
import type { TextWindow } from '../../xml/text-source.js';

/** A value that is put together from text, references and sections, all within one window. */
export class Assembly {
  /** Its index in the window. */
  start = 0;
  /** It has faulty markup or an unknown entity, so it is not judged as a value. */
  isSpoiled = false;
  private asCodes = false;
  private readonly characters = new FastStringBuffer();
  private codes = new Uint8Array(256);
  private length = 0;

  /** A value of which only the kind is wanted is never decoded. */
  begin(start: number, onlyKind: boolean): void {
    this.start = start;
    this.isSpoiled = false;
    this.asCodes = onlyKind;
    this.characters.setLength(0);
    this.length = 0;
  }

  addSource(window: TextWindow, from: number, to: number): void {
    if (this.asCodes) this.addCodes(window.codes.subarray(from, to));
    else this.characters.append(window.text(from, to).replace(/\r\n?/g, '\n'));
  }

  add(text: string): void {
    if (this.asCodes) this.addCodes(toCodes(text));
    else this.characters.append(text);
  }

  get text(): string {
    return this.characters.toString();
  }

  get kind(): Kind {
    return this.asCodes ? kindOf(this.codes, 0, this.length) : kindOfText(this.text);
  }

  private addCodes(codes: Uint8Array): void {
    const end = this.length + codes.length;
    if (end > this.codes.length) {
      const before = this.codes;
      (this.codes = new Uint8Array(2 * end)).set(before);
    }
    this.codes.set(codes, this.length);
    this.length = end;
  }
}
