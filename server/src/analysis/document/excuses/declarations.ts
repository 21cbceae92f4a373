import { areDeclarations } from '../../../xml/dtd/doctype.js';
import type { TextSource } from '../../../xml/text-source.js';
import type { Excuse } from './excuse.js';

const TEXT_DECLARATION = /^\uFEFF?(?:<\?xml\s[^<>]*\?>)?/;

/** A DOCTYPE may take in its declarations from a file of their own, as a DocBook book does with its list of chapters. */
export function excuseAsDeclarations(source: TextSource, head: string): Excuse | undefined {
  if (!/^\s*<!(ENTITY|ELEMENT|ATTLIST)\s/m.test(head) || head.includes('<!DOCTYPE')) return undefined;
  const window = source.read(0, source.length);
  if (!areDeclarations(window.text(0, window.length).replace(TEXT_DECLARATION, ''))) return undefined;
  return {
    code: 'partly-checked',
    message: 'This file holds the declarations of a DTD, and no values to check',
    faults: [],
  };
}
