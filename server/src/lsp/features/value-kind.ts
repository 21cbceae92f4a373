import type { CancellationToken } from 'vscode-languageserver';
import type { ValueKind, ValueKindParams } from '../../../../shared/src/protocol.js';
import type { Literal } from '../../analysis/index.js';
import type { OpenDocument } from '../workspace/open-document.js';

const KINDS: Partial<Record<string, ValueKind>> = {
  base64Binary: 'base64',
  hexBinary: 'hex',
  dateTime: 'calendar',
  dateTimeStamp: 'calendar',
  date: 'calendar',
  time: 'calendar',
  duration: 'duration',
  dayTimeDuration: 'duration',
  yearMonthDuration: 'duration',
};
/** A count of seconds since 1970, or of finer units. */
const EPOCH = /^\s*-?\d{9,19}(\.\d+)?\s*$/;
const SAMPLE_LENGTH = 64;
const TYPED_KINDS: readonly ValueKind[] = ['base64', 'hex', 'calendar', 'duration'];
const LONGEST_SCREEN = 8192;

/** Which commands make sense here. It is asked at every move of the cursor, so no long value is read. */
export async function valueKindsAt(
  document: OpenDocument,
  { position, isCursor, visible }: ValueKindParams,
  token: CancellationToken,
): Promise<ValueKind[]> {
  const offset = document.offsetAt(position);
  if (isCursor) document.typing.movedTo(offset);
  const { literal, analysis } = await document.literalAt(offset, token, 'quick');
  if (literal) return [menuKindOf(literal)];
  if (!visible) return ['none'];
  const { start, end } = document.offsetsOf(visible);
  const shown = analysis.literalsIn(start, Math.min(end, start + LONGEST_SCREEN)).map(menuKindOf);
  return ['none', ...TYPED_KINDS.filter((kind) => shown.includes(kind))];
}

function menuKindOf(literal: Literal): ValueKind {
  const head = literal.head(SAMPLE_LENGTH);
  if (head.length < SAMPLE_LENGTH && head.trim() === '') return 'empty';
  const isPlain = literal.isLong || !literal.binding || literal.problem;
  const kind = KINDS[(isPlain ? literal.binding?.type.builtIn : literal.asXsd.builtIn) ?? ''];
  const isGuess = literal.binding?.source.kind === 'shape';
  return (!kind || isGuess) && EPOCH.test(head) ? 'epoch' : (kind ?? 'text');
}
