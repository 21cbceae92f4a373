import {
  AbstractMessageReader,
  type DataCallback,
  type Disposable,
  ErrorCodes,
  Message,
  type MessageReader,
  type MessageWriter,
  type ResponseMessage,
} from 'vscode-languageserver';

type LifeStage = 'new' | 'running' | 'shut down';

/** Time for the messages that came just before the input's end to be answered. */
const LAST_ANSWERS_MS = 100;

/** Lets through only the messages that LSP allows at each stage, which the library's connection does not enforce. */
export class Lifecycle extends AbstractMessageReader {
  private stage: LifeStage = 'new';

  constructor(
    private readonly reader: MessageReader,
    private readonly writer: MessageWriter,
    leave: (status: number) => void,
  ) {
    super();
    reader.onError((error) => this.fireError(error));
    reader.onClose(() => setTimeout(() => leave(this.stage === 'shut down' ? 0 : 1), LAST_ANSWERS_MS));
  }

  listen(deliver: DataCallback): Disposable {
    return this.reader.listen((message) => {
      if (this.tryAccept(message)) deliver(message);
    });
  }

  /** Answers a request that is out of turn with an error, and moves to the next stage otherwise. */
  private tryAccept(message: Message): boolean {
    if (Message.isNotification(message)) return this.stage === 'running' || message.method === 'exit';
    if (!Message.isRequest(message)) return true;
    const error = this.errorFor(message.method);
    if (error) void this.writer.write({ jsonrpc: '2.0', id: message.id, error } as ResponseMessage);
    else this.stage = message.method === 'shutdown' ? 'shut down' : 'running';
    return !error;
  }

  private errorFor(method: string): ResponseMessage['error'] {
    const invalid = (message: string) => ({ code: ErrorCodes.InvalidRequest, message });
    if (this.stage === 'shut down') return invalid('The server has been shut down');
    if (method === 'initialize')
      return this.stage === 'new' ? undefined : invalid('The server has been initialized already');
    return this.stage === 'new'
      ? { code: ErrorCodes.ServerNotInitialized, message: 'The server has not been initialized' }
      : undefined;
  }
}
