import type { Profile } from '../../typing/demands.js';
import { IGNORES_CONTENT, type ScanHandler } from '../../xml/handler.js';
import { Scanner } from '../../xml/scanner.js';
import { initialState } from '../../xml/state.js';
import type { TextSource } from '../../xml/text-source.js';

/** A document declares a profile by the text of an element with one of these local names. */
const PROFILES: Readonly<Record<Profile, { names: readonly string[]; text: RegExp }>> = {
  // UBL names this in CustomizationID, and CII in the ID of its guideline parameter.
  'EN 16931': { names: ['CustomizationID', 'ID'], text: /^urn:cen\.eu:en16931:20/ },
  // Not its ProfileID, which names a Peppol process in XRechnung's invoices too.
  Peppol: { names: ['CustomizationID'], text: /^urn:cen\.eu:en16931:20[^]{0,200}#urn:fdc:peppol\.eu:/ },
  // Saudi Arabia's invoices.
  ZATCA: { names: ['ProfileID'], text: /^reporting:1\.0$/ },
};

const NAMES = new Set(Object.values(PROFILES).flatMap(({ names }) => names));

/** The profiles that a document declares before about `stop`. */
export function profilesIn(source: TextSource, stop: number): Profile[] {
  const values: { name: string; text: string }[] = [];
  const handler: ScanHandler<(typeof values)[number] | undefined> = {
    ...IGNORES_CONTENT,
    wantsAllText: true,
    startElement: (_cursor, { localName }) =>
      NAMES.has(localName) ? values[values.push({ name: localName, text: '' }) - 1] : undefined,
    text({ open, window }, from, to) {
      if (open.data) open.data.text += window.text(from, to);
    },
    reference({ open }, _from, _to, text = '') {
      if (open.data) open.data.text += text;
    },
  };
  new Scanner(source, handler).step(0, stop, initialState(undefined));
  return (Object.keys(PROFILES) as Profile[]).filter((profile) =>
    values.some(
      ({ name, text }) => PROFILES[profile].names.includes(name) && PROFILES[profile].text.test(text.trim()),
    ),
  );
}
