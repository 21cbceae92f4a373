import type { Profile } from '../../typing/demands.js';

const PROFILES: Readonly<Record<Profile, RegExp>> = {
  // UBL names this in CustomizationID, and CII in the ID of its guideline parameter.
  'EN 16931': /[<:](?:Customization)?ID(?:\s[^<>]{0,200})?>\s*urn:cen\.eu:en16931:20/,
  // Not its ProfileID, which names a Peppol process in XRechnung's invoices too.
  Peppol: /[<:]CustomizationID(?:\s[^<>]{0,200})?>\s*urn:cen\.eu:en16931:20[^<]{0,200}#urn:fdc:peppol\.eu:/,
  // Saudi Arabia's invoices.
  ZATCA: /[<:]ProfileID>\s*reporting:1\.0\s*</,
};

/** The profiles that the start of a document declares. `markup` has no comments or CDATA sections. */
export function profilesIn(markup: string): Profile[] {
  return (Object.keys(PROFILES) as Profile[]).filter((name) => PROFILES[name].test(markup));
}
