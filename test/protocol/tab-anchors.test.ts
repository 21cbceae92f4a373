import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { LargeStringBuffer } from '../../shared/src/text/index.js';
import { InProcess } from './in-process.js';
import { Fixture } from './support.js';

let session: InProcess;
beforeAll(async () => {
  session = await InProcess.start();
});
afterAll(() => session.closeAll());

const base64 = (content) => Buffer.from(content).toString('base64');
const [OLD, NEW] = [base64('the old text'), base64('the new text')];
let documentCount = 0;

/** A document as VS Code reports it. The server holds it only if it is XML. */
class Document {
  private uri: string;
  private version = 1;

  constructor(
    public text: string,
    private readonly languageId: string,
  ) {}

  /** Under a new name, so that the server knows nothing of it. */
  async open() {
    if (this.uri && this.languageId === 'xml') await session.client.close(this.uri);
    this.uri = session.uri(`tabs-${++documentCount}`);
    this.version = 1;
    if (this.languageId === 'xml') await session.client.open(this.uri, this.text);
    return this;
  }

  /** One change. Its edits are `[start, end, text]` in the text as it is, and go from the last to the first. */
  async change(...edits) {
    const changes = edits
      .toSorted((a, b) => b[0] - a[0])
      .map(([start, end, text]) => {
        const range = this.rangeOf(start, end);
        this.text = this.text.slice(0, start) + text + this.text.slice(end);
        return { range, text };
      });
    const { uri } = this;
    const textDocument = { uri, version: ++this.version };
    await (this.languageId === 'xml'
      ? session.client.notify('textDocument/didChange', { textDocument, contentChanges: changes })
      : session.client.notify('xsdlens/didChangeSource', { uri, changes }));
  }

  replace(old: string, text: string) {
    const start = this.text.indexOf(old);
    return this.change([start, start + old.length, text]);
  }

  openTab(offset: number) {
    return this.run({ selections: [this.rangeOf(offset, offset)] });
  }

  async save(tab, text: string) {
    const outcome = await this.run({ selections: [], tab: { ticket: tab.ticket, text } });
    if (outcome.kind !== 'tabSaved') return outcome;
    tab.ticket = outcome.ticket;
    const buffer = new LargeStringBuffer(this.text);
    const offsetOf = ({ line, character }) => buffer.offsetAt(line, character);
    await this.change(
      ...outcome.edits.map(({ range, newText }) => [offsetOf(range.start), offsetOf(range.end), newText]),
    );
    return outcome;
  }

  private rangeOf(start: number, end: number) {
    const buffer = new LargeStringBuffer(this.text);
    return { start: buffer.positionAt(start), end: buffer.positionAt(end) };
  }

  private run(params) {
    const { uri, version, languageId, text } = this;
    const source = languageId !== 'xml' && { texts: [], source: { languageId, text } };
    return session.client.request('xsdlens/runCommand', {
      command: 'xsdlens.openDecoded',
      uri,
      version,
      ...source,
      ...params,
    });
  }
}

async function withTab(marked: string, languageId = 'xml') {
  const document = await new Document(new Fixture(marked, '').text, languageId).open();
  return { document, tab: await document.openTab(marked.indexOf('‸')) };
}

/** Each line knows which value it is, whatever its text. */
interface Line {
  name: string;
  value: string;
  /** The tabs that may be saved into it. */
  tabs: number[];
}

const FORMATS = {
  'named XML': ['xml', '<r>\n', (name, value) => `  <v id="${name}">${value}</v>`, '\n</r>'],
  'XML attributes': ['xml', '<r>\n', (name, value) => `  <v data="${value}" for="${name}"/>`, '\n</r>'],
  'a plist': ['xml', '<r>\n', (name, value) => `  <key>${name}</key><data>${value}</data>`, '\n</r>'],
  JSON: ['json', '{\n', (name, value) => `  "${name}": "${value}",`, '\n"": 0}'],
  YAML: ['yaml', 'data:\n', (name, value) => `  ${name}: ${value}`, '\n'],
  'nameless XML': ['xml', '<r>\n', (_, value) => `  <v>${value}</v>`, '\n</r>'],
  'nameless lines': ['plaintext', '#\n', (_, value) => value, '\n#'],
} as const;

/** Lines of values, edited the way that VS Code's commands do it. */
class Lines {
  readonly document: Document;
  private readonly head: string;
  private readonly write: (line: Line) => string;
  /** The lines that had a tab and were deleted. Writing the same text again is pasting or undoing. */
  private readonly deleted: Line[] = [];
  private names = 0;

