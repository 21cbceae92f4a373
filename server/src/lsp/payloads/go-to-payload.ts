import type { Outcome, PayloadEntry } from '../../../../shared/src/protocol.js';
import type { IncrementalAnalysis, Literal } from '../../analysis/index.js';
import { PeelLimit, type Stage } from '../../payloads/layers/index.js';
import { labelOf } from '../../previews/index.js';
import { XmlLimit } from '../../xml/limits.js';
import { encodedBytesOf, fileNameOf, stagesOf } from './literal-payload.js';
import type { Invocation } from '../invocation.js';
import { PLAIN_TEXT } from '../markup.js';
import { runPass } from '../passes.js';

const MOST_ENTRIES = 1000;
const WINDOW = 128 << 10;
/** Keys, digests and signatures are shorter than this, and have nothing inside to go to. */
const SMALLEST_NAMELESS_OCTETS = 1025;
/** A quick filter for values of other types than the binary ones: only one that begins like this can hold a payload. */
const MAY_BE_WRAPPED = /^\s*(?:-----BEGIN |data:|Bearer |[\w+/%=.-]{32}|\S*SAMLRe)/;

export async function goToPayload(invocation: Invocation): Promise<Outcome> {
  const { xmlDocument: document, check } = invocation;
  const options = await invocation.options();
  const { analysis } = await document.complete(invocation.token);
  const entries: PayloadEntry[] = [];
  await runPass(invocation.workspace.client, document, invocation, {
    title: 'Looking for payloads',
    *chunksOf() {
      for (const chunk of candidatesIn(analysis, document.text.length)) {
        if (entries.length === MOST_ENTRIES) return;
        yield chunk;
      }
    },
    async take({ literal }) {
      const stages = literal && (await stagesOf(literal, PeelLimit.Label, check));
      check();
      if (!stages || !isWorthListing(literal, stages)) return;
      const range = document.rangeOf(literal);
      const place = [fileNameOf(literal), literal.name, `line ${range.start.line + 1}`];
      const description = PLAIN_TEXT.text(place.filter(Boolean).join(', '));
      entries.push({ label: PLAIN_TEXT.text(labelOf(stages, options)), description, range });
    },
  });
  if (entries.length === 0)
    return { kind: 'inform', message: 'This document has no certificates, attachments or images' };
  const prompt =
    entries.length < MOST_ENTRIES
      ? 'Pick a payload to go to'
      : `Pick one of the first ${MOST_ENTRIES} payloads`;
  return { kind: 'goTo', prompt, entries };
}

/** Values without a type count too: a token or a SAML address has none. */
function* candidatesIn(
  analysis: IncrementalAnalysis,
  length: number,
): Generator<{ scanned: number; literal?: Literal }> {
  for (let from = 0; from <= length;) {
    const to = Math.min(from + WINDOW, length);
    const literals = analysis.literalsIn(from, to, XmlLimit.MarkupLength);
    for (const literal of literals) {
      if (encodedBytesOf(literal) || MAY_BE_WRAPPED.test(literal.head(512)))
        yield { scanned: literal.end, literal };
    }
    from = Math.max(to, literals.at(-1)?.end ?? 0) + 1;
    yield { scanned: to };
  }
}

function isWorthListing({ binding }: Literal, stages: readonly Stage[]): boolean {
  const { role, fileName, mediaType } = binding?.payload ?? {};
  const { content, source } = stages.at(-1)!;
  if (role === 'digest' || source.octets === 0) return false;
  if ((role ?? fileName ?? mediaType) !== undefined) return true;
  // An ECDSA signature is ASN.1 too.
  const isFile = content.isKnown && content.ending !== 'der';
  const isDeclaredText = content.text && stages[0].layer && binding?.source.kind !== 'shape';
  const isCompressed = stages.length > 1 && !content.text;
  return isFile || Boolean(isDeclaredText) || isCompressed || source.octets >= SMALLEST_NAMELESS_OCTETS;
}
