import { Entities } from '../../../xml/dtd/entities.js';
import { findInStartTags } from '../../../xml/find-element.js';
import { NO_PROLOG } from '../../../xml/prolog.js';
import { faultsInContent } from '../../../xml/scanner.js';
import type { Tag } from '../../../xml/tag.js';
import type { TextSource } from '../../../xml/text-source.js';
import { markupFaults, type Excuse } from './excuse.js';

const NAMESPACES = ['', 'http://docbook.org/ns/docbook'];

const OWN_NAMES = new Set(
  (
    'para simpara formalpara sect1 sect2 sect3 sect4 sect5 simplesect refentry refsect1 refsect2 refsection ' +
    'itemizedlist orderedlist variablelist varlistentry listitem programlisting informaltable informalexample ' +
    'glossentry biblioentry qandaentry legalnotice'
  ).split(' '),
);
/** Other formats have these too, so they count only before one of DocBook's own. */
const SHARED_NAMES = new Set(
  (
    'chapter section appendix preface part title example note table figure screen bookinfo articleinfo abstract ' +
    'glossary glossdiv bibliography qandaset procedure sidebar tip warning caution important tgroup tbody row'
  ).split(' '),
);

/** An entity's declaration, unlike a document's, may give the encoding alone. */
const WITHOUT_VERSION = /^[\x80-\xff]{0,3}<\?xml\s+encoding\s*=\s*(["'])[A-Za-z][\w.-]*\1\s*\?>/;

/**
 * A DocBook book takes in its parts as external entities. Such a file has no DOCTYPE, may have several elements and
 * text at its top, and may use the entities of the book.
 */
export function excuseAsDocBookPart(source: TextSource, head: string): Excuse | undefined {
  const isAmong = (names: Set<string>, tag: Tag) =>
    names.has(tag.localName) && NAMESPACES.includes(tag.namespace);
  const startsRight = (tag: Tag) => isAmong(OWN_NAMES, tag) || isAmong(SHARED_NAMES, tag);
  const isPart =
    /^\W{0,3}\s*</.test(head) &&
    !head.includes('<!DOCTYPE') &&
    findInStartTags(source, head.length, startsRight) &&
    findInStartTags(source, head.length, (tag) => isAmong(OWN_NAMES, tag) || undefined);
  if (!isPart) return undefined;
  const declarationEnd = /^[\x80-\xff]{0,3}(?:<\?xml\s[^<>]*>)?/.exec(head)![0].length;
  const faults = [
    ...(WITHOUT_VERSION.test(head) ? [] : markupFaults(source).filter(({ start }) => start < declarationEnd)),
    ...faultsInContent(source, { ...NO_PROLOG, entities: Entities.UNKNOWN }).filter(
      ({ start }) => start >= declarationEnd,
    ),
  ];
  const message =
    'This is a part of a DocBook document, which may have several top-level elements and the entities of the whole';
  return { code: 'partly-checked', message, faults };
}
