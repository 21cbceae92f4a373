// `xsdlens check` as a whole process, beside xmllint and Xerces.
import { execFileSync } from 'node:child_process';
import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findProgram, runProgram } from '../support/programs.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { MB, writeDocument, writeSchema, writeSqlDates, type Shape } from './documents.js';
import { median, milliseconds, timeFigure, type Figure, type Plan } from './figures.js';
import { FORMATS, writeFormat, writeWorksheet } from './formats.js';
import { checkCommand, comparison, medianTime, peakMemory, wallTime, xmllint } from './processes.js';

const SHARE_OF_XMLLINT = 0.75;
const SHARE_OF_BASELINE = 1.25;
const SLOW_RUNS = 3;
const NETEX_RUNS = 15;
const NETEX = 'wild/NeTEx-CEN+NeTEx';
const NETEX_EXAMPLE = 'examples/functions/fares/Netex_81.1_Metro_FlatFare_GroupProduct.xml';

export async function* measureRecords(plan: Plan): AsyncGenerator<Figure> {
  requirePrograms('xmllint', 'javac');
  const folder = temporaryFolder('bench');
  const schema = writeSchema(folder);
  runProgram('javac', ['-d', folder, fileURLToPath(new URL('Validate.java', import.meta.url))]);
  for (const shape of (['records', 'one line', 'one value'] as Shape[]).filter(plan.includes)) {
    const path = writeDocument(folder, shape, 100 * MB);
    const work = `check, 100 MB, ${shape}`;
    const check = await checkCommand(folder, path);
    // Streaming is quadratic in the length of one value.
    const command = xmllint(folder, ...(shape === 'one value' ? [] : ['--sax']), '--schema', schema, path);
    const figure = comparison(plan, work, check, { name: 'xmllint', command, limit: SHARE_OF_XMLLINT });
    const xerces = medianTime({ words: ['java', 'Validate', schema, path], folder }, plan.runs(SLOW_RUNS));
    yield { ...figure, result: `${figure.result} (Xerces ${milliseconds(xerces)})` };
    yield peakMemory(work, check);
    rmSync(path);
  }
}

export async function* measureGigabyte(plan: Plan): AsyncGenerator<Figure> {
  const folder = temporaryFolder('bench');
  writeSchema(folder);
  for (const shape of (['records', 'one value'] as Shape[]).filter(plan.includes)) {
    const path = writeDocument(folder, shape, 1000 * MB);
    const work = `check, 1 GB, ${shape}`;
    const check = await checkCommand(folder, path);
    yield { work, result: milliseconds(wallTime(check)) };
    yield peakMemory(work, check);
    rmSync(path);
  }
}

/** xmllint always has the schema, without which it would check no value. */
export async function* measureFormats(plan: Plan): AsyncGenerator<Figure> {
  requirePrograms('xmllint');
  const folder = temporaryFolder('bench');
  const corpus = join(plan.referenceDir, 'corpus');
  for (const format of FORMATS.filter(({ name }) => plan.includes(name))) {
    const path = writeFormat(folder, corpus, format, 100 * MB);
    const schema = join(corpus, format.schema);
    const command = xmllint(folder, '--sax', '--schema', schema, path);
    const other = { name: 'xmllint', command, limit: SHARE_OF_XMLLINT };
    const work = `check, 100 MB, ${format.name}`;
    const withSchema = await checkCommand(folder, '--schema', schema, path);
    yield comparison(plan, `${work}, with its schema`, withSchema, other);
    yield comparison(plan, `${work}, with its vocabulary alone`, await checkCommand(folder, path), other);
    yield peakMemory(work, withSchema);
    rmSync(path);
  }
}

/** Documents that have no schema for xmllint, so that only an earlier build is a measure. */
export async function* measureWithoutSchema(plan: Plan): AsyncGenerator<Figure> {
  const folder = temporaryFolder('bench');
  const writers = {
    'unknown format': () => writeDocument(folder, 'unknown format', 100 * MB),
    worksheet: () => writeWorksheet(folder, 100 * MB),
  };
  for (const [name, write] of Object.entries(writers).filter(([name]) => plan.includes(name))) {
    const path = write();
    const work = `check, 100 MB, ${name}`;
    const check = await checkCommand(folder, path);
    if (plan.baseline === undefined) {
      yield { work, result: milliseconds(medianTime(check, plan.runs(SLOW_RUNS))) };
    } else {
      const command = { words: [process.execPath, plan.baseline, 'check', path], folder };
      yield comparison(plan, work, check, { name: 'the baseline', command, limit: SHARE_OF_BASELINE });
    }
    yield peakMemory(work, check);
    rmSync(path);
  }
}

export async function* measureFaults(plan: Plan): AsyncGenerator<Figure> {
  const folder = temporaryFolder('bench');
  const runs = plan.runs(SLOW_RUNS);
  writeSchema(folder);
  if (plan.includes('printed')) {
    const wrong = writeDocument(folder, 'all wrong', 52 * MB);
    const check = { ...(await checkCommand(folder, wrong)), status: 1 };
    yield timeFigure('check, a million faults, each printed', medianTime(check, runs), 4000);
    const json = { ...check, words: [...check.words, '--format', 'json'] };
    yield { work: 'check, a million faults, printed as JSON', result: milliseconds(medianTime(json, runs)) };
    yield peakMemory('check, a million faults', check);
  }
  if (plan.includes('fixed')) {
    const [original, copy] = [writeSqlDates(folder, 1_000_000), join(folder, 'fixed.xml')];
    const fix = await checkCommand(folder, '--fix', copy);
    const onFreshCopy = <Result>(measure: () => Result) => (copyFileSync(original, copy), measure());
    const work = 'check --fix, a million faults';
    yield timeFigure(
      work,
      median(Array.from({ length: runs }, () => onFreshCopy(() => wallTime(fix)))),
      4000,
    );
    yield onFreshCopy(() => peakMemory(work, fix));
    // These have no safe repair, so each is tried in vain and then printed.
    const inVain = {
      ...(await checkCommand(folder, '--fix', writeDocument(folder, 'all wrong', 52 * MB))),
      status: 1,
    };
    yield { work: 'check --fix, a million faults that stay', result: milliseconds(medianTime(inVain, runs)) };
  }
}

export async function* measureManySchemas(plan: Plan): AsyncGenerator<Figure> {
  const unpacked = temporaryFolder('bench');
  execFileSync('tar', ['-xJf', join(plan.referenceDir, 'wild.tar.xz'), '-C', unpacked, NETEX]);
  const check = await checkCommand(join(unpacked, NETEX), NETEX_EXAMPLE);
  wallTime(check);
  yield timeFigure('check, a NeTEx example with its schemas', medianTime(check, plan.runs(NETEX_RUNS)), 500);
}

function requirePrograms(...names: string[]): void {
  const missing = names.find((name) => !findProgram(name));
  if (missing === undefined) return;
  throw new Error(`The comparison needs ${missing}: on Debian, libxml2-utils and default-jdk-headless`);
}
