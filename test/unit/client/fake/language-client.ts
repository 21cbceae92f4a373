// Stands in for vscode-languageclient. The test plays the server.
import { type CancellationTokenSource, Disposable, EventEmitter } from './types.js';

export const CloseAction = { DoNotRestart: 1, Restart: 2 };
export const ErrorAction = { Continue: 1, Shutdown: 2 };
export const MessageType = { Error: 1, Warning: 2, Info: 3, Log: 4 };
export const RevealOutputChannelOn = { Never: 4 };
export const ShowMessageNotification = { type: 'window/showMessage' };
export const State = { Stopped: 1, Running: 2, Starting: 3, StartFailed: 4 };
export const TransportKind = { stdio: 0 };
export const WorkDoneProgress = { type: '$/progress' };

export class BrowserMessageReader {
  constructor(readonly worker: unknown) {}
}
export class BrowserMessageWriter extends BrowserMessageReader {}

type Token = CancellationTokenSource['token'];
type Handler = (params: never, token: Token) => unknown;

interface Options {
  initializationOptions(): object;
  errorHandler: Record<'error' | 'closed', () => { action: number; handled?: boolean }>;
}

const overTheWire = (value: unknown) => (value === undefined ? undefined : JSON.parse(JSON.stringify(value)));

export class LanguageClient {
  static latest: LanguageClient;

  private readonly stateChanged = new EventEmitter();
  private readonly handlers = new Map<string, Handler>();
  readonly onDidChangeState = this.stateChanged.event;
  readonly id: string;
  readonly serverOptions: unknown;
  readonly options: Options;
  state = State.Stopped;

  /** The server's handlers of requests, by method. */
  readonly answers: Record<string, Handler> = {};
  /** What the server has been sent. */
  readonly received: { method: string; params: unknown }[] = [];
  /** The `initializationOptions` of each start. */
  readonly starts: object[] = [];
  /** What the last start gave, where the server's options are a function. */
  transports: unknown;
  failsTo?: 'start' | 'stop';

  constructor(id: string, ...rest: unknown[]) {
    this.id = id;
    [this.serverOptions, this.options] = rest.slice(-2) as [unknown, Options];
    LanguageClient.latest = this;
  }

  isRunning() {
    return this.state === State.Running;
  }

  async start() {
    if (this.isRunning()) return;
    this.enter(State.Starting);
    this.transports = await (typeof this.serverOptions === 'function' ? this.serverOptions() : undefined);
    if (this.failsTo === 'start') {
      this.enter(State.StartFailed);
      throw new Error('The server did not start');
    }
    this.starts.push(this.options.initializationOptions());
    this.enter(State.Running);
  }

  async stop() {
    if (!this.isRunning()) throw new Error("Client is not running and can't be stopped");
    this.enter(State.Stopped);
    if (this.failsTo === 'stop') throw new Error('Stopping the server timed out');
  }

  dispose() {
    return this.stop();
  }

  onRequest(method: string, handler: Handler) {
    this.handlers.set(method, handler);
    return new Disposable(() => this.handlers.delete(method));
  }

  onNotification(method: string, handler: Handler) {
    return this.onRequest(method, handler);
  }

  onProgress(type: string, token: string, handler: Handler) {
    return this.onRequest(`${type} ${token}`, handler);
  }

  async sendNotification(method: string, params?: unknown) {
    if (!this.isRunning()) throw new Error('Client is not running');
    this.received.push({ method, params: overTheWire(params) });
  }

  async sendRequest(method: string, params: unknown, token: Token) {
    await this.sendNotification(method, params);
    return overTheWire(await this.answers[method](overTheWire(params) as never, token));
  }

  /** The parameters of each such message that the server has been sent. */
  paramsOf<Params>(method: string) {
    return this.received.filter((each) => each.method === method).map(({ params }) => params as Params);
  }

  /** A request or a notification from the server. */
  async send(method: string, params: unknown) {
    return overTheWire(await this.handlers.get(method)?.(params as never, undefined as never));
  }

  async crash() {
    const result = this.options.errorHandler.closed();
    this.enter(State.Stopped);
    if (result.action === CloseAction.Restart) await this.start();
    return result;
  }

  private enter(state: number) {
    this.state = state;
    this.stateChanged.fire();
  }
}
