const LONGEST_NAME_SHOWN = 60;

export function shortName(name: string): string {
  return name.length > LONGEST_NAME_SHOWN
    ? `${[...name.slice(0, LONGEST_NAME_SHOWN)].slice(0, -1).join('')}…`
    : name;
}

export function codePointName(codePoint: number): string {
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
}

export function forbiddenMessage(codePoint: number): string {
  const kind = codePoint < 0xa0 ? 'the control character ' : '';
  return `XML does not allow ${kind}${codePointName(codePoint)}`;
}

/** `where` is such as "inside a tag". */
export function cutOffMessage(where: string): string {
  return `The file ends ${where}`;
}
