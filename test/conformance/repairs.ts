import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { checkText } from '../../server/src/index.js';
import { parseValue } from '../../shared/src/values/index.js';
import { Scanner } from '../../server/src/xml/scanner.js';
import { initialState } from '../../server/src/xml/state.js';
import { StringSource } from '../../server/src/xml/text-source.js';
import type { SuiteResult } from './suite.js';

interface Case {
  type: string;
  /** An element's raw content. */
  text: string;
  valid: boolean;
  canonical?: string;
  safe?: string;
  offers?: string[];
  mentions?: string;
}

const NAMESPACES =
  'xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

export async function run(referenceDir: string): Promise<SuiteResult> {
  const cases: Case[] = JSON.parse(await readFile(join(referenceDir, 'repairs.json'), 'utf8'));
  const misses: string[] = [];
  for (const each of cases) {
    const miss = await missOf(each);
    if (miss) misses.push(`${each.type} ${JSON.stringify(each.text)}: ${miss}`);
  }
  return {
    passed: cases.length > 0 && misses.length === 0,
    lines: [`${cases.length - misses.length} of ${cases.length} cases`, ...misses],
  };
}

async function missOf({ type, text, valid, canonical, safe, offers = [], mentions = '' }: Case) {
  const errors = await errorsIn(type, text);
  if (valid) {
    if (errors.length > 0) return `false error: ${errors[0].message}`;
    const parsed = parseValue(type, valueIn(`<v>${text}</v>`));
    const found = parsed.ok ? parsed.value.toCanonicalString() : parsed.error.message;
    return found === canonical ? undefined : `the canonical form is ${found}`;
  }
  if (errors.length !== 1) return `${errors.length} errors`;
  const [{ message, fixes }] = errors;
  if (!message.includes(mentions)) return `"${message}" does not mention ${mentions}`;
  const applied = fixes.find((fix) => fix.safe)?.text;
  if (applied !== safe) return `the safe repair is ${applied ?? 'missing'}`;
  const missing = offers.find((offer) => !fixes.some((fix) => fix.text === offer));
  if (missing !== undefined) return `${missing} is not offered`;
  for (const fix of fixes) if ((await errorsIn(type, fix.text)).length > 0) return `${fix.text} is invalid`;
  return undefined;
}

async function errorsIn(type: string, content: string) {
  const findings = await checkText(`<v ${NAMESPACES} xsi:type="xs:${type}">${content}</v>`);
  return findings.filter(({ severity }) => severity === 'error');
}

/** The characters that an element's raw content stands for. */
function valueIn(xml: string): string {
  let value = '';
  new Scanner(new StringSource(xml), {
    wantsAllText: true,
    problem() {},
    startElement() {},
    text: ({ window }, from, to) => void (value += window.text(from, to)),
    reference: (_cursor, _from, _to, text) => void (value += text),
  }).step(0, xml.length, initialState(undefined));
  return value;
}
