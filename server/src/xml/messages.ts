const LONGEST_NAME_SHOWN = 60;

export function shortName(name: string): string {
  return name.length > LONGEST_NAME_SHOWN
    ? `${[...name.slice(0, LONGEST_NAME_SHOWN)].slice(0, -1).join('')}…`
    : name;
}

export function codePointName(codePoint: number): string {
  return `U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}`;
}

const CUT_OFF = 'The file ends ';

/** `where` is such as "inside a tag". */
export function cutOffMessage(where: string): string {
  return CUT_OFF + where;
}

export function saysCutOff(message: string): boolean {
  return message.startsWith(CUT_OFF);
}
