import type { Refusal } from './refusals.js';
import { USUAL } from './usual-values.js';

/** A place where a vocabulary refuses what a schema accepts, because the format's own text says more. */
interface FormatRule extends Pick<Refusal, 'check' | 'profile'> {
  /** The titles of the vocabularies. */
  readonly formats: readonly string[];
  /** Tested against the path as the audit prints it, such as `/feed/entry/@when`. */
  readonly paths: RegExp;
  /** The values that meet the rule, and so may not be refused. It is given them without white space around. */
  readonly sound: { test(text: string): boolean };
  /** The refusal may be an error, and not only a warning. */
  readonly mayBeError?: boolean;
  readonly why: string;
}

/** Whether a format's own rule accounts for a refusal. */
export function isExcused(format: string, path: string, refusal: Refusal): boolean {
  return FORMAT_RULES.some(
    ({ formats, check, profile, mayBeError, paths, sound }) =>
      check === refusal.check &&
      profile === refusal.profile &&
      formats.includes(format) &&
      (mayBeError || !refusal.isError) &&
      paths.test(path) &&
      !sound.test(refusal.text.trim()),
  );
}

const among = (values: readonly string[]) => ({ test: (text: string) => values.includes(text) });
const allBut = (pattern: RegExp) => ({ test: (text: string) => !pattern.test(text) });

const BASE64 = /^([A-Za-z\d+/]{4})*([A-Za-z\d+/][AQgw]==|[A-Za-z\d+/]{2}[AEIMQUYcgkosw048]=)?$/;
const DATE_TIME = /^\d{4}-\d\d-\d\dT([01]\d|2[0-3]):\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?$/;
const INTEGER = /^[+-]?\d+$/;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e\d+)?$/;
const NO_LOCAL_TIME = allBut(/T[\d:.]+$/);
const decimalsUpTo = (most: number) => new RegExp(`^[^.]*(\\.\\d{0,${most}})?$`);

const CII = 'Cross Industry Invoice';
const INVOICES = ['UBL', CII];

/** Where a schema has a string, or a loose pattern, for a value that has a type. */
const TYPES: readonly Omit<FormatRule, 'check'>[] = [
  {
    formats: ['NF-e'],
    paths: /^(\/envEvento.*)?\/hashComprovante$/,
    sound: BASE64,
    mayBeError: true,
    why: 'One schema has a string where the others, and the documentation, have base64.',
  },
  {
    formats: ['NF-e'],
    paths: /\/(chNFe|CFOP|dh\w+)$/,
    sound: allBut(/^\d?,|,\d\d:00$/),
    mayBeError: true,
    why: 'The patterns put commas between the characters of a class, and so let a comma through.',
  },
  {
    formats: ['NF-e'],
    paths: /\/(@versao|cListServ)$/,
    sound: allBut(/^\d\d?[^.]\d\d?$/),
    mayBeError: true,
    why: 'The patterns do not escape their point, and so let any character stand for it.',
  },
  {
    formats: ['CFDI'],
    paths: /\/@(Sello|Certificado)\w*$/i,
    sound: BASE64,
    mayBeError: true,
    why: 'The schema has strings, whose documentation asks for base64.',
  },
  {
    formats: ['CycloneDX', 'HL7 CDA', 'MPEG-DASH'],
    paths: /\[@(encoding='base64'|representation='B64'|contentEncoding='base64')\]$/,
    sound: BASE64,
    mayBeError: true,
    why: 'The element says that it holds base64.',
  },
  {
    formats: ['HL7 CDA'],
    paths: /(time|Period|\/(low|high|center))\/@value$/i,
    sound: among(USUAL.hl7Times),
    why: 'The pattern counts digits, and cannot say that a date exists.',
  },
  {
    formats: ['JUnit'],
    paths: /\/@(errors|failures|skipped|tests)$/,
    sound: INTEGER,
    mayBeError: true,
    why: 'JUnit has no official schema, and one of the many that tools keep has strings for its counts.',
  },
  {
    formats: ['JUnit'],
    paths: /\/@time$/,
    sound: NUMBER,
    mayBeError: true,
    why: 'The same schema has a string for a number of seconds.',
  },
  {
    formats: ['JUnit'],
    paths: /\/@timestamp$/,
    sound: DATE_TIME,
    mayBeError: true,
    why: 'The same schema has a string for a date and time.',
  },
  {
    formats: ['Office Open XML'],
    paths: /^\/coreProperties\/(created|modified)$/,
    sound: DATE_TIME,
    mayBeError: true,
    why: 'The schema leaves the type to xsi:type, which has to be W3CDTF.',
  },
  {
    formats: ['Office Open XML'],
    paths: /\/c\/v$/,
    sound: /^[01]$/,
    mayBeError: true,
    why: 'The attribute t, a number by default, gives the type of a cell.',
  },
  {
    formats: ['RSS'],
    paths: /\/(pubDate|lastBuildDate)$/,
    sound: among(USUAL.mailDates),
    mayBeError: true,
    why: 'A pattern cannot say that a date exists.',
  },
  {
    formats: ['WS-Security'],
    paths: /\/(Created|Expires)$/,
    sound: DATE_TIME,
    mayBeError: true,
    why: 'The schema has a string, where the text asks for xs:dateTime.',
  },
  {
    formats: ['WS-Security'],
    paths: /\/Nonce$/,
    sound: BASE64,
    mayBeError: true,
    why: 'The schema has a string, where the text asks for base64.',
  },
];

