import { startsLikeXml } from '../../../shared/src/protocol.js';
import { stringOfUnits } from '../../../shared/src/text/units.js';
import { counted } from '../../../shared/src/words.js';
import { HEAD_BYTES } from '../xml/encodings/detect.js';
import type { ReadableFile } from './host.js';
import { nextTurn } from './turns.js';
import { endingsOf, hasEnding, isOtherToolsFile, XML_ENDINGS } from './xml-files.js';

/** Among the `fileEndings`, it stands for every file that starts like XML. */
const ANY_ENDING = '*';

/** Not opened unless `fileEndings` lists them. Web pages, their templates and DTDs start with a tag too. */
const NON_XML_ENDINGS = new Set(
  endingsOf(
    'html htm shtml md markdown mdx vue svelte astro jsx tsx php phtml jsp asp aspx ascx cshtml razor erb ejs hbs ' +
      'handlebars mustache twig liquid njk jinja j2 ftl vm tpl tmpl heex gohtml dtd ent mod sgml ' +
      'js mjs cjs json css scss java kt cs c h cc cpp hpp go rs py rb swift sh yml yaml csv ' +
      'png jpg jpeg gif webp ico pdf ttf woff woff2 class jar o so dll pyc',
  ),
);
/** Only a byte-order mark and white space may precede the first tag, which must not be PHP's or a DTD's. */
const STARTS_WITH_TAG =
  /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\0\t\r\n ]*<(?!\?(?:php|=|\s)|!(?:ELEMENT|ENTITY|ATTLIST))/;
const MAX_ENDINGS_NAMED = 10;
/** After this many files, the event loop gets a turn, so that a server can answer requests. */
const FILES_PER_TURN = 256;

export interface FolderFiles {
  /** What a check of the folder takes. */
  readonly taken: string[];
  /** These start like XML, but no list has their ending. */
  readonly leftOut: string[];
}

interface FolderAccess {
  open(location: string): ReadableFile | Promise<ReadableFile>;
  /** The setting `fileEndings`, as it holds for a file. */
  endingsFor(location: string): readonly string[] | Promise<readonly string[]>;
  readonly signal?: AbortSignal;
}

/** Picks the XML among all the files of a folder, which are given as paths or as URLs. */
export async function pickXmlFiles(locations: readonly string[], access: FolderAccess): Promise<FolderFiles> {
  const files: FolderFiles = { taken: [], leftOut: [] };
  const open = (location: string) => access.open(location);
  for (const [index, location] of locations.entries()) {
    if (index % FILES_PER_TURN === FILES_PER_TURN - 1) await nextTurn();
    access.signal?.throwIfAborted();
    const added = (await access.endingsFor(location)).map((ending) => ending.toLowerCase());
    if (hasEnding(location, added)) files.taken.push(location);
    else if (hasEnding(location, XML_ENDINGS)) {
      if (!(await isOtherToolsFile(location, open))) files.taken.push(location);
    } else if (!NON_XML_ENDINGS.has(endingOf(location)) && (await holdsXml(location, access))) {
      files[added.includes(ANY_ENDING) ? 'taken' : 'leftOut'].push(location);
    }
  }
  return files;
}

/** One sentence for all the files that were left out, with their commonest endings. */
export function describeLeftOut(leftOut: readonly string[], setting: string): string | undefined {
  if (leftOut.length === 0) return undefined;
  const counts = new Map<string, number>();
  for (const ending of leftOut.map(endingOf)) counts.set(ending, (counts.get(ending) ?? 0) + 1);
  const endings = [...counts]
    .sort(([, first], [, second]) => second - first)
    .slice(0, MAX_ENDINGS_NAMED)
    .map(([ending]) => ending || 'no ending');
  if (counts.size > endings.length) endings.push(`and ${counted(counts.size - endings.length, 'other')}`);
  const [verbs, them] =
    leftOut.length === 1 ? ['starts like XML was', 'it'] : ['start like XML were', 'them'];
  return `${counted(leftOut.length, 'file')} that ${verbs} left out (${endings.join(', ')}): ${setting} takes ${them} in`;
}

/** Only letters, digits and dashes count, so that a file's name cannot become markup in a message. */
function endingOf(location: string): string {
  return /\.[\p{L}\p{N}_~-]{1,30}$/u.exec(location)?.[0].toLowerCase() ?? '';
}

async function holdsXml(location: string, access: FolderAccess): Promise<boolean> {
  let file;
  try {
    file = await access.open(location);
    const head = file.head(HEAD_BYTES);
    return STARTS_WITH_TAG.test(stringOfUnits(head)) && startsLikeXml(head);
  } catch {
    return false;
  } finally {
    file?.close();
  }
}
