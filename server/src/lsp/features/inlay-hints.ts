import type { CancellationToken, InlayHint, Range } from 'vscode-languageserver';
import type { Literal } from '../../analysis/index.js';
import { binarySource } from '../../payloads/decoded.js';
import type { ResolvedSettings } from '../../project/settings.js';
import { binaryLabel, localTimeLabel } from '../../previews/index.js';
import { encodedBytesOf } from '../payloads/literal-payload.js';
import { Slices } from '../requests.js';
import type { OpenDocument } from '../workspace/open-document.js';
import { PLAIN_TEXT } from '../markup.js';

/** The range may be a whole document on one line, of which only the start can be on screen. */
const WINDOW = 32 << 10;
const MOST_WINDOWS = 8;
const MOST_HINTS = 500;
/** Shorter values are ids, colours and flags, of which a size says nothing new. */
const SMALLEST_BLOB_OCTETS = 9;

/** Values of one name that are closer than this are a series, such as a track's times. */
const SERIES_GAP = 1000;
const LONGEST_END_TAG = 256;

/** What a blob is, before it; a time on the user's clock, after its markup, and only at the start of a series. */
export async function inlayHintsIn(
  document: OpenDocument,
  range: Range,
  token: CancellationToken,
): Promise<InlayHint[]> {
  const check = document.guard(token);
  const { analysis, settings } = await document.complete(token);
  if (!settings['inlayHints.binary'] && !settings['inlayHints.localTime']) return [];
  const { start, end } = document.offsetsOf(range);
  const slices = new Slices();
  const hints: InlayHint[] = [];
  const lastEnds = new Map<string, number>();
  // Starting early gives the same hints wherever the editor has scrolled to.
  for (
    let from = Math.max(0, start - SERIES_GAP), windows = 0;
    from <= end && windows < MOST_WINDOWS;
    windows++
  ) {
    const to = Math.min(from + WINDOW, end);
    const literals = analysis.literalsIn(from, to);
    for (const literal of literals) {
      if (hints.length === MOST_HINTS) return hints;
      const hint = await hintFor(literal, settings, start);
      if (slices.isOver) await slices.next();
      check();
      if (!hint) continue;
      if (!hint.isBefore) {
        const gap = literal.start - (lastEnds.get(literal.name) ?? -Infinity);
        lastEnds.set(literal.name, literal.end);
        if (gap < SERIES_GAP || literal.end < start) continue;
      }
      const position = document.text.positionAt(
        hint.isBefore ? literal.start : endOfMarkup(document, literal),
      );
      const label = PLAIN_TEXT.text(hint.label);
      hints.push({ position, label, paddingLeft: !hint.isBefore, paddingRight: hint.isBefore });
    }
    from = Math.max(to, literals.at(-1)?.end ?? 0) + 1;
  }
  return hints;
}

async function hintFor(
  literal: Literal,
  settings: ResolvedSettings,
  rangeStart: number,
): Promise<{ label: string; isBefore: boolean } | undefined> {
  if (!literal.binding || literal.binding.source.kind === 'shape' || literal.problem) return undefined;
  const options = { ...settings, now: new Date() };
  const bytes = encodedBytesOf(literal);
  if (bytes) {
    const isWanted = settings['inlayHints.binary'] && bytes.octets >= SMALLEST_BLOB_OCTETS;
    if (!isWanted || literal.start < rangeStart) return undefined;
    return { label: await binaryLabel(binarySource(bytes), options), isBefore: true };
  }
  if (!settings['inlayHints.localTime'] || literal.binding.source.kind === 'inferred') return undefined;
  const { builtIn, text } = literal.asXsd;
  const label = localTimeLabel(builtIn, text, options);
  return label === undefined ? undefined : { label: `(${label})`, isBefore: false };
}

/** Past the closing quote or the end tag, where a hint cannot be taken for a part of the value. */
function endOfMarkup({ text }: OpenDocument, { site }: Literal): number {
  const following = text.substring(site.end, Math.min(text.length, site.end + LONGEST_END_TAG));
  return site.end + (/^(["']|<\/[^<>]*>)/.exec(following)?.[0].length ?? 0);
}
