import { IGNORES_CONTENT, type ScanHandler } from './handler.js';
import { Scanner } from './scanner.js';
import { initialState } from './state.js';
import type { Tag } from './tag.js';
import type { TextSource } from './text-source.js';

const FIRST_STEP = 256;
const LARGEST_STEP = 256 << 10;

/** The first answer that `ask` gives for a start tag that begins before about `stop`. */
export function findInStartTags<Answer>(
  source: TextSource,
  stop: number,
  ask: (tag: Tag) => Answer | undefined,
): Answer | undefined {
  let answer: Answer | undefined;
  const handler: ScanHandler<void> = {
    ...IGNORES_CONTENT,
    startElement: (_cursor, tag) => void (answer ??= ask(tag)),
  };
  const scanner = new Scanner(source, handler);
  let state = initialState<void>(undefined);
  const end = Math.min(stop, source.length);
  for (
    let position = 0, size = FIRST_STEP;
    position < end && answer === undefined;
    size = Math.min(size * 2, LARGEST_STEP)
  ) {
    ({ end: position, state } = scanner.step(position, position + size, state));
  }
  return answer;
}
