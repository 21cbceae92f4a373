import { followedBy } from '../../../../shared/src/lists.js';
import type { SimpleType } from '../../datatypes/simple-type.js';
import { readingOf, type DateReading } from '../fields.js';
import { Layout } from './layout.js';
import { LayoutType } from './layout-type.js';

/** XSD's own reader judges these types. Their layouts serve to take values apart, and to write them. */
const XSD_LAYOUTS = new Map(
  Object.entries({
    dateTime: 'XsdYear-MM-DDThh:mm:ss[.f][TZD]',
    dateTimeStamp: 'XsdYear-MM-DDThh:mm:ss[.f]TZD',
    date: 'XsdYear-MM-DD[TZD]',
    time: 'hh:mm:ss[.f][TZD]',
    gYearMonth: 'XsdYear-MM[TZD]',
    gYear: 'XsdYear[TZD]',
    gMonthDay: '--MM-DD[TZD]',
    gMonth: '--MM[TZD]',
    gDay: '---DD[TZD]',
  }),
);

const parsed = new Map<string, Layout>();
const layoutsByType = new WeakMap<SimpleType, readonly Layout[]>();

/** A valid value's fields, and the layouts to write others like it in: its own comes first. */
export interface WrittenDate {
  readonly date: DateReading;
  readonly layouts: readonly Layout[];
}

/** The layouts that a type's values are written in; none unless it, or a member of its union, is a date or a time. */
export function layoutsToWrite(type: SimpleType): readonly Layout[] {
  let layouts = layoutsByType.get(type);
  if (!layouts) layoutsByType.set(type, (layouts = findLayoutsToWrite(type)));
  return layouts;
}

function findLayoutsToWrite(type: SimpleType): readonly Layout[] {
  if (type instanceof LayoutType)
    return [type.syntax.layouts[0], ...type.syntax.accepted.flatMap(layoutsToWrite)];
  return type.memberTypes?.flatMap(layoutsToWrite) ?? xsdLayouts(type.builtIn);
}

export function layoutsToRead(type: SimpleType): readonly Layout[] {
  return followedBy(layoutsToWrite(type), type instanceof LayoutType ? type.syntax.layouts.slice(1) : []);
}

/** Takes a valid literal apart. Some schemas declare their dates as strings, which are then read as XSD dates. */
export function writtenDate(type: SimpleType, text: string): WrittenDate | undefined {
  const own = layoutsToRead(type);
  for (const layout of own.length > 0 ? own : ['dateTime', 'date'].flatMap(xsdLayouts)) {
    const fields = layout.read(text);
    if (fields) return { date: readingOf(fields), layouts: [layout, ...layoutsToWrite(type)] };
  }
  return undefined;
}

/** One layout for a calendar type, and none for any other. */
export function xsdLayouts(builtIn: string): Layout[] {
  const source = XSD_LAYOUTS.get(builtIn);
  if (source === undefined) return [];
  if (!parsed.has(builtIn)) parsed.set(builtIn, new Layout(source));
  return [parsed.get(builtIn)!];
}
