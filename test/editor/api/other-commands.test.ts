import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { deflateRawSync } from 'node:zlib';
import * as vscode from 'vscode';
import { eventually } from '../support/eventually.js';
import { expectFindings, rangeOf, run, show, showFile, typed, workspaceFile } from './documents.js';
import { simulateUser } from './user.js';

const GIF = 'R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAUwAOw==';

const expectActiveText = (text: string) =>
  eventually(() => assert.equal(vscode.window.activeTextEditor?.document.getText(), text));
const expectClipboard = (text: string) =>
  eventually(async () => assert.equal(await vscode.env.clipboard.readText(), text));
const expectMessages = (name: string, pattern: RegExp) =>
  eventually(() => {
    const findings = vscode.languages.getDiagnostics(workspaceFile(name));
    assert.match(findings.map(({ message }) => message).join('\n'), pattern);
  });

describe('commands that show, save and check', () => {
  const user = simulateUser();

  it('openDecoded opens text in a tab', async () => {
    await show(typed('base64Binary', 'aGVs|bG8='));
    await run('xsdlens.openDecoded');
    await expectActiveText('hello');
  });

  it("openDecoded opens an image in the editor's viewer", async () => {
    await show(typed('base64Binary', `|${GIF}`));
    await run('xsdlens.openDecoded');
    await eventually(() => {
      const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input as vscode.TabInputCustom;
      assert.equal(input.viewType, 'imagePreview.previewEditor');
    });
  });

  it('saveDecoded writes the bytes', async () => {
    await show(typed('base64Binary', `|${GIF}`));
    user.answers = [workspaceFile('saved.gif')];
    await run('xsdlens.saveDecoded');
    const saved = await vscode.workspace.fs.readFile(workspaceFile('saved.gif'));
    assert.equal(Buffer.from(saved).toString('base64'), GIF);
  });

  it('copyDecoded copies the text', async () => {
    await show(typed('hexBinary', '636F|7079'));
    await run('xsdlens.copyDecoded');
    await expectClipboard('copy');
  });

  it('decodeSamlRedirect opens the message', async () => {
    const payload = encodeURIComponent(deflateRawSync('<AuthnRequest ID="a"/>').toString('base64'));
    await show(`https://login.example.org/sso?SAML|Request=${payload}&RelayState=x`, 'plaintext');
    await run('xsdlens.decodeSamlRedirect');
    await expectActiveText('<AuthnRequest ID="a"/>');
  });

  it('difference tells the duration, and copies it on request', async () => {
    await show(typed('dateTime', '|2024-05-31T12:00:00Z', '|2024-06-01T15:30:00+02:00'));
    user.answers = ['Copy'];
    await run('xsdlens.difference');
    await user.sees(/info: 1 day.*\(P1DT1H30M\)/);
    await expectClipboard('P1DT1H30M');
  });

  it('assignType writes a rule, which takes effect', async () => {
    const editor = await showFile('ruled.xml', '<parcel sent="2023-02-29"/>');
    const { start } = rangeOf(editor, '02-29');
    user.answers = ['xs:date'];
    await run('xsdlens.assignType', { uri: editor.document.uri.toString(), position: start });
    await expectFindings(editor, ['Error invalid-date-time 29']);
    const settings = await vscode.workspace.fs.readFile(workspaceFile('.xsdlens.json'));
    assert.deepEqual(JSON.parse(settings.toString()), { types: { '//parcel/@sent': 'xs:date' } });
  });

  it('fetchSchemas downloads a schema, and nothing else does', async () => {
    const requests: string[] = [];
    const server = createServer((request, response) => {
      requests.push(request.url!);
      response.end(
        '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="day" type="date"/></schema>',
      );
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    try {
      const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/day.xsd`;
      const location = `xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="${url}"`;
      const editor = await showFile('remote.xml', `<day ${location}>2023-02-29</day>`);
      await expectMessages('remote.xml', /day\.xsd/);
      assert.deepEqual(requests, []);
      await run('xsdlens.fetchSchemas');
      await expectFindings(editor, ['Error invalid-date-time 29']);
      assert.deepEqual(requests, ['/day.xsd']);
    } finally {
      server.close();
    }
  });

  it('showSchemas opens the schema that is picked', async () => {
    await expectFindings(await showFile('order.xml'), ['Error facet-range 41']);
    await eventually(async () => {
      user.answers = ['order.xsd'];
      await run('xsdlens.showSchemas');
      assert.equal(vscode.window.activeTextEditor?.document.uri.path, workspaceFile('order.xsd').path);
    });
  });

  it('checkFile checks a file that is not open', async () => {
    await vscode.workspace.fs.writeFile(
      workspaceFile('closed é.xml'),
      Buffer.from(typed('date', '2023-04-31')),
    );
    await run('xsdlens.checkFile', workspaceFile('closed é.xml'));
    await user.sees(/info: Checked 1 \w+ in 1 file: 1 error/);
    await expectMessages('closed é.xml', /^April.* 30 days$/);
  });

  it('checkWorkspace checks the files in every folder', async () => {
    await vscode.workspace.fs.writeFile(
      workspaceFile('a/b/deep.xml'),
      Buffer.from(typed('date', '2023-06-31')),
    );
    await run('xsdlens.checkWorkspace');
    await user.sees(/info: Checked \d+ \w+ in \d+ files/);
    await expectMessages('a/b/deep.xml', /^June.* 30 days$/);
  });

  it('restartServer starts one that knows the open documents', async () => {
    const editor = await show(typed('date', '2023-02-29'));
    await expectFindings(editor, ['Error invalid-date-time 29']);
    await run('xsdlens.restartServer');
    await editor.edit((builder) => builder.replace(rangeOf(editor, '29'), '30'));
    const [{ range }] = await expectFindings(editor, ['Error invalid-date-time 30']);
    await editor.edit((builder) => builder.replace(range.with(range.start.translate(0, -3)), '13-01'));
    await expectFindings(editor, ['Error invalid-date-time 13']);
    assert.deepEqual(user.messages, []);
  });
});
