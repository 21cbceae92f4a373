import type { CancellationToken } from 'vscode-languageserver';
import type { Outcome, RunCommandParams, TextEdit } from '../../../shared/src/protocol.js';
import type { PreviewOptions } from '../previews/index.js';
import type { LongRequest } from './progress.js';
import { Refusal } from './requests.js';
import type { OpenDocument } from './workspace/open-document.js';
import type { Workspace } from './workspace/workspace.js';
import { type Selected, selectedValues } from './selections/index.js';

export type Command = (invocation: Invocation) => Outcome | Promise<Outcome>;

/** One run of a command, with all that it may need. */
export class Invocation implements LongRequest {
  /** Missing for a file that is not XML. */
  readonly document: OpenDocument | undefined;
  /** Throws once the request is cancelled or the document has changed. */
  readonly check: () => void;

  constructor(
    readonly workspace: Workspace,
    readonly params: RunCommandParams,
    readonly token: CancellationToken,
  ) {
    this.document = params.texts ? undefined : workspace.get(params.uri);
    this.check = this.document?.guard(token) ?? (() => undefined);
  }

  get workDoneToken(): string | number | undefined {
    return this.params.workDoneToken;
  }

  /** The user's answer to the command's last question; missing until one has been asked. */
  get answer(): string | undefined {
    return this.params.answers?.at(-1);
  }

  get xmlDocument(): OpenDocument {
    if (!this.document) throw new Refusal('This command works in XML documents only');
    return this.document;
  }

  /** Gives the new file's URL. */
  temporaryFile(name: string, content: Uint8Array): Promise<string> {
    return this.workspace.host.temporaryFiles.create(name, [content]);
  }

  async values(word: RegExp): Promise<Selected[]> {
    const values = await selectedValues(this.params, this.document, word, this.token);
    this.check();
    return values;
  }

  async options(): Promise<PreviewOptions> {
    const settings = await this.workspace.configuration.settingsFor(this.params.uri);
    this.check();
    return { ...settings, now: new Date() };
  }

  /** The outcome of a command that edits single values, with what the user should know about it. */
  edited(edits: readonly TextEdit[], notes: readonly string[] = []): Outcome {
    const breaksSignature = edits.length > 0 && this.document?.current?.analysis.isSigned;
    const sentences = [...notes, ...(breaksSignature ? ["The edit breaks the document's signature"] : [])];
    return { kind: 'edit', edits, message: sentences.join('. ') || undefined };
  }
}
