// Which findings in public files are deserved. Nothing here names a file: a finding that no rule covers is needless.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { Finding } from '../../../server/src/index.js';

/** Model-labelled, from reading the findings of each kind in their files. A pattern meets the code and the message. */
const KINDS: readonly (readonly [RegExp, string])[] = [
  [
    /^(suspect-value|invalid-date-time): (There is no (month|day)|\w+ \d{4} has \d\d days)/,
    'A day that does not exist',
  ],
  [/^suspect-value: .* are written like \d{4}-\d\d-\d\d/, 'A slip among ISO dates'],
  [
    /^invalid-date-time: (The minutes must have two|A timezone offset lies between)/,
    'A slip in a time or an offset',
  ],
  [/^invalid-date-time: Unexpected "\d" after .* HL7 point in time/, 'An HL7 date with a digit too many'],
  [
    /^invalid-date-time: .* not "Z": this HL7 point in time/,
    'An HL7 time with Z, which the pattern of its schema refuses',
  ],
  [/^invalid-date-time: The seconds are missing/, 'An xs:time or xs:dateTime without seconds'],
  [
    /^invalid-date-time: This is a date without a time.*according to/,
    "A date where the repository's own schema has a dateTime",
  ],
  [/^invalid-base64: (The base64 must end with|The last group|Too much padding)/, 'Base64 with a broken end'],
  [/^invalid-value: An xs:ID cannot (contain a space|start with "\d")/, 'An id that is no XML name'],
  [/^facet-(pattern|enumeration): An empty value/, 'A required code that was left empty'],
  [/^facet-enumeration: "(foo|undefined)/i, 'A made-up word in a closed list'],
  [/^facet-pattern: "0+" does not match.*according to/, "Zeros that the repository's own schema refuses"],
  [
    /^facet-length: The value has \d+ characters, but its maxLength/,
    'Text that is longer than its schema allows',
  ],
  [/^format-rule: The IBAN's check digits/, 'A made-up IBAN'],
  [/^format-rule: That day is a \w+day/, 'A weekday that contradicts its date'],
  [/^digest-length: .* it holds the digest's hex spelling/, 'A digest that was encoded twice'],
  [/^media-type-mismatch:/, 'Content of another kind than it is declared to be'],
  [/^unlikely-value: P\d+M is \d+ months/, 'Months where minutes were meant'],
];

const ON_PURPOSE = /\b(bad|invalid|broken|corrupt)\b|\/unit-/i;
const TEMPLATE_CODE = /\{%|<%|<\?php/;

const markupVerdicts = new Map<string, boolean>();

/** `name` is the file's path in the sample. */
export function whyDeserved({ file, code, message }: Finding, name: string): string | undefined {
  if (code.startsWith('xml-')) return isMalformed(file) ? 'xmllint refuses its markup too' : undefined;
  const kind = KINDS.find(([pattern]) => pattern.test(`${code}: ${message}`));
  return kind?.[1] ?? (ON_PURPOSE.test(name) ? 'Its path says that it is a test of a fault' : undefined);
}

/** A template is not well-formed either, but it is sound. */
function isMalformed(path: string): boolean {
  if (!markupVerdicts.has(path)) {
    const { status, stderr, error } = spawnSync('xmllint', ['--noout', '--nonet', path], {
      encoding: 'utf8',
    });
    if (error) throw new Error(`This suite needs xmllint: ${error.message}`);
    // It reports a fault in namespaces, but does not fail for it.
    const isRefused = status !== 0 || stderr.includes(': namespace error :');
    markupVerdicts.set(path, isRefused && !TEMPLATE_CODE.test(readFileSync(path, 'latin1')));
  }
  return markupVerdicts.get(path)!;
}
