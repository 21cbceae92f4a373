import type { Memento, Uri } from 'vscode';

/** What is kept of a tab across reloads. Its text is not: that is read from the document again. */
export interface TabRecord {
  /** The URI of the document that has the value. */
  readonly origin: string;
  readonly ticket: string;
  readonly isReadOnly: boolean;
  readonly mtime: number;
  readonly size: number;
}

const STORAGE_KEY = 'payloadTabs';
const MOST_RECORDS = 200;

export class TabRecords {
  constructor(private readonly storage: Memento) {}

  get(uri: Uri): TabRecord | undefined {
    return this.all[keyOf(uri)];
  }

  /** Past the limit, the least recently set record is dropped. */
  async set(uri: Uri, record: TabRecord): Promise<void> {
    const others = Object.entries(this.all).filter(([key]) => key !== keyOf(uri));
    await this.storage.update(
      STORAGE_KEY,
      Object.fromEntries([...others.slice(1 - MOST_RECORDS), [keyOf(uri), record]]),
    );
  }

  /** A document has been renamed, or a folder that it is in. */
  async renamed(from: Uri, to: Uri): Promise<void> {
    const entries = Object.entries(this.all);
    if (!entries.some(([, { origin }]) => isAtOrIn(origin, from))) return;
    const moved = entries.map(([key, record]) => {
      const origin = to.toString() + record.origin.slice(from.toString().length);
      return [key, isAtOrIn(record.origin, from) ? { ...record, origin } : record];
    });
    await this.storage.update(STORAGE_KEY, Object.fromEntries(moved));
  }

  private get all(): Record<string, TabRecord> {
    return this.storage.get(STORAGE_KEY, {});
  }
}

export function keyOf({ authority, path }: Uri): string {
  return authority + path;
}

export function isAtOrIn(origin: string, place: Uri): boolean {
  return `${origin}/`.startsWith(`${place.toString()}/`);
}
