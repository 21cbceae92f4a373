// What tells a value from others with the same content: its key or its tag, and those that it stands under.
import type { LargeStringBuffer } from '../../../../shared/src/text/large-string-buffer.js';
import type { OffsetRange } from '../../analysis/index.js';
import type { WrittenTag } from '../../xml/start-tags.js';
import { tokensOf } from '../../xml/tokens.js';

export interface ValueName {
  /** For a tab: `password`, or `env-test`. It is empty where nothing names the value. */
  readonly title: string;
  /** The same wherever among its siblings the value stands, and however it is indented. */
  readonly label: string;
}

const LOOK_BACK = 8 << 10;
const LOOK_AHEAD = 1 << 10;
/** A longer attribute is data, which another tab may be changing. */
const LONGEST_NAME = 64;
/** Of an attribute, an element or a key whose value names what it stands in or before. */
const NAMING = /^(?:[\w.-]+:)?(?:id|key|name)$/i;
const KEY = /(?<![\p{L}\d_.-])([\p{L}\d_.-]+)["']?\s*[:=]/gu;
const NAMING_LINE = /^[\s{-]*["']?(?:id|key|name)["']?\s*[:=]\s*["']?([^"',]+)/i;

export function nameOfValue(text: LargeStringBuffer, { start, end }: OffsetRange, isXml: boolean): ValueName {
  const before = text.substring(Math.max(start - LOOK_BACK, 0), start);
  return isXml
    ? nameInXml(before, text.substring(end, Math.min(end + LOOK_AHEAD, text.length)))
    : nameInText(before);
}

interface Element {
  readonly name: string;
  readonly attributes: readonly (readonly [name: string, value: string])[];
  /** The text of its last `<key>` or `<name>` so far. */
  namingChild?: string;
}

/** The analysis keeps no attributes of open elements, so they are read from the text before the value. */
function nameInXml(before: string, after: string): ValueName {
  // The rest of the value's own tag may name the element too. The value itself is left out.
  const text = before + after;
  const place = before.length;
  const open: Element[] = [{ name: '', attributes: [] }];
  let attribute: string | undefined;
  for (const { kind, end, tag } of tokensOf(text)) {
    attribute = tag?.attributes.find(({ value }) => value.start <= place && place <= value.end)?.name.text;
    if (end > place && attribute === undefined) break;
    if (kind === 'end tag') {
      if (open.length > 1) open.pop();
      else open[0].namingChild = undefined;
    } else if (kind === 'start tag' || attribute !== undefined) {
      const name = tag!.name.text;
      const [content] = NAMING.test(name) ? before.slice(end).split('<', 1) : [];
      if (content !== undefined && content.length <= LONGEST_NAME) open.at(-1)!.namingChild = content.trim();
      open.push({ name, attributes: shortAttributes(text, tag!) });
    }
    if (end >= place) break;
  }
  const own = open.at(-1)!;
  const given = open
    .slice(-2)
    .map(
      (each) => each.attributes.find(([name, value]) => NAMING.test(name) && value)?.[1] ?? each.namingChild,
    )
    .findLast(Boolean);
  return {
    title: [own.name.replace(/^.*:/, ''), given].filter(Boolean).join('-'),
    // How far the root is depends on all that stands between, so only the nearest ancestors count.
    label: JSON.stringify([
      attribute ?? '',
      ...open.slice(-4).filter((each) => each === own || isDistinctive(each)),
    ]),
  };
}

function isDistinctive({ attributes, namingChild }: Element): boolean {
  return attributes.length > 0 || namingChild !== undefined;
}

function shortAttributes(text: string, { attributes }: WrittenTag): Element['attributes'] {
  return attributes
    .map(({ name, value }) => [name.text, text.slice(value.start, value.end)] as const)
    .filter(([name, value]) => value.length <= LONGEST_NAME && !name.startsWith('xmlns'));
}

/** JSON, YAML and their like: the key on the value's line, and the lines above that are indented less. */
function nameInText(before: string): ValueName {
  const lines = before.split(/\r\n?|\n/);
  const own = lines.pop()!;
  const keyOf = (line: string) => [...line.replace(/\bdata:.*/, '').matchAll(KEY)].at(-1)?.[1];
  const indentOf = (line: string) => /^[\s-]*/.exec(line)![0].length;
  const keys = [keyOf(own)];
  const given = NAMING_LINE.exec(lines.at(-1) ?? '')?.[1].trim();
  const isNamed = given !== undefined && indentOf(lines.at(-1)!) === indentOf(own);
  let indent = indentOf(own);
  for (const line of lines.reverse()) {
    const isSection = /^\[.+\]\s*$/.test(line);
    if (!isSection && (line.trim() === '' || indentOf(line) >= indent)) continue;
    keys.push(isSection ? line.trim() : /^[\s-]*["']?([^\s"':=]+)["']?\s*[:=]/.exec(line)?.[1]);
    if (isSection) break;
    indent = indentOf(line);
  }
  const key = keys.find(Boolean);
  // A key such as `value` says less than the `name` above it.
  const name = isNamed && /^(?:value|data|content)$/i.test(key ?? '') ? given : undefined;
  return { title: name ?? key ?? '', label: JSON.stringify([name, ...keys]) };
}
