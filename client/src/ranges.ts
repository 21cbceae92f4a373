// Between VS Code's own classes and the plain objects that go to and from the server.
import { type Position, Range, Selection } from 'vscode';
import type { Position as PlainPosition, Range as PlainRange } from '../../shared/src/protocol.js';

export function toRange({ start, end }: PlainRange): Range {
  return new Range(start.line, start.character, end.line, end.character);
}

export function toSelection({ start, end }: PlainRange): Selection {
  return new Selection(start.line, start.character, end.line, end.character);
}

export function plainPosition({ line, character }: Position): PlainPosition {
  return { line, character };
}

/** A `Range` would be sent as an array. */
export function plainRange({ start, end }: Pick<Range, 'start' | 'end'>): PlainRange {
  return { start: plainPosition(start), end: plainPosition(end) };
}
