import { basename, join } from 'node:path';
import { checkText, type CheckOptions } from '../../server/src/index.js';
import { withFaults, type Value } from './coverage/fields.js';
import { Samples, type Group, type Sample } from './coverage/samples.js';
import type { SuiteResult } from './suite.js';
import { unpacked } from './unpacked.js';

const BARS: Partial<Record<Group, number>> = { invoices: 0.95, payments: 0.95, tracks: 0.95, SAML: 0.95 };
const OVERALL_BAR = 0.9;

/** A field in which the schema catches a planted fault. */
interface GuardedField {
  readonly sample: Pick<Sample, 'format' | 'group' | 'path'>;
  readonly field: string;
  readonly value: string;
  readonly isCaughtWithout: boolean;
}

/**
 * Of the fields that a format's schema guards, how many its vocabulary guards.
 * COVERAGE_FORMAT=gpx,kml measures only those formats, and lists their misses.
 * COVERAGE_FILES=FOLDER measures other documents, and uses any schemas that lie among them too.
 */
export async function run(referenceDir: string): Promise<SuiteResult> {
  const { COVERAGE_FORMAT, COVERAGE_FILES } = process.env;
  const chosen = COVERAGE_FORMAT?.split(',');
  const corpus = join(referenceDir, 'corpus');
  const wild = unpacked(referenceDir, 'wild');
  const folders = COVERAGE_FILES ? [COVERAGE_FILES] : [corpus, wild];
  const samples = new Samples(corpus, [...new Set([corpus, wild, ...folders])]);
  const tried = new Set<string>();
  const guarded: GuardedField[] = [];
  for (const folder of folders) {
    for (const sample of samples.in(folder)) {
      if (chosen && !chosen.includes(sample.format)) continue;
      const isNew = ({ field }: Value) => tried.size < tried.add(`${sample.format} ${field}`).size;
      guarded.push(...(await guardedFields(sample, sample.values.filter(isNew))));
    }
  }
  return report(guarded, chosen !== undefined);
}

async function guardedFields(sample: Sample, values: Value[]): Promise<GuardedField[]> {
  const { format, group, path, text } = sample;
  const withSchema = await caught(text, values, sample.options);
  const without = await caught(text, withSchema, {});
  return withSchema.map((value) => ({
    sample: { format, group, path },
    field: value.field,
    value: text.slice(value.start, value.end).trim().slice(0, 40),
    isCaughtWithout: without.includes(value),
  }));
}

/** The values that have no error as they stand, and have one with a `!` in them. */
async function caught(text: string, values: Value[], options: CheckOptions): Promise<Value[]> {
  if (values.length === 0) return [];
  const faulty = await flagged(text, values, options);
  const sound = values.filter((_, index) => !faulty[index]);
  const found = new Set<Value>();
  const plant = async (batch: Value[]) => {
    const broken = withFaults(text, batch);
    const verdicts = await flagged(broken.text, broken.planted, options);
    batch.forEach((value, index) => verdicts[index] && found.add(value));
  };
  await plant(sound);
  // A fault in one attribute can take away another value's type, so a vocabulary's misses get a try alone.
  if (!options.schemas) for (const value of sound) if (!found.has(value)) await plant([value]);
  return sound.filter((value) => found.has(value));
}

/** For each value, whether an error or a format's warning lies in it. Inference does not count. */
async function flagged(text: string, values: readonly Value[], options: CheckOptions): Promise<boolean[]> {
  const lineStarts = [
    0,
    ...Array.from(text.matchAll(/\r\n?|\n/g), ({ 0: end, index }) => index + end.length),
  ];
  const offsets = (await checkText(text, options))
    .filter(({ severity, code }) => /error|warning/.test(severity) && !/^(suspect|schema|xml)-/.test(code))
    .map(({ line, column }) => lineStarts[line - 1] + column - 1);
  return values.map(({ start, end }) => offsets.some((offset) => start <= offset && offset <= end));
}

function report(guarded: GuardedField[], listsMisses: boolean): SuiteResult {
  const lines: string[] = [];
  let passed = guarded.length > 0;
  const tally = (title: string, fields: GuardedField[], bar = 0) => {
    const count = fields.filter(({ isCaughtWithout }) => isCaughtWithout).length;
    passed &&= count >= bar * fields.length;
    lines.push(`${title}: ${count} of ${fields.length} (${((100 * count) / fields.length).toFixed(1)}%)`);
  };
  tally('Fields guarded without their schema', guarded, OVERALL_BAR);
  for (const [group, inGroup] of groupedBy(guarded, ({ sample }) => sample.group)) {
    tally(`  ${group}`, inGroup, BARS[group]);
    for (const [format, fields] of groupedBy(inGroup, ({ sample }) => sample.format)) {
      tally(`    ${format}`, fields);
      for (const { sample, field, value, isCaughtWithout } of listsMisses ? fields : []) {
        if (!isCaughtWithout) lines.push(`      MISS ${field} "${value}" in ${basename(sample.path)}`);
      }
    }
  }
  return { passed, lines };
}

function groupedBy<T, K>(items: readonly T[], keyOf: (item: T) => K): [K, T[]][] {
  return [...new Set(items.map(keyOf))].map((key) => [key, items.filter((item) => keyOf(item) === key)]);
}
