import { closeSync, mkdirSync, openSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type Literal, typedLiterals } from '../../analysis/index.js';
import { fileErrorMessage } from '../../node/file-errors.js';
import { writeFully } from '../../node/write-fully.js';
import { fileEnding, sizeInWords } from '../../previews/index.js';
import { type Arguments, usageFailure } from '../arguments.js';
import { type ExitStatus, Failure } from '../failure.js';
import { payloadNames } from '../payload-names.js';
import { Run } from '../run.js';
import { count, printable, stdout } from '../terminal.js';

export async function extract(args: Arguments): Promise<ExitStatus> {
  const out = args.flags.out?.at(-1);
  if (args.paths.length === 0) throw usageFailure('extract', 'Name the file to extract from');
  if (out === undefined) throw usageFailure('extract', 'Name the folder to save in with --out');
  const run = await Run.of(args);
  const folder = new PayloadFolder(out);
  let savedCount = 0;
  await run.forEachDocument(async (document, file) => {
    await run.tellFaults(document, ({ code }) => code === 'invalid-base64' || code === 'invalid-hex');
    await document.run(typedLiterals(document.typed), async ({ literals }) => {
      for (const literal of literals) {
        // A value that only breaks a facet still holds its bytes.
        if (literal.problem?.code.startsWith('invalid-') || !literal.octets) continue;
        const { line, column } = document.spanOf(literal.start, literal.start);
        const name = literal.binding?.payload?.fileName || `${literal.name.replace(/^.*[@:]/, '')}-${line}`;
        const path = await folder.save(name, literal, literal.octets);
        stdout.write(
          `${printable(`${file.name}:${line}:${column}: ${path}`)} (${sizeInWords(literal.octets)})\n`,
        );
        savedCount++;
      }
    });
  });
  stdout.write(`Saved ${count(savedCount, 'payload')}\n`);
  return run.status;
}

class PayloadFolder {
  /** A name that is taken goes on from the number that it has reached. */
  private readonly names = new Map<string, Generator<string, never>>();

  constructor(private readonly path: string) {}

  async save(wantedName: string, literal: Literal, octets: number): Promise<string> {
    const [head] = decodedBlocks(literal);
    const ending = await fileEnding({ octets, read: (length) => head.subarray(0, length) });
    let target;
    try {
      target = this.create(wantedName, ending);
      for (const block of decodedBlocks(literal)) writeFully(target.descriptor, block);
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

const BLOCK_DIGITS = 128 * 1024;

function* decodedBlocks(literal: Literal): Generator<Buffer> {
  const encoding = literal.atomicType?.builtIn === 'hexBinary' ? 'hex' : 'base64';
  let digits = '';
  for (const piece of literal.pieces()) {
    digits += piece.replace(/[ \t\r\n]+/g, '');
    if (digits.length < BLOCK_DIGITS) continue;
    const whole = digits.length - (digits.length % 4);
    yield Buffer.from(digits.slice(0, whole), encoding);
    digits = digits.slice(whole);
  }
  yield Buffer.from(digits, encoding);
}
