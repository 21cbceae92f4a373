/** A text without its marks, and the offsets of its cursor `‸` or its selection `«…»`. */
export function unmarked(marked: string) {
  const start = marked.search(/[‸«]/);
  const end = marked.includes('»') ? marked.indexOf('»') - 1 : start;
  return { text: marked.replace(/[‸«»]/g, ''), start, end };
}

export const textIn = (text: string, range?: { start: number; end: number }) =>
  range && text.slice(range.start, range.end);
