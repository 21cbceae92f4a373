import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from '../support/eventually.js';
import { createWorkspace, type VsCodeWindow } from '../support/vscode.js';
import { PAYLOAD_TAB, Workbench } from '../support/workbench.js';

const base64 = (content: string) => Buffer.from(content).toString('base64');
const [OLD, NEW] = [base64('some old words'), base64('some new words')];
const lines = (...list: string[]) => `${list.join('\n')}\n`;
const env = (id: string, value = OLD) => `  <env id="${id}">${value}</env>`;
const secret = (password: string, notes: string, config: string) =>
  lines(
    'data:',
    `  password: ${base64(password)}`,
    `  notes: ${base64(notes)}`,
    `  config: ${base64(config)}`,
  );
const SECRET = ['correct horse', 'line one  \nline two\t\nlast\n\n\n', '{"a":1,\n     "b":  "old"}'] as const;
/** A tab of this has a language, so VS Code's save steps run in it. */
const settingsFile = (text: string) => lines('data:', `  app.yaml: ${base64(text)}`);
const signed = (words: string) =>
  lines(
    '<r>',
    `  <a>${base64(words)}</a>`,
    '  <Signature xmlns="http://www.w3.org/2000/09/xmldsig#"/>',
    '</r>',
  );
const nested = (value: string) => lines('<outer>', base64(`<inner>\n${value}\n</inner>`), '</outer>');
const image = (text: string) =>
  lines(
    '<svg xmlns="http://www.w3.org/2000/svg">',
    `<use href="data:image/svg+xml,%3Csvg id='i'%3E${text} 1+1%3C/svg%3E#i"/>`,
    '</svg>',
  );

/** One window, in which each test has a file of its own. */
function sitting(files: Record<string, string>, settings: object) {
  const workspace = createWorkspace();
  let window: VsCodeWindow;
  const user = {
    ui: undefined as Workbench,
    press: (keys: string) => user.ui.page.keyboard.press(keys),
    read: (name: string) => readFileSync(join(workspace, name), 'utf8'),
    onDisk: (name: string, text: string) => eventually(() => assert.equal(user.read(name), text)),
    dirtyTabs: (count: number) =>
      eventually(async () => assert.equal(await user.ui.page.locator('.tab.dirty').count(), count)),
    count: (selector: string) => user.ui.page.locator(selector).count(),
    async turnTo(name: string) {
      await user.ui.page.locator('.tab').getByText(name, { exact: true }).first().click();
      await user.ui.page.locator(`.monaco-editor.focused[data-uri$="/${name}"]`).waitFor();
    },
    async openAt(line: number, column: number, tab: string) {
      await user.ui.goTo(line, column);
      await user.ui.runFromPalette('xsdlens: Open Decoded');
      await user.ui.page.locator(`.monaco-editor.focused[data-uri$="/${tab}"]`).waitFor();
    },
    /** Saves the active tab, and then its document. */
    async saveInto(name: string) {
      await user.press('ControlOrMeta+s');
      await user.ui.page.locator('.editor-group-container.active .tab.active:not(.dirty)').waitFor();
      await user.turnTo(name);
      await user.press('ControlOrMeta+s');
    },
    async retype(word: string, text: string) {
      await user.ui.retype(word, text);
      await user.ui.page.locator('.editor-group-container.active .tab.active.dirty').waitFor();
    },
  };
  before(async function () {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(workspace, name), text);
    const quiet = {
      'window.dialogStyle': 'custom',
      'editor.minimap.enabled': false,
      'editor.quickSuggestions': false,
    };
    window = await this.vscode.open(workspace, { settings: { ...quiet, ...settings } });
    user.ui = new Workbench(window.page);
  });
  afterEach(async function () {
    await user.ui.screenshot(`end of ${this.currentTest.title}`.replace(/\W+/g, '-'));
    while (await user.count('.tab.dirty')) await user.ui.runFromPalette('View: Revert and Close Editor');
    await user.ui.runFromPalette('View: Close All Editor Groups');
    await user.ui.runFromPalette('Notifications: Clear All Notifications');
  });
  after(() => window?.close());
  return user;
}

