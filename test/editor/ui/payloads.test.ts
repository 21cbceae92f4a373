import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { encoded } from '../../unit/payloads/encoders.js';
import { armoured, CERTIFICATE, noise, wrapped } from '../../unit/previews/samples.js';
import { eventually } from '../support/eventually.js';
import { createWorkspace, type VsCodeWindow } from '../support/vscode.js';
import { PAYLOAD_TAB, Workbench } from '../support/workbench.js';

const DOCUMENT = '.monaco-editor[data-uri$="/message.xml"] .view-lines';

const ORDER =
  '<order xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xs="http://www.w3.org/2001/XMLSchema">' +
  '<customer>Ada</customer><due xsi:type="xs:date">2027-02-29</due><line item="tea" count="3"/></order>';
const base64 = (content) => Buffer.from(content).toString('base64');
const token = ['{"alg":"HS256"}', '{"sub":"ada","exp":1811894400}', 'signature']
  .map((part) => Buffer.from(part).toString('base64url'))
  .join('.');
const MESSAGE = `<message>
  <body>
    ${wrapped(base64(gzipSync(ORDER))).replaceAll('\n', '\n    ')}
  </body>
  <token>${token}</token>
  <scan name="scan.pdf">${base64(`%PDF-1.4\n${'%'.repeat(30)}\n%%EOF\n`)}</scan>
  <files>${base64(zipSync({ 'notes.txt': noise(20), 'data/prices.csv': noise(30) }))}</files>
  <diagram>${encoded(['base64', 'deflate', 'escapes'], '<mxGraphModel><root><mxCell id="0"/></root></mxGraphModel>')}</diagram>
</message>
`;
const CHAIN = `<X509Data xmlns="http://www.w3.org/2000/09/xmldsig#">
  <X509Certificate>${wrapped(base64(CERTIFICATE))}\n${wrapped(base64(CERTIFICATE))}</X509Certificate>
</X509Data>
`;
const SIGNED = `<r>\n  <a>${base64('signed words')}</a>\n  <Signature xmlns="http://www.w3.org/2000/09/xmldsig#"/>\n</r>\n`;

