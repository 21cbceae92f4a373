// What a payload is as a file: which of its stages, under what name, and who may open it.
import type { Content } from './content.js';
import type { Stage } from './layers/index.js';
import { payloadNames } from './names.js';
import { zipEntries } from './zip.js';

/** Endings of text files that no program executes, so the document's file name can be trusted. */
const HARMLESS_TEXT_NAME = /\.(?:csv|tsv|md|log|ya?ml|toml|ini|conf|properties|sql|css|ics|vcf|edi)$/i;
const SHOWN_BY_EDITORS = /^(?:png|jpg|gif|webp|bmp|avif|ico|mp3|wav|ogg|oga|mp4|webm)$/;
/** The part that makes a ZIP archive an Office file. Only its directory is sure to name that. */
const OFFICE_PARTS: Partial<Record<string, string>> = {
  'word/document.xml': 'docx',
  'xl/workbook.xml': 'xlsx',
  'ppt/presentation.xml': 'pptx',
};
/** Macros, controls and embedded programs, in Office's files and OpenDocument's. */
const ACTIVE_PART = /vba|macrosheets\/|activeX\/|embeddings\/.*\.bin$|^(?:Basic|Scripts)\//i;

/**
 * The stage to save. A file that was attached stays as it is, even if it is compressed; layers come off
 * only where that leads from nameless bytes to something.
 */
export function stageToSave(stages: readonly Stage[], isNamed: boolean): Stage {
  const [first] = stages;
  if (first.layer && (isNamed || first.content.text)) return first;
  const usable = stages.filter(({ layer, extent }) => layer && extent === 'whole');
  return usable.find(({ content }) => content.isKnown) ?? usable.at(-1) ?? first;
}

/** The name to save under: the document's own, made harmless, or else `decoded` with the content's ending. */
export function nameToSave(wanted: string | undefined, { ending }: Content): string {
  return payloadNames(wanted || 'decoded', ending).next().value;
}

/** The ending decides what opens a file, so it comes from the content and not from the document's file name. */
export function nameToOpen(wanted: string | undefined, ending: string): string {
  const name = payloadNames(wanted?.replace(/\.gz$/i, '') || 'decoded', ending).next().value;
  return ending === 'txt' && HARMLESS_TEXT_NAME.test(name) ? name : name.replace(/\.[^.]*$/, `.${ending}`);
}

/** A tab is called after its value, if that has a `title`, and has a number if others are just like it. */
export function nameOfTab(fileName: string, title: string, number: number | undefined): string {
  const dot = fileName.lastIndexOf('.');
  const ending = fileName.slice(dot + 1);
  // A key such as `app.yaml` is a file's name already, while `db.password` must not lose its second half.
  const wanted = nameToOpen(title, ending) === title ? title : `${title.replace(/[/\\]/g, '_')}.${ending}`;
  const name = title === '' ? fileName : nameToOpen(wanted, ending);
  return number === undefined ? name : name.replace(/(?=\.[^.]*$)/, `-${number}`);
}

/** Who can show a binary file, and under what ending. The system is given only formats that run nothing. */
export async function viewerFor({
  content,
  source,
}: Stage): Promise<{ viewer?: 'editor' | 'system'; ending: string }> {
  const { ending, head } = content;
  if (SHOWN_BY_EDITORS.test(ending)) return { viewer: 'editor', ending };
  if (/^(?:pdf|tif|heic)$/.test(ending)) return { viewer: 'system', ending };
  const isOffice = head[0] === 0x50 && /^(?:zip|docx|xlsx|pptx|od[tspg])$/.test(ending);
  const names = (isOffice ? await zipEntries(source.read(source.octets)) : undefined)?.map(
    ({ name }) => name,
  );
  if (!names || names.some((name) => ACTIVE_PART.test(name))) return { ending };
  const office = ending.startsWith('od')
    ? ending
    : names.map((name) => OFFICE_PARTS[name]).find((each) => typeof each === 'string');
  return office ? { viewer: 'system', ending: office } : { ending };
}
