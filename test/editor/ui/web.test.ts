import assert from 'node:assert/strict';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { CHECKOUT, runProgram } from '../../support/programs.js';
import { eventually } from '../support/eventually.js';
import { createWorkspace, VSIX, type VsCodeWindow } from '../support/vscode.js';
import { PAYLOAD_TAB, STATUS, TEXT, Workbench } from '../support/workbench.js';

const point = ({ lat = '47.5', ele = '12.5', day = '28' } = {}) =>
  `  <wpt lat="${lat}" lon="8.5"><ele>${ele}</ele><time>2023-02-${day}T08:00:00Z</time><name>Zürich</name></wpt>\n`;
/** By line. They come long after the scanner has begun to predict tags. */
const FAULTS = { 1500: { day: '30' }, 3000: { lat: '97.5' }, 4200: { ele: '12,5' }, 5001: { day: '00' } };
const POINTS = Array.from({ length: 5000 }, (_, index) => point(FAULTS[index + 2])).join('');
const NOTE = '<note><to>Ada</to><due>2027-02-28</due></note>';

describe('the same .vsix as a web extension', () => {
  const workspace = createWorkspace();
  let window: VsCodeWindow;
  let ui: Workbench;

  before(async function () {
    const icon = readFileSync(join(CHECKOUT, 'client/icon.png')).toString('base64');
    const metadata = readFileSync(join(CHECKOUT, 'docs/examples/saml-metadata.xml'), 'utf8');
    const certificate = /X509Certificate>([^<]*)/.exec(metadata)![1].replace(/\s/g, '');
    writeFileSync(
      join(workspace, 'blobs.plist'),
      `<?xml version="1.0"?>\n<plist>\n<data>${icon}</data>\n<data>${certificate}</data>\n</plist>`,
    );
    writeFileSync(
      join(workspace, 'points.gpx'),
      `<gpx xmlns="http://www.topografix.com/GPX/1/1">\n${POINTS}</gpx>\n`,
    );
    writeFileSync(join(workspace, 'packed.xml'), `<body>\n${gzipSync(NOTE).toString('base64')}\n</body>\n`);
    writeFileSync(
      join(workspace, 'remote.xml'),
      '<r xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="https://schemas.example/r.xsd"/>',
    );
    const settings = { 'remote.extensionKind': { 'xsdlens.xsdlens': ['web'] } };
    window = await this.vscode.open(workspace, { settings });
    ui = new Workbench(window.page);
  });
  after(() => window?.close());

  it('is under 1.5 MB', () => assert.ok(statSync(VSIX).size < 1_500_000));

  it('checks and repairs a value with no process of its own', async () => {
    await ui.openFile('settings.plist');
    await ui.seesErrors(1);
    const processes = runProgram('ps', ['-A', '-ww', '-o', 'args=']);
    assert.doesNotMatch(processes, new RegExp(`${basename(window.profile)}.*server\\.cjs`));
    await ui.quickFix('31 12', '2024-05-31T12:00:00Z');
    await ui.sees(TEXT, /<date>2024-05-31T12:00:00Z/);
    await ui.seesErrors(0);
  });

  it("reads the workspace's schema, and follows it", async () => {
    await ui.openFile('order.xml');
    await ui.sees(STATUS, /order\.xsd/);
    await ui.seesErrors(1);
    await ui.hoverOver('41', /How many boxes fit on one pallet/);
    const schema = join(workspace, 'order.xsd');
    writeFileSync(schema, readFileSync(schema, 'utf8').replace('"40"', '"50"'));
    await ui.seesErrors(0);
  });

  it('writes and reads .xsdlens.json', async () => {
    await ui.openFile('times.xml');
    await ui.sees(STATUS, /Inferred types/);
    await ui.page.locator(STATUS).click();
    await ui.pick('Save the inferred types as rules');
    await ui.sees(STATUS, /Rules/);
    assert.match(readFileSync(join(workspace, '.xsdlens.json'), 'utf8'), /@at": "xs:dateTime"/);
  });

  it('finds the few faults among thousands of records, also after edits', async () => {
    const seesProblems = (...expected: string[]) =>
      eventually(async () => {
        const rows = await ui.page.locator('.markers-panel .marker-message-line').allInnerTexts();
        // A row has the message, the source, the code and the place.
        const found = rows.map((row) => row.split('\n').slice(2).join(' '));
        assert.deepEqual(found.sort(), expected.sort());
      });
    await ui.runFromPalette('Problems: Focus on Problems View');
    await ui.openFile('points.gpx');
    await seesProblems(
      'invalid-date-time [Ln 1500, Col 58]',
      'facet-range [Ln 3000, Col 13]',
      'invalid-number [Ln 4200, Col 36]',
      'invalid-date-time [Ln 5001, Col 58]',
    );

    await ui.goTo(3000, 13);
    await ui.page.keyboard.press('Delete');
    await ui.goTo(2000, 1);
    await ui.page.keyboard.insertText(point({ day: '31' }));
    await seesProblems(
      'invalid-date-time [Ln 1500, Col 58]',
      'invalid-date-time [Ln 2000, Col 58]',
      'invalid-number [Ln 4201, Col 36]',
      'invalid-date-time [Ln 5002, Col 58]',
    );
    await ui.runFromPalette('View: Revert and Close Editor');
  });

  it('opens compressed XML in a tab, and saves it back into its document', async () => {
    await ui.openFile('packed.xml');
    await ui.hoverOver('H4sI', /base64 → gzip/);
    await ui.page.locator('.monaco-hover:visible').getByText('Open', { exact: true }).click();
    await ui.sees(PAYLOAD_TAB, /<to>Ada/);
    await ui.retype('Ada', 'Grace');
    await ui.page.keyboard.press('ControlOrMeta+s');
    await ui.sees('.statusbar', /Encoded into packed\.xml/);
    await ui.clickOn('<body>');
    await ui.page.keyboard.press('ControlOrMeta+s');
    await eventually(() => {
      const [, digits] = /^<body>\n(\S+)\n<\/body>\n$/.exec(
        readFileSync(join(workspace, 'packed.xml'), 'utf8'),
      );
      assert.equal(gunzipSync(Buffer.from(digits, 'base64')).toString(), NOTE.replace('Ada', 'Grace'));
    });
    await ui.closePayloadTab();
  });

  it('shows a certificate and an image, and opens the image', async () => {
    await ui.openFile('blobs.plist');
    await ui.hoverOver('MII', /SHA-256/);
    await ui.hoverOver('iVBOR', /PNG/);
    const hover = ui.page.locator('.monaco-hover:visible');
    await eventually(async () =>
      assert.ok(await hover.locator('img').evaluate((image) => image.naturalWidth)),
    );
    await hover.getByRole('link', { name: /^Open/ }).click();
    await ui.sees('.tab.active', /\.png/);
    const image = ui.page.frameLocator('iframe.webview').frameLocator('#active-frame').locator('img');
    await eventually(async () => assert.ok(await image.evaluate((each) => each.naturalWidth)));
    await ui.screenshot('web-image');
    await ui.runFromPalette('View: Close Editor');
  });

  it('offers no download, which cannot work here', async () => {
    await ui.openFile('remote.xml');
    await ui.sees('.markers-panel', /remote\.xml/);
    await ui.page.locator(STATUS).click();
    await ui.sees('.quick-input-list', /Choose a schema/);
    assert.doesNotMatch(await ui.page.locator('.quick-input-list').innerText(), /download|fetch/i);
    await ui.page.keyboard.press('Escape');
    await ui.page.keyboard.press('F1');
    await ui.page.locator('.quick-input-box input').fill('>xsdlens schema');
    await ui.sees('.quick-input-list', /xsdlens: .*Schema/);
    assert.doesNotMatch(await ui.page.locator('.quick-input-list').innerText(), /xsdlens: (Download|Fetch)/);
    await ui.page.keyboard.press('Escape');
  });

  it('checks the workspace, after a restart too', async () => {
    await ui.runFromPalette('xsdlens: Restart Server');
    await ui.runFromPalette('xsdlens: Check Workspace');
    await ui.sees('.markers-panel', /points\.gpx[^]*Ln 3000/);
  });
});
