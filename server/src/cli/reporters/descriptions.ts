import type { ProblemCode } from '../../../../shared/src/problem.js';

const MEND = 'Correct the value. "xsdlens check" shows the repairs, and --fix applies those that are safe.';
const FACET = 'Change the value to one that its type allows. The message names the limit that it breaks.';
const MARKUP = 'Correct the markup at this place. XML parsers refuse the file as it is.';
const RENEW = 'Get a current one from its publisher, unless the document is only kept as a record.';

/** For reports that are read away from the manual: what each code means, and what to do about it. */
export const DESCRIPTIONS: Readonly<Record<ProblemCode, readonly [meaning: string, advice: string]>> = {
  'invalid-date-time': ['A date or time is misspelled or does not exist', MEND],
  'invalid-duration': ['A duration is misspelled', MEND],
  'invalid-base64': ['Base64 is damaged or misspelled', MEND],
  'invalid-hex': ['Hex is damaged or misspelled', MEND],
  'invalid-number': ['A number is misspelled or out of its range', MEND],
  'invalid-boolean': ['A boolean is not true, false, 1 or 0', MEND],
  'invalid-value': ['A value does not fit its type', MEND],
  'facet-enumeration': ['A value is not among those allowed', FACET],
  'facet-pattern': ['A value does not match its pattern', FACET],
  'facet-length': ['A value is too long or too short', FACET],
  'facet-range': ['A value is too large or too small', FACET],
  'facet-digits': ['A number has too many digits', FACET],
  'facet-timezone': ['A timezone is missing, or is not allowed', FACET],
  'fixed-value': ['A value differs from the one that its schema fixes', FACET],
  'format-rule': ['A value breaks a rule of its format', 'Change the value as the rule in the message asks.'],
  'value-order': [
    'A period ends before it starts',
    'Correct the start or the end, and mind their timezones.',
  ],
  'unlikely-value': ['A valid value is probably not what was meant', 'Check the program that wrote it.'],
  'suspect-value': [
    'A value of no known type looks like a faulty date, duration or base64',
    'Correct it, or give its field a type in .xsdlens.json.',
  ],
  'long-year': ['A year has five or more digits', 'Remove the extra digit, unless it is meant.'],
  'double-encoded': ['A payload is encoded twice', 'Decode it once.'],
  'media-type-mismatch': [
    'A payload is not of its declared media type',
    'Correct the media type or the payload.',
  ],
  'digest-length': [
    'A digest has the wrong length for its algorithm',
    'Compute the digest again, or correct the name of the algorithm.',
  ],
  'certificate-problem': [
    'A certificate field does not hold one whole certificate',
    'Put the base64 of exactly one certificate there.',
  ],
  'certificate-expired': ['A certificate has expired', RENEW],
  'certificate-expiring': ['A certificate expires within 30 days', RENEW],
  'metadata-expired': ['The document is past the end of its validity', RENEW],
  placeholder: [
    "A template's placeholder or code was not checked",
    'Check the file that the template produces.',
  ],
  'partly-checked': [
    'The file is sound, but not all of it could be checked',
    'Nothing needs mending. The message says what was left out.',
  ],
  'non-canonical': [
    'A valid value is not in its canonical spelling',
    '"xsdlens canonicalize --write" respells it.',
  ],
  'schema-problem': [
    'A schema is missing or faulty',
    'Correct the schema or its location, so that more can be checked.',
  ],
  'schema-remote': ['A schema is on the network, and was not read', '"xsdlens fetch-schemas" downloads it.'],
  'xml-syntax': ['The markup is not well-formed', MARKUP],
  'xml-unclosed': ['A tag, an element or the file ends too early', MARKUP],
  'xml-entity': ['An entity is not declared, or refers to itself', MARKUP],
  'xml-namespace': [
    'A prefix is not declared, or a name has a stray colon',
    'Declare the prefix with xmlns, or correct the name.',
  ],
  'xml-limit': [
    'The document is past a limit on size or depth',
    'Split the document. The message names the limit.',
  ],
  'xml-encoding': [
    "The bytes do not fit the file's encoding",
    'Save the file in the encoding that it declares.',
  ],
  'xml-unreadable': ['The file cannot be read', 'Check its path, its permissions and that it is XML.'],
  'encoding-mismatch': ['The file seems to be UTF-8, but declares another encoding', 'Declare it as UTF-8.'],
};
