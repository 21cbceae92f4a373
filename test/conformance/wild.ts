import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, relative, sep } from 'node:path';
import { checkFile, type Finding } from '../../server/src/index.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import { compare, isAlarm, readPins, summaryOf, type Pin } from './pins.js';
import type { SuiteResult } from './suite.js';
import { unpacked } from './unpacked.js';

interface Probe {
  file: string;
  fault: keyof typeof SHARE_CAUGHT;
  byteOffset: number;
  old: string;
  new: string;
  line: number;
}

const SHARE_CAUGHT = { impossible: 0.99, odd: 0.95, damaged: 0.9 };
const SHARE_WARNED = 0.005;
const SHARE_NEEDLESS = 0.1;
const MODES = { plain: 'With no settings', workspace: 'With {} as settings' };

/** The files of public repositories: left in peace as they stand, and with faults planted in them. */
export async function run(referenceDir: string): Promise<SuiteResult> {
  const root = unpacked(referenceDir, 'wild');
  const repositories = readdirSync(root)
    .map((name) => join(root, name))
    .filter((path) => statSync(path).isDirectory());
  const files = repositories.flatMap(filesIn);
  const results = [await noiseIn(root, files, 'plain')];
  // Settings make a repository a workspace, so the schemas that lie in it are found.
  for (const repository of repositories) writeFileSync(join(repository, '.xsdlens.json'), '{}');
  results.push(await noiseIn(root, files, 'workspace'));
  results.push(...(await plantedFaults(root, temporaryFolder('alone'))));
  return { passed: results.every(({ passed }) => passed), lines: results.flatMap(({ lines }) => lines) };
}

function filesIn(folder: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));
  return paths.filter((path) => statSync(path).isFile()).sort();
}

async function alarmsIn(path: string): Promise<Finding[]> {
  return (await checkFile(path)).filter(isAlarm);
}

/** The files get the pinned errors and warnings and no others, and few of those are needless. */
async function noiseIn(root: string, files: string[], mode: keyof typeof MODES): Promise<SuiteResult> {
  const alarms: Finding[] = [];
  for (const path of files) {
    const file = relative(root, path).replaceAll(sep, '/');
    alarms.push(...(await alarmsIn(path)).map((finding) => ({ ...finding, file })));
  }
  const { met, differences } = compare(alarms, readPins('wild'), mode);
  const needless = met.filter(({ reason }) => reason.isNeedless);
  const faulty = new Set(met.filter(({ reason }) => !reason.isNeedless).map(({ file }) => file));
  const soundCount = files.length - faulty.size;
  const filesWith = (findings: (Finding | Pin)[], wanted: string) =>
    new Set(findings.filter(({ severity }) => severity === wanted).map(({ file }) => file)).size;
  const suspects = (pins: Pin[]) => pins.filter(({ code }) => code === 'suspect-value').length;
  return {
    passed:
      differences.length === 0 &&
      filesWith(needless, 'warning') <= SHARE_WARNED * soundCount &&
      suspects(needless) <= SHARE_NEEDLESS * suspects(met),
    lines: [
      `${MODES[mode]}: of ${files.length} files, ${filesWith(alarms, 'error')} get an error and ${filesWith(alarms, 'warning')} a warning`,
      `  Findings: ${alarms.length}, of which ${met.length} are pinned and ${needless.length} needless`,
      `  Of the ${soundCount} with no known fault, ${filesWith(needless, 'error')} get an error and ${filesWith(needless, 'warning')} a warning`,
      `  Suspect values: ${suspects(met)}, of which ${suspects(needless)} are needless`,
      ...[...summaryOf(met), ...differences].map((line) => `  ${line}`),
    ],
  };
}

/** Each in a copy that stands alone, where it has to add an error or a warning on its line. */
async function plantedFaults(root: string, folder: string): Promise<SuiteResult[]> {
  const probes: Probe[] = JSON.parse(readFileSync(join(root, 'probes.json'), 'utf8'));
  const missed: Probe[] = [];
  for (const probe of probes) {
    const bytes = readFileSync(join(root, probe.file));
    const alarmsOnLine = async (content: Buffer) => {
      const path = join(folder, basename(probe.file));
      writeFileSync(path, content);
      const alarms = await alarmsIn(path);
      rmSync(path);
      return alarms.filter(({ line, endLine }) => line <= probe.line && probe.line <= endLine);
    };
    const rest = bytes.subarray(probe.byteOffset + Buffer.byteLength(probe.old));
    const planted = Buffer.concat([bytes.subarray(0, probe.byteOffset), Buffer.from(probe.new), rest]);
    const known = new Set((await alarmsOnLine(bytes)).map(({ column, message }) => `${column} ${message}`));
    const isNew = ({ column, message }: Finding) => !known.has(`${column} ${message}`);
    if (!(await alarmsOnLine(planted)).some(isNew)) missed.push(probe);
  }
  return Object.entries(SHARE_CAUGHT).map(([kind, share]) => {
    const [all, misses] = [probes, missed].map((list) => list.filter(({ fault }) => fault === kind));
    const caught = all.length - misses.length;
    return {
      passed: all.length > 0 && caught >= share * all.length,
      lines: [
        `Planted faults caught, ${kind}: ${caught} of ${all.length}`,
        ...misses.map(({ file, line, new: text }) => `  MISS ${file}:${line} ${text.slice(0, 40)}`),
      ],
    };
  });
}