  constructor(
    format: keyof typeof FORMATS,
    public lines: Line[],
  ) {
    const [languageId, head, write, tail] = FORMATS[format];
    this.head = head;
    this.write = ({ name, value }) => write(name, value);
    this.document = new Document(head + this.body + tail, languageId);
  }

  get body() {
    return this.lines.map(this.write).join('\n');
  }

  valueAt(index: number) {
    return this.startOf(index) + this.write(this.lines[index]).indexOf(this.lines[index].value);
  }

  /** Alt+Down leaves the line alone, and moves the one below it up. */
  async moveDown(index: number) {
    const [line, below] = this.lines.slice(index);
    if (!below) return;
    const start = this.startOf(index);
    await this.document.change(
      [start, start, `${this.write(below)}\n`],
      [this.startOf(index + 1) - 1, this.startOf(index + 2) - 1, ''],
    );
    this.lines.splice(index, 2, below, line);
  }

  async moveUp(index: number) {
    if (index === 0) return;
    const [above, line] = this.lines.slice(index - 1);
    const end = this.startOf(index + 1) - 1;
    await this.document.change(
      [this.startOf(index - 1), this.startOf(index), ''],
      [end, end, `\n${this.write(above)}`],
    );
    this.lines.splice(index - 1, 2, line, above);
  }

  async cutAndPaste(index: number, to: number) {
    if (this.lines.length > 1) await this.insert(to % this.lines.length, await this.remove(index));
  }

  async deleteAndUndo(index: number) {
    if (this.lines.length > 1) await this.insert(index, await this.remove(index));
  }

  async delete(index: number) {
    if (this.lines.length > 1) this.deleted.push(await this.remove(index));
  }

  async copy(index: number, to: number) {
    await this.copyOf(to, this.lines[index]);
  }

  async add(index: number) {
    await this.copyOf(index, { name: `new${++this.names}`, value: OLD, tabs: [] });
  }

  async rename(index: number) {
    const line = this.lines[index];
    const at = this.write(line).indexOf(line.name);
    if (at < 0) return;
    const start = this.startOf(index) + at;
    await this.document.change([start, start + line.name.length, (line.name = `name${++this.names}`)]);
  }

  /** As when the file changes on disk. */
  async rewrite() {
    await this.document.change([0, this.document.text.length, this.document.text]);
  }

  async reload() {
    await this.document.open();
  }

  /** Beside an equal line, nobody can say which of the two is the copy. */
  private copyOf(to: number, line: Line) {
    const alike = [...this.deleted, this.lines[to - 1], this.lines[to]].filter(
      (each) => each && this.write(each) === this.write(line),
    );
    return this.insert(to, { ...line, tabs: alike.flatMap(({ tabs }) => tabs) });
  }

  private async insert(index: number, line: Line) {
    await this.document.change([this.startOf(index), this.startOf(index), `${this.write(line)}\n`]);
    this.lines.splice(index, 0, line);
  }

  private async remove(index: number) {
    await this.document.change([this.startOf(index), this.startOf(index + 1), '']);
    return this.lines.splice(index, 1)[0];
  }

  private startOf(index: number) {
    return this.lines
      .slice(0, index)
      .reduce((sum, line) => sum + this.write(line).length + 1, this.head.length);
  }
}

/** Opens two tabs, and edits and saves at random. Gives how many saves were refused. */
async function refusalsIn(format, values: string[], steps: [string, number, number][]) {
  const model = new Lines(
    format,
    values.map((value, index) => ({ name: `key${index}`, value, tabs: [] })),
  );
  const { document, lines } = model;
  await document.open();
  const tabs = [];
  for (const index of [0, 1]) {
    tabs.push(await document.openTab(model.valueAt(index + 1) + 2));
    lines[index + 1].tabs.push(index);
  }
  let refusals = 0;
  for (const [count, [step, first, second]] of [...steps, ['save', 0, 0], ['save', 1, 0]].entries()) {
    if (!/^save/.test(step)) {
      await model[step](first % lines.length, second % lines.length);
      continue;
    }
    const before = document.text;
    const text = `the text of step ${count}`;
    const outcome = await document.save(tabs[first % 2], text);
    if (outcome.kind === 'refuse') {
      expect([outcome.isLost, document.text]).toEqual([true, before]);
      refusals++;
      continue;
    }
    const written = document.text.indexOf(base64(text));
    const index = document.text.slice(0, written).split('\n').length - 2;
    expect(lines[index].tabs).toContain(first % 2);
    const old = lines[index].value;
    if (step === 'saveAndUndo') await document.replace(base64(text), old);
    else lines[index].value = base64(text);
    expect(document.text).toContain(`\n${model.body}\n`);
  }
  return refusals;
}

