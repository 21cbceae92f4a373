import type { Outcome, RunCommandParams } from '../../../shared/src/protocol.js';
import type { Editor } from './fake/documents.js';
import type { Workbench } from './fake/workbench.js';
import { openWindow, range, settle, wait } from './window.js';

export const encode = (text: string) => Buffer.from(text).toString('base64');

/** A document with a line for each value: the name of its tab, and its text in base64. */
export const secrets = (values: Record<string, string>) =>
  Object.entries(values)
    .map(([name, text]) => `${name}: ${encode(text)}\n`)
    .join('');

/** A window whose server opens and saves the values of `secrets`. A ticket is a name, and the version it was made for. */
export async function windowWithTabs(prepare?: (workbench: Workbench) => unknown) {
  const window = await openWindow(prepare);
  const { workbench, server } = window;
  const serve = ({ uri, version, source, selections, tab }: RunCommandParams): Outcome => {
    const lines = (source?.text ?? workbench.documentAt(uri)!.getText()).split('\n');
    const line = tab
      ? lines.findIndex((each) => each.startsWith(`${tab.ticket.split('@')[0]}: `))
      : selections[0].start.line;
    if (!lines[line]) return { kind: 'refuse', message: 'The value has gone', isLost: true };
    const [fileName, value] = lines[line].split(': ');
    const ticket = `${fileName}@${version}`;
    const text = Buffer.from(value, 'base64').toString();
    if (tab?.text === undefined) return { kind: 'tab', id: 'id', fileName, text, isReadOnly: false, ticket };
    const edit = { range: range(line, fileName.length + 2, lines[line].length), newText: encode(tab.text) };
    return { kind: 'tabSaved', edits: tab.text === text ? [] : [edit], ticket: `${ticket} saved` };
  };
  server.answers['xsdlens/runCommand'] = serve;
  return {
    ...window,
    serve,
    /** Has the server ask before each save. */
    askFirst(question: Outcome) {
      server.answers['xsdlens/runCommand'] = (params: RunCommandParams) =>
        params.tab?.text !== undefined && !params.answers ? question : serve(params);
    },
    async openDecoded(origin: Editor, name: string) {
      workbench.focus(origin);
      origin.clickAfter(`${name}: `);
      await workbench.run('xsdlens.openDecoded');
      await settle();
      return workbench.activeEditor!;
    },
  };
}

/** A window with `secrets.yaml`, and beside it the tab of its one value, with the cursor at the end. */
export async function openTab(text: string, settings = {}, name = 'app.yaml') {
  const window = await windowWithTabs((workbench) => Object.assign(workbench.settings, settings));
  const origin = await window.workbench.openFile('secrets.yaml', secrets({ [name]: text }));
  const tab = await window.openDecoded(origin, name);
  tab.clickAt(Infinity);
  await wait(10_000);
  const stored = () => Buffer.from(origin.document.lineAt(0).text.split(': ')[1], 'base64').toString();
  return { ...window, origin, tab, stored };
}