const TIMES: readonly FormatRule[] = [
  {
    formats: ['Atom'],
    check: 'timezone',
    paths: /\/(published|updated)$/,
    sound: NO_LOCAL_TIME,
    mayBeError: true,
    why: 'Its dates are those of RFC 3339, which have a timezone.',
  },
  {
    formats: ['GPX'],
    check: 'timezone',
    paths: /\/time$/,
    sound: NO_LOCAL_TIME,
    why: 'Its times are in UTC, and never local.',
  },
  {
    formats: ['Sitemap'],
    check: 'timezone',
    paths: /\/(lastmod|\w+_date)$/,
    sound: NO_LOCAL_TIME,
    why: 'In W3C Datetime a time has a timezone.',
  },
  {
    formats: ['SAML', 'WS-Security'],
    check: 'timezone',
    paths: /\/(@(validUntil|\w+Instant|NotBefore|\w*NotOnOrAfter)|Created|Expires)$/,
    sound: /Z$/,
    why: 'Their times are in UTC.',
  },
  {
    formats: ['UBL'],
    check: 'timezone',
    profile: 'Peppol',
    paths: /\/(Issue|Due|TaxPoint|Start|End|ActualDelivery)Date$/,
    sound: /^-?\d+-\d\d-\d\d$/,
    why: 'Peppol allows these dates no timezone.',
  },
  {
    formats: ['CAP'],
    check: 'narrower',
    paths: /\/(sent|effective|onset|expires)$/,
    sound: /:\d\d[+-]\d\d:\d\d$/,
    why: 'A time has an offset in digits, which only the latest schema says.',
  },
  {
    formats: [CII],
    check: 'narrower',
    paths: /\/Date(Time)?String$/,
    sound: among(USUAL.compactDates),
    why: 'Without a format attribute, nothing says how the date is written.',
  },
  {
    formats: [CII],
    check: 'type',
    paths: /\/Date(Time)?String\[@format='102'\]$/,
    sound: among(USUAL.compactDates),
    mayBeError: true,
    why: 'The format attribute says that the date is written as YYYYMMDD.',
  },
  {
    formats: ['MPEG-DASH', 'SIRI and NeTEx'],
    check: 'short-duration',
    paths: /(Time|Timeout|Interval|Delay|Duration|Window|Cycle|Layover|ChangeBeforeUpdates|@duration)$/,
    sound: allBut(/^P\d+M$/),
    why: 'Months alone, where a short time is meant, are a slip for minutes.',
  },
];

const NUMBERS: readonly FormatRule[] = [
  {
    formats: [...INVOICES, 'ISO 20022'],
    check: 'amount',
    paths: /(Amount|Amt|Sum)$/,
    sound: allBut(/\.\d*(0{6}|9{6})/),
    why: 'A long run of zeros or nines in a fraction is floating-point noise.',
  },
  {
    formats: INVOICES,
    check: 'amount',
    profile: 'EN 16931',
    paths: /(?<!Price)Amount$/,
    sound: decimalsUpTo(2),
    why: 'An amount other than a price has at most two decimals.',
  },
  {
    formats: ['ISO 20022'],
    check: 'narrower',
    paths: /\/CtrlSum$/,
    sound: decimalsUpTo(5),
    why: 'It is a sum of amounts, which have at most five decimals.',
  },
  {
    formats: ['XML Signature'],
    check: 'narrower',
    paths: /\/X509SerialNumber$/,
    sound: INTEGER,
    why: 'It is an integer, for which some copies of the schema have a string.',
  },
];

const CODES: readonly FormatRule[] = [
  {
    formats: [...INVOICES, 'ISO 20022', 'FatturaPA', 'Facturae', 'KSeF'],
    check: 'iban',
    paths: /\/(IBAN|IBANID|NrRB|\w*FinancialAccount\/ID)$/,
    sound: among(USUAL.ibans),
    why: 'An IBAN has check digits, and a length for each country.',
  },
  {
    formats: [...INVOICES, 'ISO 20022', 'FatturaPA', 'Sitemap'],
    check: 'currency',
    paths: /(CurrencyCode|Ccy\w*|\/(Divisa|@currency|@currencyID))$/,
    sound: among(USUAL.currencies),
    why: 'The code is one of ISO 4217, which the schema does not list.',
  },
  {
    formats: ['ISO 20022', 'FatturaPA'],
    check: 'country',
    paths: /(Ctry\w*|\/Nazione)$/,
    sound: among(USUAL.countries),
    why: 'The code is one of ISO 3166-1, which the schema does not list.',
  },
  ...(
    [
      ['currency', /(CurrencyCode|\/@currencyID)$/, USUAL.currencies],
      ['country', /(\/CountryID|Country\/(ID|IdentificationCode))$/, USUAL.countries],
      ['unit', /Quantity\/@unitCode$/, USUAL.units],
      ['narrower', /\/(Invoice|CreditNote)TypeCode$/, USUAL.documentTypes],
      ['narrower', /PaymentMeans(Code|\/TypeCode)$/, USUAL.paymentMeans],
    ] as const
  ).map(([check, paths, codes]) => ({
    formats: INVOICES,
    check,
    profile: 'EN 16931' as const,
    paths,
    sound: among(codes),
    why: 'The standard has a list of codes where the schema has a string.',
  })),
];

const FORMAT_RULES: readonly FormatRule[] = [
  ...TYPES.map((rule) => ({ ...rule, check: 'type' as const })),
  ...TIMES,
  ...NUMBERS,
  ...CODES,
];
