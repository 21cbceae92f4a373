import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../support/eventually.js';
import { expectText, rangeOf, run, show, typed, unmarked, workspaceFile } from './documents.js';
import { simulateUser } from './user.js';

const SIGNATURE =
  '<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"><SignedInfo/><SignatureValue>AA==</SignatureValue></Signature>';

const text = (before: string, after: string) => ({ language: 'plaintext', before, after });
const xml = (type: string, before: string[], after: string[]) => ({
  language: 'xml',
  before: typed(type, ...before),
  after: typed(type, ...after),
});

const EDITS = [
  ['encodeBase64', text('«héllo» and «bye»', 'aMOpbGxv and Ynll')],
  ['decodeBase64', text('key: aMOp|bGxv', 'key: héllo')],
  ['decodeBase64', xml('base64Binary', ['YTxi|JmM='], ['a&lt;b&amp;c'])],
  ['encodeHex', text('«hi» «€»', '6869 E282AC')],
  ['decodeHex', xml('hexBinary', ['68|69', '|6F6B'], ['hi', 'ok'])],
  ['base64ToHex', text('«3q2+7w==»', 'DEADBEEF')],
  ['hexToBase64', text('dead|beef', '3q2+7w==')],
  ['rewrapBase64', xml('base64Binary', ['AAAA|BBBBCCCC'], ['AAAABBBB\nCCCC']), '8'],
  [
    'convertTimezone',
    xml('dateTime', ['2024-05-31T12|:00:00Z'], ['2024-05-31T21:00:00+09:00']),
    'Asia/Tokyo',
  ],
  ['convertTimezone', text('«2024-05-31T12:00:00Z»', '2024-05-31T17:30:00+05:30'), '+05:30'],
  ['addDuration', xml('date', ['2024-01|-31', '2023-01|-31'], ['2024-02-29', '2023-02-28']), 'P1M'],
  ['epochToDateTime', text('at 17171|56800', 'at 2024-05-31T12:00:00Z')],
  ['dateTimeToEpoch', xml('dateTime', ['2024-05-31|T12:00:00Z'], ['1717156800'])],
  ['fixAll', xml('dateTime', ['2024-05-31 12:00:00Z', '03/04/2024'], ['2024-05-31T12:00:00Z', '03/04/2024'])],
  ['canonicalizeDocument', xml('hexBinary', ['ab', 'CD', 'ef'], ['AB', 'CD', 'EF'])],
] as const;

const REFUSALS = [
  ['decodeBase64', '«aGk=» «a!b»', /warning: .*"!"/],
  ['decodeBase64', '«iVBORw0KGgo=»', /warning: .*is not text/],
  ['decodeHex', '«ABC»', /warning: .*digit/],
  ['epochToDateTime', '«soon»', /warning: .*not a count of seconds/],
  ['canonicalizeDocument', 'plain', /warning: .*XML documents only/],
] as const;

describe('commands that edit', () => {
  const user = simulateUser();

  for (const [command, { language, before, after }, answer] of EDITS) {
    it(`${command} in ${language}, as one undo step`, async () => {
      const editor = await show(before, language);
      user.answers = [answer];
      await run(`xsdlens.${command}`);
      await expectText(editor, after);
      await run('undo');
      await expectText(editor, unmarked(before));
    });
  }

  for (const [command, before, reason] of REFUSALS) {
    it(`${command} leaves ${before} alone and says why`, async () => {
      const { document } = await show(before, 'plaintext');
      await run(`xsdlens.${command}`);
      await user.sees(reason);
      assert.equal(document.getText(), unmarked(before));
    });
  }

  for (const [command, inserted] of [
    ['insertFileAsBase64', 'AP8Q'],
    ['insertFileAsHex', '00FF10'],
  ]) {
    it(`${command} inserts the file that is picked`, async () => {
      await vscode.workspace.fs.writeFile(workspaceFile('three bytes.bin'), Uint8Array.of(0, 255, 16));
      const editor = await show('<a>|</a>');
      user.answers = [workspaceFile('three bytes.bin')];
      await run(`xsdlens.${command}`);
      await expectText(editor, `<a>${inserted}</a>`);
    });
  }

  it('insertNow inserts the present', async () => {
    const { document } = await show('|', 'plaintext');
    const before = Date.now() - 1000;
    await run('xsdlens.insertNow');
    await eventually(() => assert.match(document.getText(), /^\d{4}-\d\d-\d\dT[\d:]{8}(Z|[+-]\d\d:\d\d)$/));
    assert.ok(before <= Date.parse(document.getText()) && Date.parse(document.getText()) <= Date.now());
  });

  it("acts on a hover's value, wherever the cursor is", async () => {
    const editor = await show(typed('date', '2024-|01-01', '2025-01-01'));
    const { line, character } = rangeOf(editor, '2025').end;
    user.answers = ['P1D'];
    await run('xsdlens.addDuration', { uri: editor.document.uri.toString(), position: { line, character } });
    await expectText(editor, typed('date', '2024-01-01', '2025-01-02'));
  });

  it('does nothing when the question is dismissed', async () => {
    const { document } = await show('«2024-01-01»', 'plaintext');
    await run('xsdlens.addDuration');
    assert.deepEqual([document.getText(), user.messages], ['2024-01-01', []]);
  });

  it('drops the edit when the document has changed meanwhile', async () => {
    const editor = await show('«2024-01-01»', 'plaintext');
    const typeThenAnswer = async () => {
      await editor.edit((builder) => builder.insert(new vscode.Position(0, 0), 'due '));
      return 'P1D';
    };
    user.answers = [typeThenAnswer];
    await run('xsdlens.addDuration');
    await user.sees(/warning: The document changed/);
    assert.equal(editor.document.getText(), 'due 2024-01-01');
  });

  it('edits a signed document in bulk only when told to', async () => {
    const signed = (value: string) => typed('hexBinary', value).replace('</r>', `${SIGNATURE}</r>`);
    const editor = await show(signed('ab'));
    await run('xsdlens.canonicalizeDocument');
    await user.sees(/warning: .*sign/);
    assert.equal(editor.document.getText(), signed('ab'));

    user.answers = ['Edit Anyway'];
    await run('xsdlens.canonicalizeDocument');
    await expectText(editor, signed('AB'));
  });

  it('does not let quoted text become a link in a message', async () => {
    await show('«[a](command:b)»', 'plaintext');
    await run('xsdlens.epochToDateTime');
    await user.sees(/\[a\]\u200b\(command:b\)/);
  });

  it('says so when there is no editor', async () => {
    await run('xsdlens.encodeHex');
    await user.sees(/warning: This command needs a text editor/);
  });
});