describe('payloads', () => {
  const workspace = createWorkspace();
  let window: VsCodeWindow;
  let ui: Workbench;
  const press = (keys: string) => ui.page.keyboard.press(keys);
  const link = (title: string) =>
    ui.page.locator('.monaco-hover:visible').getByText(title, { exact: true }).click();
  const dirtyTabs = (count: number) =>
    eventually(async () => assert.equal(await ui.page.locator('.tab.dirty').count(), count));
  const bodyOnDisk = () => /<body>([^<]*)/.exec(readFileSync(join(workspace, 'message.xml'), 'utf8'))[1];

  async function openAt(text: string) {
    await ui.clickOn(text);
    await ui.runFromPalette('xsdlens: Open Decoded');
  }

  /** In VS Code's own file dialog, which a setting puts in the place of the system's. */
  async function pickPath(name: string) {
    const input = ui.page.locator('.quick-input-box input');
    await eventually(async () => assert.match(await input.inputValue(), /workspace/));
    await eventually(async () => {
      await input.fill(join(workspace, name));
      await press('Enter');
      await input.waitFor({ state: 'hidden', timeout: 3000 });
    });
  }

  // The tests are one sitting, and each goes on from the one before.
  before(async function () {
    const files = {
      'message.xml': MESSAGE,
      'chain.xml': CHAIN,
      'signed.xml': SIGNED,
      'key.txt': armoured(base64(CERTIFICATE)),
      'secret.json': `{ "secret": "${base64('say "hi"\n')}" }\n`,
      'new.pdf': '%PDF-1.7\n% another document\n%%EOF\n',
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(workspace, name), text);
    const settings = {
      'files.simpleDialog.enable': true,
      'window.dialogStyle': 'custom',
      'editor.minimap.enabled': false,
    };
    window = await this.vscode.open(workspace, { settings });
    ui = new Workbench(window.page);
  });
  after(() => window?.close());

  it('opens compressed XML in a tab, laid out and checked', async () => {
    await ui.openFile('message.xml');
    await ui.hoverOver('H4sI', /base64 → gzip/);
    await link('Open');
    await ui.sees(PAYLOAD_TAB, /^ {2}<customer>Ada/m);
    await ui.hoverOver('02-29', /February 2027 has 28 days/);
  });

  it('saves the tab into the document, which has been edited meanwhile', async () => {
    await ui.clickOn('<body>');
    await press('Home');
    await ui.page.keyboard.insertText('<!-- moved -->\n  ');
    await ui.retype('Ada', 'Grace');
    await press('ControlOrMeta+s');
    await ui.sees('.statusbar', /Encoded into message\.xml/);
    await ui.clickOn('moved');
    await press('ControlOrMeta+s');
    await dirtyTabs(0);
    assert.equal(gunzipSync(Buffer.from(bodyOnDisk(), 'base64')).toString(), ORDER.replace('Ada', 'Grace'));
    assert.match(bodyOnDisk(), /^(\n {4}\S{64})+(\n {4}\S+)?\n {2}$/);
  });

  it('keeps unsaved text through a reload of the window, and saves it then', async () => {
    await ui.retype('Grace', 'Hedy');
    await dirtyTabs(1);
    // VS Code backs up unsaved text a second after the last key.
    await ui.page.waitForTimeout(3000);
    const reloaded = ui.page.waitForEvent('load');
    await ui.runFromPalette('Developer: Reload Window');
    await reloaded;
    await ui.sees(PAYLOAD_TAB, /Hedy/);
    await ui.clickOn('Hedy');
    await press('ControlOrMeta+s');
    await ui.sees('.statusbar', /Encoded into message\.xml/);
  });

  it('takes a save back in one undo, after which the tab can be saved again', async () => {
    await ui.clickOn('moved');
    await press('ControlOrMeta+z');
    await dirtyTabs(0);
    await ui.retype('Hedy', 'Joan');
    await press('ControlOrMeta+s');
    await ui.sees('.tab.dirty', /^message\s*\.xml\s*$/);
    await ui.clickOn('moved');
    await press('ControlOrMeta+s');
    await dirtyTabs(0);
    assert.equal(gunzipSync(Buffer.from(bodyOnDisk(), 'base64')).toString(), ORDER.replace('Ada', 'Joan'));
    await ui.closePayloadTab();
  });

  it('shows a token and a diagram, also after a reload', async () => {
    await openAt('eyJhbGci');
    await ui.sees(PAYLOAD_TAB, /"exp": 1811894400 \/\/ Expires 2027-06-02/);
    await ui.closePayloadTab();
    await openAt(/<diagram>(.{12})/.exec(MESSAGE)[1]);
    await ui.sees(PAYLOAD_TAB, /<mxCell id="0"/);
    const reloaded = ui.page.waitForEvent('load');
    await ui.runFromPalette('Developer: Reload Window');
    await reloaded;
    await ui.sees(PAYLOAD_TAB, /<mxCell id="0"/);
    await ui.closePayloadTab();
  });

  it("lists a ZIP's files, and the document's payloads", async () => {
    await ui.openFile('message.xml');
    await ui.hoverOver('UEsDB', /data\/prices\.csv/);
    await ui.runFromPalette('xsdlens: Go to Payload');
    await ui.sees('.quick-input-list', /XML in gzip[^]*JSON Web Token[^]*PDF[^]*ZIP[^]*XML in raw deflate/);
    await ui.page.keyboard.type('scan');
    await press('Enter');
    await ui.sees('.statusbar', /Ln \d+, Col 25/);
  });

  it('saves a PDF where there is no viewer, and replaces it from a file', async function () {
    if (this.vscode.name.includes('browser')) {
      await ui.runFromPalette('xsdlens: Open Decoded');
      await pickPath('scan.pdf');
      await eventually(() => assert.match(readFileSync(join(workspace, 'scan.pdf'), 'utf8'), /^%PDF-1\.4/));
    }
    await ui.hoverOver('JVBER', /PDF document/);
    await link('Replace from file');
    await pickPath('new.pdf');
    await ui.sees(DOCUMENT, /JVBERi0xLjcK/);
  });

  it('splits two certificates, and shows one as a page', async () => {
    await ui.openFile('chain.xml');
    await ui.quickFix('MIIBtzCC', 'Split into one element');
    await ui.sees('.view-lines', /(=<\/X509Certificate>[^]*){2}/);
    await ui.openFile('key.txt');
    await openAt('YW1wbGUub3JnMFkw');
    await ui.sees(PAYLOAD_TAB, /Subject: +O=Example, CN=idp\.example\.org/);
    await ui.closePayloadTab();
  });

  it('asks before it breaks a signature', async () => {
    await ui.openFile('signed.xml');
    await openAt('c2lnbmVk');
    await ui.retype('words', 'again');
    await press('ControlOrMeta+s');
    await ui.sees('.monaco-dialog-box', /The document is signed/);
    await ui.page.getByRole('button', { name: 'Save Anyway' }).click();
    await ui.sees('.view-lines', new RegExp(base64('signed again')));
    await ui.closePayloadTab();
  });

  it('decodes in a JSON string, and encodes the same bytes again', async () => {
    await ui.openFile('secret.json');
    await ui.clickOn('c2F5');
    await ui.runFromPalette('xsdlens: Decode Base64');
    await ui.sees('.view-lines', /"say \\"hi\\"\\n"/);
    await ui.runFromPalette('xsdlens: Encode as Base64');
    await ui.sees('.view-lines', new RegExp(`"${base64('say "hi"\n')}"`));
  });
});
