import { describe, expect, test } from 'vitest';
import { openWindow, settle } from './window.js';

const STATUS = {
  uri: 'file:///work/a (1).xml',
  label: '$(zap).xsd',
  detail: 'Checked by one schema\nTwo values have no type',
  schemas: ['file:///work/xsd/$(zap).xsd'],
  actions: [{ title: 'Download $(zap)', command: 'xsdlens.fetchSchemas' }],
};

async function checkedDocument() {
  const window = await openWindow();
  const editor = await window.workbench.openFile('a (1).xml', '<a/>');
  expect(window.workbench.statusItem.isVisible).toBe(false);
  await window.server.send('xsdlens/status', STATUS);
  return { ...window, editor, item: window.workbench.statusItem };
}

describe('the status item', () => {
  test('names the schema, however the server escapes the URI', async () => {
    const { item } = await checkedDocument();
    expect(item).toMatchObject({
      isVisible: true,
      name: 'xsdlens',
      text: '$(search) $\u200b(zap).xsd',
      tooltip: STATUS.detail,
    });
  });

  test('follows the active tab, and forgets a closed document', async () => {
    const { workbench, editor, item } = await checkedDocument();
    const { document } = editor;
    const seen = [];
    for (const act of [
      () => workbench.openFile('b.xml', ''),
      () => workbench.show(document),
      () => workbench.showTab({}),
      () => workbench.show(document),
      () => workbench.setLanguage(document, 'xsl'),
    ]) {
      await act();
      seen.push(item.isVisible);
    }
    expect(seen).toEqual([false, true, false, true, false]);
  });

  test('says in XML that the server has stopped, and a click starts it', async () => {
    const { workbench, server, editor, item } = await checkedDocument();
    await server.stop();
    expect(item).toMatchObject({
      text: '$(warning) xsdlens has stopped',
      tooltip: 'Values are not being checked. Click to start the server again.',
    });
    await workbench.openFile('b.yaml', '');
    expect(item.isVisible).toBe(false);
    await workbench.show(editor.document);
    await workbench.run(item.command);
    expect([server.isRunning(), item.tooltip]).toEqual([true, STATUS.detail]);
  });
});

describe('its list', () => {
  async function opened(isTrusted = true) {
    const window = await checkedDocument();
    window.workbench.isTrusted = isTrusted;
    window.willAnswer();
    const closed = window.workbench.run(window.item.command);
    return { ...window, picker: window.workbench.picker!, closed };
  }

  test('has the schemas, and opens one', async () => {
    const { workbench, picker, closed } = await opened();
    expect(picker).toMatchObject({
      placeholder: 'Checked by one schema',
      rows: [
        { label: 'Schemas in use', kind: -1 },
        { label: '$\u200b(zap).xsd', description: 'xsd/$\u200b(zap).xsd' },
        { label: 'Check more values', kind: -1 },
        { label: 'Download $\u200b(zap)' },
      ],
    });
    workbench.disk.entries.set('/work/xsd/$(zap).xsd', { content: Buffer.from('<schema/>') });
    picker.accept(1);
    await closed;
    expect(workbench.activeEditor!.document.getText()).toBe('<schema/>');
  });

  test('runs an action', async () => {
    const { picker, requests } = await opened();
    picker.accept(3);
    await settle();
    expect(requests()).toMatchObject([{ command: 'xsdlens.fetchSchemas' }]);
  });

  test('offers trust first, where that is missing', async () => {
    const { workbench, picker, closed } = await opened(false);
    expect(picker.rows[3].label).toBe('Trust the workspace, so that schemas are read…');
    picker.accept(3);
    await closed;
    expect(workbench.commandsRun).toEqual([['workbench.trust.manage']]);
  });

  test('can be dismissed', async () => {
    const { picker, closed, requests } = await opened();
    picker.hide();
    await closed;
    expect(requests()).toEqual([]);
  });

  test('needs an XML document', async () => {
    const { workbench } = await openWindow();
    await workbench.run('xsdlens.showSchemas');
    expect(workbench.messageTexts).toEqual(['Open an XML document first']);
  });
});