describe('over random edits, a save', () => {
  const runs = { seed: Number(process.env.FUZZ_SEED ?? 14), numRuns: Number(process.env.FUZZ_RUNS ?? 40) };
  const values = fc.array(fc.constantFrom(OLD, OLD, OLD, NEW), { minLength: 3, maxLength: 5 });
  const stepsOf = (kinds: string[]) =>
    fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(11), fc.nat(11)), { maxLength: 10, size: 'max' });
  const ALWAYS_FOLLOWED = ['moveDown', 'moveUp', 'deleteAndUndo', 'save', 'saveAndUndo'];
  const FOLLOWED_BY_NAME = [...ALWAYS_FOLLOWED, 'add', 'cutAndPaste', 'rewrite'];

  describe.each(Object.keys(FORMATS))('in %s', (format) => {
    const isNamed = !format.startsWith('nameless');

    it('lands in the opened value, or is refused', async () => {
      const steps = stepsOf([
        ...ALWAYS_FOLLOWED,
        'add',
        'cutAndPaste',
        'copy',
        'copy',
        'delete',
        'delete',
        'rename',
      ]);
      await fc.assert(
        fc.asyncProperty(values, steps, async (...input) => void (await refusalsIn(format, ...input))),
        runs,
      );
    });

    it('is not refused while the value is there and can be told from the others', async () => {
      const steps = isNamed
        ? fc.oneof(stepsOf([...FOLLOWED_BY_NAME, 'reload']), stepsOf([...ALWAYS_FOLLOWED, 'add', 'rename']))
        : stepsOf(ALWAYS_FOLLOWED);
      await fc.assert(
        fc.asyncProperty(values, steps, async (...input) => (await refusalsIn(format, ...input)) === 0),
        runs,
      );
    });
  });
});

