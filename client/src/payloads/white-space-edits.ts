/** Offsets are those of the text before the edit. */
export interface OffsetEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The edits, in order, that make `wanted` of a text that differs from it only in white space. */
export function whiteSpaceEdits(text: string, wanted: string): OffsetEdit[] {
  const gap = /\s*/y;
  const gapAt = (source: string, offset: number) => {
    gap.lastIndex = offset;
    return gap.exec(source)![0];
  };
  const edits: OffsetEdit[] = [];
  for (let here = 0, there = 0; here <= text.length; here++, there++) {
    if (here < text.length && text[here] === wanted[there]) continue;
    // An edit cannot start inside a CRLF.
    const back = text[here - 1] === '\r' ? 1 : 0;
    const [old, fresh] = [gapAt(text, (here -= back)), gapAt(wanted, (there -= back))];
    if (old !== fresh) edits.push({ start: here, end: here + old.length, text: fresh });
    here += old.length;
    there += fresh.length;
  }
  return edits;
}

/** Shifts `edits` to the text after `made`. An edit is dropped if `made` overlaps it or starts at its end. */
export function rebased(edits: readonly OffsetEdit[], made: readonly OffsetEdit[]): OffsetEdit[] {
  const inOrder = made.toSorted((a, b) => a.start - b.start);
  let [next, shift] = [0, 0];
  return edits.flatMap(({ start, end, text }) => {
    for (let each; (each = inOrder[next]) && each.end <= start && each.start < end; next++)
      shift += each.text.length - (each.end - each.start);
    const isTouched = next < inOrder.length && inOrder[next].start <= end;
    return isTouched ? [] : [{ start: start + shift, end: end + shift, text }];
  });
}

export function applied(text: string, edits: readonly OffsetEdit[]): string {
  const pieces = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text);
  return pieces.join('') + text.slice(edits.at(-1)?.end ?? 0);
}