describe('saving a tab', () => {
  const user = sitting(
    {
      'moved.xml': lines('<r>', env('dev'), env('test'), env('prod'), '</r>'),
      'list.json': lines('[', `  "${OLD}",`, `  "${OLD}"`, ']'),
      'before.xml': lines('<r>', `  <a>${OLD}</a>`, `  <a>${OLD}</a>`, '</r>'),
      'lost.xml': lines('<r>', env('dev'), env('test'), '</r>'),
      'nested.xml': nested(OLD),
      'secret.yaml': secret(...SECRET),
      'signed.xml': signed('some old words'),
      'spaces.yaml': settingsFile('user: old \npassword: horse '),
      'icon.xml': image('%6Fld'),
    },
    {
      'files.insertFinalNewline': true,
      'files.trimFinalNewlines': true,
      'files.trimTrailingWhitespace': true,
      'editor.formatOnSave': true,
    },
  );

  it('goes to its own value when lines are moved', async () => {
    await user.ui.openFile('moved.xml');
    await user.openAt(3, 22, 'env-test.txt');
    await user.retype('old', 'new');
    await user.turnTo('moved.xml');
    await user.ui.goTo(2, 1);
    await user.press('Alt+ArrowDown');
    await user.turnTo('env-test.txt');
    await user.saveInto('moved.xml');
    await user.onDisk('moved.xml', lines('<r>', env('test', NEW), env('dev'), env('prod'), '</r>'));
  });

  it('works for two tabs on equal values that have no names', async () => {
    await user.ui.openFile('list.json');
    await user.openAt(2, 8, 'decoded-1.txt');
    await user.retype('old', 'new');
    await user.turnTo('list.json');
    await user.openAt(3, 8, 'decoded-2.txt');
    await user.retype('old', 'odd');
    await user.ui.runFromPalette('File: Save All');
    await user.onDisk('list.json', lines('[', `  "${NEW}",`, `  "${base64('some odd words')}"`, ']'));
    await user.dirtyTabs(0);
  });

  it('follows a document that is renamed', async () => {
    await user.ui.openFile('before.xml');
    await user.openAt(3, 10, 'a-2.txt');
    await user.retype('old', 'new');
    await user.ui.page.locator('.explorer-folders-view').getByText('before.xml').click();
    await user.press('F2');
    await user.ui.page.locator('.explorer-folders-view input').fill('after.xml');
    await user.press('Enter');
    await user.turnTo('after.xml');
    await user.turnTo('a-2.txt');
    await user.saveInto('after.xml');
    await user.onDisk('after.xml', lines('<r>', `  <a>${OLD}</a>`, `  <a>${NEW}</a>`, '</r>'));
  });

  it('is refused when its value has gone, until the user points at another', async () => {
    await user.ui.openFile('lost.xml');
    await user.openAt(2, 22, 'env-dev.txt');
    await user.retype('old', 'new');
    await user.turnTo('lost.xml');
    await user.press('ControlOrMeta+Shift+k');
    await user.turnTo('env-dev.txt');
    await user.press('ControlOrMeta+s');
    await user.ui.sees('.notifications-toasts', /has changed or is gone/);
    await user.ui.screenshot('lost');
    await user.dirtyTabs(2);
    await user.ui.clickOn(OLD);
    await user.ui.page.locator('.notifications-toasts').getByText('save it there').click();
    await user.dirtyTabs(1);
    await user.turnTo('lost.xml');
    await user.press('ControlOrMeta+s');
    await user.onDisk('lost.xml', lines('<r>', env('test', NEW), '</r>'));
  });

  it('gets a nested edit to disk with Save All', async () => {
    await user.ui.openFile('nested.xml');
    await user.openAt(2, 5, 'outer.xml');
    await user.openAt(2, 5, 'inner.txt');
    await user.retype('old', 'new');
    await user.ui.runFromPalette('File: Save All');
    await user.onDisk('nested.xml', nested(NEW));
    await user.dirtyTabs(0);

    // With unsaved text on every level.
    await user.retype('new', 'odd');
    for (const name of ['outer.xml', 'nested.xml']) {
      await user.turnTo(name);
      await user.ui.goTo(1, 8);
      await user.ui.page.keyboard.insertText('\n');
    }
    await user.ui.runFromPalette('File: Save All');
    await user.dirtyTabs(0);
    await eventually(() => {
      const inner = Buffer.from(/\S{20,}/.exec(user.read('nested.xml'))[0], 'base64').toString();
      assert.match(inner, new RegExp(`^<inner>\\n\\s*\\n${base64('some odd words')}\\n</inner>$`));
    });
    assert.match(user.read('nested.xml'), /^<outer>\n\n/);
  });

  it("writes none of VS Code's own changes", async () => {
    await user.ui.openFile('secret.yaml');
    await user.openAt(2, 16, 'password.txt');
    await user.ui.sees('.statusbar', /Decoded Text/);
    await user.press('ControlOrMeta+s');
    await user.ui.runFromPalette('File: Save All');
    await user.retype('horse', 'mouse');
    await user.turnTo('secret.yaml');
    await user.openAt(3, 16, 'notes.txt');
    await user.retype('two', 'six');
    await user.turnTo('secret.yaml');
    await user.openAt(4, 16, 'config.json');
    await user.retype('old', 'new');
    await user.ui.runFromPalette('File: Save All');
    const [notes, config] = [SECRET[1].replace('two', 'six'), SECRET[2].replace('old', 'new')];
    await user.onDisk('secret.yaml', secret('correct mouse', notes, config));
    await user.dirtyTabs(0);

    // A newline that is typed is the user's own.
    await user.turnTo('password.txt');
    await user.press('End');
    await user.press('Enter');
    await user.ui.runFromPalette('File: Save All');
    await user.onDisk('secret.yaml', secret('correct mouse\n', notes, config));

    // So is formatting that was asked for.
    await user.turnTo('config.json');
    await user.ui.runFromPalette('Format Document');
    await user.dirtyTabs(1);
    await user.saveInto('secret.yaml');
    await eventually(() =>
      assert.match(atob(/config: (.*)/.exec(user.read('secret.yaml'))[1]), /^{\n +"a": 1,/),
    );
  });

  it('tells white space that the user deletes from what VS Code trims', async () => {
    await user.ui.openFile('spaces.yaml');
    await user.openAt(2, 16, 'app.yaml');
    await user.retype('old', 'new');
    await user.ui.runFromPalette('File: Save All');
    await user.onDisk('spaces.yaml', settingsFile('user: new \npassword: horse '));
    await user.dirtyTabs(0);
    await user.press('ControlOrMeta+End');
    await user.press('Backspace');
    await user.ui.page.waitForTimeout(500);
    await user.ui.runFromPalette('File: Save All');
    await user.onDisk('spaces.yaml', settingsFile('user: new \npassword: horse'));
  });

  it('can be cancelled, which is no failure and loses nothing', async () => {
    const answer = (name: string) => user.ui.page.getByRole('button', { name, exact: true }).click();
    const cancel = async () => {
      await user.ui.sees('.monaco-dialog-box', /The document is signed/);
      await answer('Cancel');
      await user.ui.page.waitForTimeout(1500);
      await user.ui.sees('.tab.dirty', /^a\s*\.txt\s*$/);
      assert.equal(await user.count('.notification-toast'), 0);
    };
    await user.ui.openFile('signed.xml');
    await user.openAt(2, 10, 'a.txt');
    await user.retype('old', 'new');
    await user.press('ControlOrMeta+s');
    await cancel();
    await user.ui.screenshot('cancelled');
    await user.ui.runFromPalette('View: Close Editor');
    await answer('Save');
    await cancel();
    await user.turnTo('a.txt');
    await user.ui.sees(PAYLOAD_TAB, /^some new words$/);
    await user.press('ControlOrMeta+s');
    await answer('Save Anyway');
    await user.ui.sees('.tab.dirty', /^signed\s*\.xml\s*$/);
    await user.ui.runFromPalette('File: Save All');
    await user.onDisk('signed.xml', signed('some new words'));
  });

  it("keeps a data: URI's spaces, plus signs and fragment", async () => {
    await user.ui.openFile('icon.xml');
    await user.openAt(2, 20, 'use.svg');
    await user.ui.sees(PAYLOAD_TAB, /^<svg id='i'>old 1\+1<\/svg>$/);
    await user.retype('old', '#00f');
    await user.saveInto('icon.xml');
    await user.onDisk('icon.xml', image('%2300f'));
  });
});

describe('auto-save in a tab', () => {
  const user = sitting(
    {
      'secret.yaml': secret(...SECRET),
      'signed.xml': signed('some old words'),
      'spaces.yaml': settingsFile('password: horse  '),
    },
    {
      'files.autoSave': 'afterDelay',
      'files.autoSaveDelay': 300,
      'files.insertFinalNewline': true,
      'files.trimTrailingWhitespace': true,
    },
  );

  it('does not bring back a space that Backspace has deleted', async () => {
    await user.ui.openFile('spaces.yaml');
    await user.openAt(2, 16, 'app.yaml');
    await user.press('End');
    for (const text of ['password: horse ', 'password: horse']) {
      await user.press('Backspace');
      await user.onDisk('spaces.yaml', settingsFile(text));
    }
  });

  it('writes what has been typed, even if that is nothing for a while', async () => {
    await user.ui.openFile('secret.yaml');
    await user.openAt(2, 16, 'password.txt');
    await user.press('ControlOrMeta+a');
    await user.press('Delete');
    await user.onDisk('secret.yaml', secret('', SECRET[1], SECRET[2]));
    await user.ui.page.keyboard.type('new');
    await user.onDisk('secret.yaml', secret('new', SECRET[1], SECRET[2]));
    await user.ui.page.keyboard.type(' words, typed slowly', { delay: 320 });
    await user.onDisk('secret.yaml', secret('new words, typed slowly', SECRET[1], SECRET[2]));
  });

  it('opens no dialog about a signature, and leaves the keys to the editor', async () => {
    await user.ui.openFile('signed.xml');
    await user.openAt(2, 10, 'a.txt');
    await user.ui.retype('old', 'new');
    await user.ui.sees('.notifications-toasts', /auto-save leaves this tab alone/);
    await user.ui.page.keyboard.type(' and odd');
    await user.ui.sees(PAYLOAD_TAB, /some new and odd words/);
    await user.ui.screenshot('auto-save');
    assert.equal(await user.count('.monaco-dialog-box'), 0);
    await user.onDisk('signed.xml', signed('some old words'));
    await user.press('ControlOrMeta+s');
    await user.ui.page.getByRole('button', { name: 'Save Anyway' }).click();
    await user.onDisk('signed.xml', signed('some new and odd words'));
  });
});
