import { holdsOnlyDeclarations } from '../../../xml/dtd/doctype.js';
import type { TextSource } from '../../../xml/text-source.js';
import type { Excuse } from './excuse.js';

/** A DOCTYPE may take in its declarations from a file of their own, as a DocBook book does with its list of chapters. */
export function excuseAsDeclarations(source: TextSource, head: string): Excuse | undefined {
  if (
    !/^\s*<!(ENTITY|ELEMENT|ATTLIST)\s/m.test(head) ||
    !holdsOnlyDeclarations(source.read(0, source.length))
  )
    return undefined;
  return {
    code: 'partly-checked',
    message: 'This file holds the declarations of a DTD, which are not checked',
    faults: [],
  };
}
