// The classes and enums of the `vscode` module. The numbers are those of @types/vscode.
import { posix } from 'node:path';

export const FileChangeType = { Changed: 1 };
export const FilePermission = { Readonly: 1 };
export const FileType = { Unknown: 0, File: 1, Directory: 2, SymbolicLink: 64 };
export const ProgressLocation = { Notification: 15 };
export const QuickPickItemKind = { Separator: -1 };
export const StatusBarAlignment = { Right: 2 };
export const TextDocumentChangeReason = { Undo: 1 };
export const TextDocumentSaveReason = { Manual: 1, AfterDelay: 2, FocusOut: 3 };
export const TextEditorRevealType = { InCenterIfOutsideViewport: 2 };
export const TextEditorSelectionChangeKind = { Keyboard: 1, Mouse: 2, Command: 3 };
export const UIKind = { Desktop: 1, Web: 2 };
export const ViewColumn = { Beside: -2 };

export class Disposable {
  constructor(readonly dispose: () => unknown) {}

  static from(...parts: { dispose(): unknown }[]) {
    return new Disposable(() => parts.forEach((part) => part.dispose()));
  }
}

export class EventEmitter<Event = void> {
  readonly listeners = new Set<(event: Event) => unknown>();
  readonly event = (listener: (event: Event) => unknown) => {
    const own = (event: Event) => listener(event);
    this.listeners.add(own);
    return new Disposable(() => this.listeners.delete(own));
  };

  fire(event: Event) {
    for (const listener of [...this.listeners]) listener(event);
  }
}

export class CancellationTokenSource {
  private readonly cancelled = new EventEmitter();
  readonly token = { isCancellationRequested: false, onCancellationRequested: this.cancelled.event };

  cancel() {
    this.token.isCancellationRequested = true;
    this.cancelled.fire();
  }
}

export class FileSystemError extends Error {
  static FileNotFound = (uri: Uri) => new FileSystemError(`FileNotFound: ${uri}`);
  static NoPermissions = (uri: Uri) => new FileSystemError(`NoPermissions: ${uri}`);
}

type UriParts = Partial<Pick<Uri, 'scheme' | 'authority' | 'path' | 'query' | 'fragment'>>;

export class Uri {
  readonly scheme: string = '';
  readonly authority: string = '';
  readonly path: string = '';
  readonly query: string = '';
  readonly fragment: string = '';

  static from(parts: UriParts): Uri {
    return Object.assign(new Uri(), parts);
  }

  static parse(text: string): Uri {
    const parts = /^([^:]+):(?:\/\/([^/?#]*))?([^?#]*)\??([^#]*)#?(.*)$/.exec(text)!;
    const [, scheme, authority, path, query, fragment] = parts.map((part) => decodeURIComponent(part ?? ''));
    return Uri.from({ scheme, authority, path, query, fragment });
  }

  static joinPath(base: Uri, ...segments: string[]): Uri {
    return base.with({ path: posix.join(base.path, ...segments) });
  }

  get fsPath() {
    return this.path.replace(/^\/(?=[a-z]:)/i, '');
  }

  with(parts: UriParts): Uri {
    return Uri.from({ ...this, ...parts });
  }

  toString() {
    const encode = (text: string) =>
      encodeURIComponent(text)
        .replaceAll('%2F', '/')
        .replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
    const host = this.authority || this.scheme === 'file' ? `//${this.authority.toLowerCase()}` : '';
    const rest = (this.query && `?${encode(this.query)}`) + (this.fragment && `#${encode(this.fragment)}`);
    return `${this.scheme}:${host}${encode(this.path)}${rest}`;
  }
}

export class Position {
  constructor(
    readonly line: number,
    readonly character: number,
  ) {}

  compareTo(other: Position) {
    return this.line - other.line || this.character - other.character;
  }

  isEqual(other: Position) {
    return this.compareTo(other) === 0;
  }

  translate(lines: number, characters: number) {
    return new Position(this.line + lines, this.character + characters);
  }
}

type Ends = [Position, Position] | [number, number, number, number];

function positionsOf(ends: Ends): Position[] {
  return ends.length === 2 ? ends : [new Position(ends[0], ends[1]), new Position(ends[2], ends[3])];
}

export class Range {
  readonly start: Position;
  readonly end: Position;

  constructor(...ends: Ends) {
    [this.start, this.end] = positionsOf(ends).toSorted((a, b) => a.compareTo(b));
  }

  get isEmpty() {
    return this.start.isEqual(this.end);
  }

  contains(position: Position) {
    return this.start.compareTo(position) <= 0 && this.end.compareTo(position) >= 0;
  }

  toJSON() {
    return [this.start, this.end];
  }
}

export class Selection extends Range {
  readonly anchor: Position;
  readonly active: Position;

  constructor(...ends: Ends) {
    super(...ends);
    [this.anchor, this.active] = positionsOf(ends);
  }
}

export class TextEdit {
  constructor(
    readonly range: Range,
    readonly newText: string,
  ) {}

  static replace = (range: Range, newText: string) => new TextEdit(range, newText);
}

export class WorkspaceEdit {
  readonly byUri = new Map<string, TextEdit[]>();

  get size() {
    return this.byUri.size;
  }

  replace(uri: Uri, range: Range, newText: string) {
    this.byUri.set(`${uri}`, [...(this.byUri.get(`${uri}`) ?? []), new TextEdit(range, newText)]);
  }
}

export class TabInputText {
  constructor(readonly uri: Uri) {}
}
