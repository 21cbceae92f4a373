/** A place where a vocabulary refuses what a schema accepts, because the format's own text says more. */
interface FormatRule {
  /** The vocabulary's title. */
  readonly format: string;
  /** Tested against the path as the audit prints it, such as `/feed/entry/@when`. */
  readonly paths: RegExp;
  /** The values that the rule refuses, where it is not all that the vocabulary does. */
  readonly values?: RegExp;
  readonly why: string;
}

export const FORMAT_RULES: readonly FormatRule[] = [
  {
    format: 'NF-e',
    paths: /^(\/envEvento.*)?\/hashComprovante$/,
    why: 'One schema has a string where the others, and the documentation, have base64.',
  },
  {
    format: 'CFDI',
    paths: /\/@(Sello|Certificado)\w*$/i,
    why: 'The schema has strings, whose documentation asks for base64.',
  },
  {
    format: 'Cross Industry Invoice',
    paths: /\/Date(Time)?String$/,
    why: 'The format attribute says how the date is written.',
  },
  {
    format: 'NF-e',
    paths: /\/(chNFe|CFOP|dh\w+)$/,
    values: /^\d?,|,\d\d:00$/,
    why: 'The patterns put commas between the characters of a class, and so let a comma through.',
  },
  {
    format: 'NF-e',
    paths: /\/(@versao|cListServ)$/,
    values: /^\d\d?[^.]\d\d?$/,
    why: 'The patterns do not escape their point, and so let any character stand for it.',
  },
  {
    format: 'CycloneDX',
    paths: /\/(data|attachment|image|text)$/,
    why: 'The element says encoding="base64".',
  },
  { format: 'HL7 CDA', paths: /\/\w+$/, why: 'The element says representation="B64".' },
  {
    format: 'JUnit',
    paths: /\/@(errors|failures|skipped|tests|time|timestamp)$/,
    why: 'JUnit has no official schema, and one of the many that tools keep has strings here.',
  },
  { format: 'MPEG-DASH', paths: /\/Event$/, why: 'The element says contentEncoding="base64".' },
  {
    format: 'Office Open XML',
    paths: /^\/coreProperties\/(created|modified)$/,
    why: 'The schema leaves the type to xsi:type, which has to be W3CDTF.',
  },
  {
    format: 'Office Open XML',
    paths: /\/c\/v$/,
    why: 'The attribute t, a number by default, gives the type of a cell.',
  },
  {
    format: 'RSS',
    paths: /\/(pubDate|lastBuildDate)$/,
    why: 'A pattern cannot say that a date exists.',
  },
  {
    format: 'WS-Security',
    paths: /\/(Created|Expires|Nonce)$/,
    why: 'The schema has strings, where the text asks for xs:dateTime and base64.',
  },
];
