import { closeSync, mkdirSync, openSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { counted, sizeInWords } from '../../../../shared/src/words.js';
import { type Literal, typedLiterals } from '../../analysis/index.js';
import { sniff } from '../../payloads/content.js';
import { binarySource, decodedPieces, type EncodedBytes } from '../../payloads/decoded.js';
import { fileErrorMessage } from '../../project/file-errors.js';
import { fileNameBeside } from '../../payloads/file-names.js';
import { peelDigits, PeelLimit, type Stage } from '../../payloads/layers/index.js';
import { payloadNames } from '../../payloads/names.js';
import { writeFully } from '../../hosts/node/write-fully.js';
import { type Arguments, usageFailure } from '../arguments.js';
import { type ExitStatus, Failure } from '../failure.js';
import { Run } from '../run.js';
import { printable, stdout } from '../terminal.js';

export async function extract(args: Arguments): Promise<ExitStatus> {
  const out = args.flags.out?.at(-1);
  if (args.paths.length === 0) throw usageFailure('extract', 'Name the file to extract from');
  if (out === undefined) throw usageFailure('extract', 'Name the folder to save in with --out');
  const run = await Run.of(args);
  const folder = new PayloadFolder(out);
  let savedCount = 0;
  await run.forEachDocument(async (document, file) => {
    await run.reportFaults(document, ({ code }) => code === 'invalid-base64' || code === 'invalid-hex');
    await document.run(typedLiterals(document.typed, { withShapes: true }), async ({ literals }) => {
      for (const literal of literals) {
        const payload = await fileIn(literal);
        if (!payload && literal.octets !== 0) continue;
        const { line, column } = document.spanOf(literal.start, literal.start);
        const print = (what: string) =>
          stdout.write(`${printable(`${file.name}:${line}:${column}: ${what}`)}\n`);
        const fileName = literal.binding?.payload?.fileName || fileNameBeside(literal.site);
        if (!payload) {
          if (fileName && !literal.problem) print(`${fileName} is empty, so it is not saved`);
          continue;
        }
        const path = folder.save(fileName ?? `${literal.localName}-${line}`, payload);
        print(`${path} (${sizeInWords(payload.octets)})`);
        savedCount++;
      }
    });
  });
  stdout.write(`Saved ${counted(savedCount, 'payload')}\n`);
  return run.status;
}

interface PayloadFile {
  readonly ending: string;
  readonly octets: number;
  readonly pieces: Iterable<Uint8Array>;
}

/** A declared value is saved as it is. One that only looks like base64 has to hold a known kind of file. */
async function fileIn(literal: Literal): Promise<PayloadFile | undefined> {
  // A value that only breaks a facet still holds its bytes.
  if (literal.problem?.code.startsWith('invalid-') || !literal.octets) return undefined;
  const type = literal.atomicType?.builtIn === 'hexBinary' ? 'hexBinary' : 'base64Binary';
  const value: EncodedBytes = { type, octets: literal.octets, pieces: () => literal.pieces() };
  const { kind } = literal.binding!.source;
  const content = await sniff(binarySource(value));
  if (content.isKnown || (kind !== 'inferred' && kind !== 'shape')) {
    return { ending: content.ending, octets: value.octets, pieces: decodedPieces(value) };
  }
  const isFile = (stage: Stage) => stage.content.isKnown;
  if (value.octets > PeelLimit.Content || !(await peelDigits(value, PeelLimit.Label)).some(isFile))
    return undefined;
  const stage = (await peelDigits(value, PeelLimit.Content)).find(isFile);
  if (stage?.extent !== 'whole') return undefined;
  const { source } = stage;
  return { ending: stage.content.ending, octets: source.octets, pieces: [source.read(source.octets)] };
}

class PayloadFolder {
  /** For each name that was taken, its numbered variants not yet tried, so that many clashes cost linear time. */
  private readonly names = new Map<string, Generator<string, never>>();

  constructor(private readonly path: string) {}

  save(wantedName: string, { ending, pieces }: PayloadFile): string {
    let target;
    try {
      target = this.create(wantedName, ending);
      for (const piece of pieces) writeFully(target.descriptor, piece);
      return target.path;
    } catch (error) {
      if (target) rmSync(target.path, { force: true });
      throw new Failure([`Cannot save in ${this.path}. ${fileErrorMessage(error)}`]);
    } finally {
      if (target) closeSync(target.descriptor);
    }
  }

  private create(wantedName: string, ending: string): { path: string; descriptor: number } {
    mkdirSync(this.path, { recursive: true });
    const fresh = payloadNames(wantedName, ending);
    const first = fresh.next().value;
    const following = this.names.get(first) ?? fresh;
    for (let name = first; ; name = following.next().value) {
      const path = join(this.path, name);
      try {
        // This neither overwrites a file nor follows a link.
        return { path, descriptor: openSync(path, 'wx') };
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
        this.names.set(first, following);
      }
    }
  }
}
