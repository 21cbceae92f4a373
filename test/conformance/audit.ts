import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Binding } from '../../server/src/typing/typing.js';
import { vocabularyTyping } from '../../server/src/vocabularies/index.js';
import { isExcused } from './audit/format-rules.js';
import { placesIn, type Place } from './audit/places.js';
import { refusalsOf, type Refusal } from './audit/refusals.js';
import { keyOf, samplesOf } from './audit/samples.js';
import { schemasUnder } from './audit/schemas.js';
import type { SuiteResult } from './suite.js';
import { unpacked } from './unpacked.js';

const MOST_MISSES_SHOWN = 300;

/**
 * Holds the vocabularies against their formats' schemas: a value that a schema accepts gets no error or warning
 * from a type or a demand, unless a rule of the format says so.
 * `AUDIT_FILTER` is a regular expression for the paths of the schemas to read. `AUDIT_SCHEMAS` is a folder
 * whose subfolders hold further schemas.
 */
export async function run(referenceDir: string): Promise<SuiteResult> {
  const { AUDIT_FILTER = '', AUDIT_SCHEMAS } = process.env;
  const filter = new RegExp(AUDIT_FILTER, 'i');
  const wild = unpacked(referenceDir, 'wild', '--wildcards', '*.xsd');
  const extra = AUDIT_SCHEMAS ? [resolve(AUDIT_SCHEMAS)] : [];
  const audit = new Audit();
  for (const folder of [join(referenceDir, 'corpus'), wild, ...extra].flatMap(foldersIn)) {
    for await (const loaded of schemasUnder(folder, (file) => filter.test(join(folder, file)))) {
      for (const place of placesIn(loaded, vocabularyTyping('1.1')))
        audit.add(place, join(folder, loaded.file).replace(wild, 'wild'));
    }
  }
  return audit.result();
}

function foldersIn(parent: string): string[] {
  return readdirSync(parent, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => join(parent, name));
}

interface Tally {
  readonly files: Set<string>;
  places: number;
  excused: number;
  missed: number;
}

class Audit {
  private readonly tallies = new Map<string, Tally>();
  /** One line for each format and end of a path, since a fault in a table shows in many messages. */
  private readonly misses = new Map<string, string>();
  private readonly verdicts = new Map<Binding, Map<string, Refusal[]>>();
  private samples = 0;

  add(place: Place, file: string): void {
    const { binding, path } = place;
    if (!binding || (binding.type.acceptsAnything && !binding.demands)) return;
    const format = binding.source.name;
    const tally = this.tallies.get(format) ?? { files: new Set(), places: 0, excused: 0, missed: 0 };
    this.tallies.set(format, tally);
    tally.files.add(file);
    tally.places++;
    const refused = this.refusedAt(place, binding);
    if (refused.length === 0) return;
    const miss = refused.find((refusal) => !isExcused(format, path, refusal));
    if (miss === undefined) {
      tally.excused++;
      return;
    }
    const shown = JSON.stringify(miss.text.slice(0, 50));
    const check = miss.check === 'type' ? binding.type.name : `the demand "${miss.check}"`;
    const refusal = `${place.type?.name ?? 'its content'} takes ${shown}, and ${check} gives ${miss.isError ? 'an error' : 'a warning'}`;
    tally.missed++;
    const key = `${format} ${path.split('/').slice(-2).join('/')}`;
    if (!this.misses.has(key)) this.misses.set(key, `MISS ${format}: ${path}: ${refusal} (${file})`);
  }

  result(): SuiteResult {
    const figures = [...this.tallies].map(
      ([format, { files, places, excused, missed }]) =>
        `${format}: ${places} places in ${files.size} schemas, ${excused} under a format rule, ${missed} missed`,
    );
    const misses = [...this.misses.values()].sort();
    const unshown = misses.length - MOST_MISSES_SHOWN;
    return {
      passed: this.tallies.size > 0 && misses.length === 0,
      lines: [
        `Samples checked: ${this.samples}`,
        ...figures.sort(),
        ...misses.slice(0, MOST_MISSES_SHOWN),
        ...(unshown > 0 ? [`and ${unshown} more`] : []),
      ],
    };
  }

  private refusedAt({ type, alsoTakes }: Place, binding: Binding): Refusal[] {
    const typeKey = type && keyOf(type);
    const key = `${alsoTakes} ${typeKey}`;
    const known = this.verdicts.get(binding) ?? this.verdicts.set(binding, new Map()).get(binding)!;
    if (!known.has(key)) {
      const samples = [
        ...(type ? samplesOf(type, typeKey) : []),
        ...{ nothing: [], empty: [''], text: ['Some text, 1!'] }[alsoTakes],
      ];
      this.samples += samples.length;
      known.set(
        key,
        samples.flatMap((text) => refusalsOf(binding, text)),
      );
    }
    return known.get(key)!;
  }
}
