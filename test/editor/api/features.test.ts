import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { HOVER_COMMANDS } from '../../../shared/src/protocol.js';
import { eventually } from '../support/eventually.js';
import { expectFindings, expectText, rangeOf, run, show, showFile, typed } from './documents.js';
import { simulateUser } from './user.js';

const provide = <Item>(feature: string, { document }: vscode.TextEditor, ...args: unknown[]) =>
  eventually(async () => {
    const items = await run<Item[]>(`vscode.execute${feature}Provider`, document.uri, ...args);
    assert.ok(items.length > 0, `The ${feature} provider gave nothing`);
    return items;
  });

async function withSetting(key: string, value: unknown, test: () => Promise<unknown>) {
  const set = (to: unknown) => vscode.workspace.getConfiguration().update(key, to, true);
  await set(value);
  await test().finally(() => set(undefined));
}

describe('language features', () => {
  simulateUser();

  it('underlines the offending part, links to its code, and follows edits', async () => {
    const editor = await showFile('track.gpx');
    const hint = 'Hint non-canonical 2023-03-01T09:30:00.000+01:00';
    const findings = await expectFindings(editor, ['Error invalid-date-time 29', hint]);
    const { message, code, range } = findings.find(
      ({ severity }) => severity === vscode.DiagnosticSeverity.Error,
    )!;
    assert.equal(message, 'February 2023 has 28 days');

    const { target } = code as { target: vscode.Uri };
    const manual = await vscode.workspace.fs.readFile(target.with({ fragment: '' }));
    assert.equal(
      manual.toString().split('\n')[Number(target.fragment.slice(1)) - 1],
      '### invalid-date-time',
    );

    await editor.edit((builder) => builder.replace(range, '28'));
    await expectFindings(editor, [hint]);
  });

  it('shows a hover in which only our own commands are trusted', async () => {
    const editor = await showFile('settings.plist');
    const [hover] = await provide<vscode.Hover>('Hover', editor, rangeOf(editor, 'bG8s').start);
    const { value, isTrusted, supportHtml } = hover.contents[0] as vscode.MarkdownString;
    assert.match(value, /Hello, world/);
    assert.deepEqual(isTrusted, { enabledCommands: HOVER_COMMANDS });
    assert.ok(!supportHtml);
  });

  it('offers both ways to canonicalize', async () => {
    const editor = await show(typed('dateTime', '2024-05-31T14:00:00.50+02:00'));
    const actions = await provide<vscode.CodeAction>(
      'CodeAction',
      editor,
      rangeOf(editor, '14:'),
      'quickfix',
      9,
    );
    const titles = actions.map(({ title }) => title).join('\n');
    assert.match(titles, /^Canonicalize.*\n^Canonicalize keeping the offset/m);
    await vscode.workspace.applyEdit(actions[1].edit!);
    await expectText(editor, typed('dateTime', '2024-05-31T14:00:00.5+02:00'));
  });

  it('applies the safe repairs on save', () =>
    withSetting('editor.codeActionsOnSave', { 'source.fixAll.xsdlens': 'explicit' }, async () => {
      const editor = await showFile('saved.xml', typed('boolean', 'true'));
      await editor.edit((builder) => builder.replace(rangeOf(editor, 'true'), 'False'));
      await expectFindings(editor, ['Error invalid-boolean False']);
      await run('workbench.action.files.save');
      await expectText(editor, typed('boolean', 'false'));
    }));

  it('labels and folds a long blob', async () => {
    const lines = btoa('Some words. '.repeat(100)).replace(/.{64}/g, '$&\n');
    const editor = await show(typed('base64Binary', `\n${lines}`));
    const whole = editor.document.validateRange(new vscode.Range(0, 0, 99, 0));
    const [hint] = await provide<vscode.InlayHint>('InlayHint', editor, whole);
    assert.equal(hint.label, '"Some words. Some words. …", 1.2 KB');
    const [fold] = await provide<vscode.FoldingRange>('FoldingRange', editor);
    assert.ok(fold.start <= 1 && fold.end >= 24, `It folds lines ${fold.start} to ${fold.end}`);
  });

  it('finds a schema in the workspace, jumps to its type, and follows its unsaved edits', async () => {
    const order = await showFile('order.xml');
    await expectFindings(order, ['Error facet-range 41']);
    const [{ uri, range }] = await provide<vscode.Location>(
      'TypeDefinition',
      order,
      rangeOf(order, '41').start,
    );
    const schema = await vscode.window.showTextDocument(uri, { viewColumn: vscode.ViewColumn.Beside });
    assert.match(schema.document.lineAt(range.start).text, /simpleType name="Quantity"/);

    await schema.edit((builder) => builder.replace(rangeOf(schema, '40'), '50'));
    await expectFindings(order, []);
  });

  it('follows a change of our settings', async () => {
    const editor = await show(typed('hexBinary', 'ab'));
    await expectFindings(editor, ['Hint non-canonical ab']);
    await withSetting('xsdlens.canonicalHints', 'warning', () =>
      expectFindings(editor, ['Warning non-canonical ab']),
    );
  });

  it('takes a DTD, which VS Code calls XML, for no broken document', async () => {
    const dtd = await showFile('note.dtd', '<!ELEMENT note (#PCDATA)>\n<!ATTLIST note day CDATA #IMPLIED>\n');
    // Answers come in order, so once this one is here the DTD's is too.
    await expectFindings(await show(typed('hexBinary', 'ab')), ['Hint non-canonical ab']);
    await expectFindings(dtd, []);
  });
});
