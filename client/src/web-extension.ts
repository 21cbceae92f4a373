// The extension in a browser: the server is a worker.
import { type ExtensionContext, Uri, workspace } from 'vscode';
import { BrowserMessageReader, BrowserMessageWriter, LanguageClient } from 'vscode-languageclient/browser';
import { start } from './wiring.js';

export { deactivate } from './wiring.js';

declare const Worker: new (url: string) => { terminate(): void };

export async function activate(context: ExtensionContext): Promise<void> {
  // Not every host lets a worker start from the extension's own URL.
  const bundle = await workspace.fs.readFile(Uri.joinPath(context.extensionUri, 'dist/web/server.js'));
  const url = URL.createObjectURL(new Blob([bundle.slice()], { type: 'text/javascript' }));
  let worker: InstanceType<typeof Worker> | undefined;
  const startServer = () => {
    worker?.terminate();
    worker = new Worker(url);
    return Promise.resolve({
      reader: new BrowserMessageReader(worker),
      writer: new BrowserMessageWriter(worker),
    });
  };
  await start(context, {
    isBrowser: true,
    newClient: (options) => new LanguageClient('xsdlens', 'xsdlens', startServer, options),
  });
}
