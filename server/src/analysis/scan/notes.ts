import { detach } from '../../../../shared/src/text/detach.js';
import type { Ignored } from '../types/context.js';

/** Reads `xsdlens-ignore`, perhaps followed by codes, and by a reason after a colon. */
export function ignoredBy(comment: string): Ignored | undefined {
  const match = /^\s*xsdlens-ignore(?![\w-])([^:]*)/.exec(comment);
  return match ? (detach(match[1]).match(/[^\s,]+/g) ?? []) : undefined;
}

/** The XML Schema that an `xml-model` instruction names; other schema languages are not ours. */
export function modelNamedBy(instruction: string): string | undefined {
  if (!/^xml-model\s/.test(instruction)) return undefined;
  const pseudoAttribute = (name: string) =>
    new RegExp(`\\s${name}\\s*=\\s*(["'])(.*?)\\1`, 's').exec(instruction)?.[2].replaceAll('&amp;', '&');
  const href = pseudoAttribute('href');
  const language = pseudoAttribute('schematypens');
  if (href === undefined) return undefined;
  const isXsd =
    language === undefined ? !/\.(rng|rnc|sch|dtd|nvdl)$/i.test(href) : language.endsWith('/XMLSchema');
  return isXsd ? detach(href) : undefined;
}
