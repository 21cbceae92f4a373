import { UnicodeBuilder } from '../../../shared/src/text/unicode-builder.js';
import { stringOfUnits } from '../../../shared/src/text/units.js';
import { clipped, counted, sizeInWords } from '../../../shared/src/words.js';
import type { BinarySource } from '../payloads/bytes.js';
import type { Content } from '../payloads/content.js';
import { layersOf, peelBytes, PeelLimit, type Stage } from '../payloads/layers/index.js';
import { indentedJson } from '../payloads/spacing.js';
import { zipEntries } from '../payloads/zip.js';
import { certificateLabel, certificateRows } from './certificate.js';
import { hexDump, timeInWords } from './pages.js';
import type { CodeBlock, Preview, PreviewOptions, Row } from './preview.js';

const MOST_CHARACTERS = 1200;
const MOST_LINES = 16;
const MOST_DUMPED_BYTES = 128;
const MOST_CHARACTERS_IN_LABEL = 24;
const LONGEST_ENTRY_NAME = 64;
/** Its directory is at its end, so an archive has to be decoded whole, which a hover should not do beyond this. */
const LARGEST_LISTED_ARCHIVE = 16 << 20;

/** Describes the innermost content, and the layers around it. */
export async function previewPayload(stages: readonly Stage[], { now }: PreviewOptions): Promise<Preview> {
  const stage = stages.at(-1)!;
  const { content, source, extent } = stage;
  if (stages.length === 1 && source.octets === 0) return { headline: 'Empty, 0 bytes', rows: [] };
  const { image, certificate, jwt, text, head } = content;
  const headline = headlineOf(stage);
  const rows: Row[] = stages.length > 1 ? [{ label: 'Layers', value: layersInWords(stages) }] : [];
  if (extent === 'damaged')
    rows.push({ label: 'Problem', value: `The ${stage.layer?.name} data is damaged or cut short` });

  if (certificate) return { headline, rows: [...rows, ...certificateRows(certificate, now)] };
  if (jwt) {
    rows.push({ label: 'Algorithm', value: clipped(jwt.algorithm, LONGEST_ENTRY_NAME), isCode: true });
    rows.push(...jwt.times.map(({ meaning, time }) => ({ label: meaning, value: timeInWords(time, now) })));
    return { headline, rows, code: { language: 'json', text: startOf(indentedJson(jwt.claims), true) } };
  }
  if (extent === 'whole' && source.octets >= 1024)
    rows.push({ label: 'Size', value: counted(source.octets, 'byte') });
  const isWhole = extent === 'whole' && head.length >= source.octets;
  if (text) {
    const length = isWhole ? `${counted(measured(text.text, 0).length, 'character')} in ` : '';
    rows.push({ label: 'Text', value: length + text.encoding + (text.isGuess ? ', by a guess' : '') });
    return { headline, rows, code: { language: text.language, text: startOf(text.text, isWhole) }, image };
  }
  if (content.mediaType === 'application/octet-stream') {
    const more = isWhole && head.length <= MOST_DUMPED_BYTES ? '' : '\n…';
    return {
      headline,
      rows,
      code: { language: 'text', text: hexDump(head.subarray(0, MOST_DUMPED_BYTES)) + more },
    };
  }
  rows.push({ label: 'Media type', value: content.mediaType });
  const start = stringOfUnits(head.subarray(0, 8));
  const version = /^%PDF-(\d\.\d)/.exec(start)?.[1];
  if (version) rows.push({ label: 'Version', value: version });
  const isListed = start.startsWith('PK') && extent === 'whole' && source.octets <= LARGEST_LISTED_ARCHIVE;
  return { headline, rows, image, code: isListed ? await listingOf(source, rows) : undefined };
}

/** A few words for an inlay: "PNG 640×480, 12 KB". */
export async function binaryLabel(source: BinarySource, options: PreviewOptions): Promise<string> {
  return labelOf(await peelBytes(source, PeelLimit.Label), options);
}

export function labelOf(stages: readonly Stage[], { now }: PreviewOptions): string {
  const { content, source, extent } = stages.at(-1)!;
  if (content.certificate) return certificateLabel(content.certificate, now);
  // The size inside is not known unless all of it was unpacked.
  const size = sizeInWords(extent === 'whole' ? source.octets : stages[0].source.octets);
  const packing = layersOf(stages).find(({ name }) => /gzip|zlib|deflate/.test(name))?.name;
  const kind = [contentKindOf(content), packing].filter(Boolean).join(' in ');
  return kind && source.octets > 0 ? `${kind}, ${size}` : size;
}

/** "base64 → gzip", from the outside in. */
function layersInWords(stages: readonly Stage[]): string {
  return layersOf(stages)
    .map(({ name }) => name)
    .join(' → ');
}

function contentKindOf(content: Content): string {
  if (content.name === 'Binary') return '';
  if (content.isKnown || !content.text)
    return [content.name, dimensionsOf(content)].filter(Boolean).join(' ');
  const { start, length } = measured(
    content.text.text.replace(/[\s\p{Cf}]+/gu, ' '),
    MOST_CHARACTERS_IN_LABEL,
  );
  return `"${start}${length > MOST_CHARACTERS_IN_LABEL ? '…' : ''}"`;
}

function headlineOf({ content, source, extent }: Stage): string {
  const title = content.noun ? `${content.name} ${content.noun}` : content.name;
  const size = (extent === 'whole' ? '' : 'at least ') + sizeInWords(source.octets);
  return [title, dimensionsOf(content), size].filter(Boolean).join(', ');
}

function dimensionsOf({ image }: Content): string | undefined {
  return image?.width === undefined ? undefined : `${image.width}×${image.height}`;
}

function startOf(text: string, isWhole: boolean): string {
  const all = text.replace(/\r\n?/g, '\n').trimEnd();
  const shown = measured(all, MOST_CHARACTERS).start.split('\n', MOST_LINES).join('\n');
  return isWhole && shown === all ? shown : `${shown}…`;
}

/** The first characters of a text, never splitting a surrogate pair, and how many it has in all. */
function measured(text: string, most: number): { start: string; length: number } {
  const characters = new UnicodeBuilder(text.length).append(text);
  return { start: characters.substring(0, Math.min(most, characters.length)), length: characters.length };
}

/** An archive's first entries. Its count of files, or its fault, is added to `rows`. */
async function listingOf(source: BinarySource, rows: Row[]): Promise<CodeBlock | undefined> {
  const entries = await zipEntries(source.read(source.octets));
  rows.push(
    entries
      ? { label: 'Holds', value: counted(entries.length, 'file') }
      : { label: 'Problem', value: 'The archive is damaged or cut short' },
  );
  if (!entries?.length) return undefined;
  const lines = entries
    .slice(0, MOST_LINES)
    .map(({ name, octets }) => `${sizeInWords(octets).padStart(11)}  ${clipped(name, LONGEST_ENTRY_NAME)}`);
  return { language: 'text', text: [...lines, ...(entries.length > MOST_LINES ? ['…'] : [])].join('\n') };
}