describe('a tab', () => {
  it.each([
    [`<r><env id="dev">${OLD}</env><env id="test">‸${OLD}</env></r>`, 'xml', 'env-test.txt'],
    [`<dict><key>Token</key>\n<data>‸${OLD}</data></dict>`, 'xml', 'data-Token.txt'],
    [`<r><x:item data="‸${OLD}" name="a/b" xmlns:x="x"/></r>`, 'xml', 'item-a_b.txt'],
    [`<r><a>${OLD}</a><a>‸${OLD}</a></r>`, 'xml', 'a-2.txt'],
    [`{"a": "${OLD}", "db.password": "‸${OLD}"}`, 'json', 'db.password.txt'],
    [`data:\n  app.yaml: ‸${OLD}`, 'yaml', 'app.yaml'],
    [`- name: TOKEN\n  value: ‸${OLD}`, 'yaml', 'TOKEN.txt'],
    [`key: |\n  ‸${OLD}`, 'yaml', 'key.txt'],
    [`‸${OLD}`, 'plaintext', 'decoded.txt'],
  ])('on %j is named after its value', async (marked, language, name) => {
    expect((await withTab(marked, language)).tab.fileName).toBe(name);
  });

  it('is refused when an edit swaps two values by changing only their names', async () => {
    const { document, tab } = await withTab(`<r><a id="x">‸${OLD}</a><a id="y">${OLD}</a></r>`);
    const [x, y] = ['x', 'y'].map((id) => document.text.indexOf(`"${id}"`) + 1);
    await document.change([x, x + 1, 'y'], [y, y + 1, 'x']);
    expect((await document.save(tab, 'the new text')).kind).toBe('refuse');
  });

  it.each([
    ['xml', (name, value) => `<env name="${name}">\n <v>${value}</v>\n</env>\n`, 'tabSaved'],
    ['yaml', (name, value) => `${name}:\n  v: ${value}\n`, 'tabSaved'],
    ['xml', (name, value) => `<env><stage>${name}</stage><v>${value}</v></env>`, 'refuse'],
  ])('in %s is not misled by blocks that swap while it is closed: case %#', async (language, block, kind) => {
    const inRoot = (text) => (language === 'xml' ? `<r>${text}</r>` : text);
    const { document, tab } = await withTab(inRoot(block('dev', `‸${OLD}`) + block('test', OLD)), language);
    document.text = inRoot(block('test', OLD) + block('dev', OLD));
    await document.open();
    expect((await document.save(tab, 'the new text')).kind).toBe(kind);
    expect(document.text).toBe(inRoot(block('test', OLD) + block('dev', kind === 'refuse' ? OLD : NEW)));
  });

  it('stays with the name when its line is copied down and the lower one renamed', async () => {
    const { document, tab } = await withTab(`data:\n  dev: ‸${OLD}\n`, 'yaml');
    await document.change([6, 6, `  dev: ${OLD}\n`]);
    expect((await document.save(tab, 'the new text')).kind).toBe('refuse');
    const lower = document.text.lastIndexOf('dev');
    await document.change([lower, lower + 3, 'test']);
    await document.save(tab, 'the new text');
    expect(document.text).toBe(`data:\n  dev: ${NEW}\n  test: ${OLD}\n`);
  });

  it.each([
    ['xml', '<a>', '</a>'],
    ['json', '{"a": "', '"}'],
    ['yaml', 'a: ', '\nb: c'],
  ])('in %s can be saved empty, and filled again', async (language, head, tail) => {
    const { document, tab } = await withTab(`${head}‸${OLD}${tail}`, language);
    for (const text of ['', 'x', '', 'the new text']) {
      await document.save(tab, text);
      expect(document.text).toBe(head + base64(text) + tail);
    }
  });

  it.each([
    ['xml', '<svg xmlns="http://www.w3.org/2000/svg"><image href="', '"/></svg>'],
    ['html', '<img alt="it\'s" src="', '">'],
    ['css', 'a { background: url("', '") }'],
    ['json', '{"icon": "', '"}'],
  ])('in %s has all of a data: URI with spaces, but for its fragment', async (language, head, tail) => {
    const { document, tab } = await withTab(
      `${head}data:image/svg+xml,%3Csvg a='(b)'%3E‸1+1%3C/svg%3E#i${tail}`,
      language,
    );
    expect(tab.text).toBe("<svg a='(b)'>1+1</svg>");
    await document.save(tab, `<svg a='#00f' b="c">1 + 1</svg>`);
    expect(document.text).toBe(
      `${head}data:image/svg+xml,%3Csvg a='%2300f' b=%22c%22%3E1 + 1%3C/svg%3E#i${tail}`,
    );
  });

  it('is saved after its document has gone back to how it was opened, however many saves ago', async () => {
    const { document, tab } = await withTab(`data:\n  a: ‸${OLD}\n`, 'yaml');
    for (let count = 0; count < 55; count++) await document.save(tab, `the text of save ${count}`);
    await document.replace(base64('the text of save 54'), OLD);
    await document.save(tab, 'the new text');
    expect(document.text).toBe(`data:\n  a: ${NEW}\n`);
  });

  it('does not open on a data: URI that stands later on the line', async () => {
    const { tab } = await withTab(`f(‸${OLD}, "data:,other%20text")`, 'javascript');
    expect(tab.text).toBe('the old text');
  });

  it('is refused when its value is deleted and an equal one is moved', async () => {
    const { document, tab } = await withTab(`<r>\n<v>‸${OLD}</v>\n</r>`);
    const other = `<!-- other --><v>${OLD}</v>`;
    await document.change([document.text.length - 4, document.text.length - 4, other]);
    await document.replace(`<v>${OLD}</v>`, '');
    await document.replace(other, '');
    await document.change([3, 3, other]);
    expect((await document.save(tab, 'the new text')).kind).toBe('refuse');
  });

  it('is refused when its value takes the name of an equal one, whose own name goes', async () => {
    const { document, tab } = await withTab(`<r><a id="x">‸${OLD}</a><a id="y">${OLD}</a></r>`);
    await document.replace(`<a id="y">${OLD}</a>`, '');
    const x = document.text.indexOf('"x"') + 1;
    await document.change([x, x + 1, 'y']);
    expect((await document.save(tab, 'the new text')).kind).toBe('refuse');
  });

  describe('with a ticket of the first format', () => {
    const firstFormat = ({ ticket }) => {
      const { anchor, ...rest } = JSON.parse(ticket);
      const { digest, needle, lead, word, twins } = anchor;
      const count = twins.count + anchor.rivals.length;
      return {
        ticket: JSON.stringify({
          ...rest,
          format: 1,
          anchor: { digest, needle, lead, word, twins: { count, before: 0 } },
        }),
      };
    };

    it.each([
      [`<r><a>‸${OLD}</a></r>`, 'tabSaved'],
      [`<r><a id="x">‸${OLD}</a><a id="y">${OLD}</a></r>`, 'refuse'],
      ['<a>‸data:,%3Ca%3E1+1%3C/a%3E</a>', 'refuse'],
    ])('is saved only where that is sure: %s', async (marked, kind) => {
      const { document, tab } = await withTab(marked);
      await document.open();
      const outcome = await document.save(firstFormat(tab), 'the new text');
      expect([outcome.kind, outcome.isLost ?? false]).toEqual([kind, kind === 'refuse']);
      expect(document.text.includes(NEW)).toBe(kind === 'tabSaved');
    });
  });
});
