import { detach } from '../../../shared/src/text/detach.js';
import { isBinaryType } from '../../../shared/src/values/lexical/alphabets.js';
import { isCalendarType } from '../../../shared/src/values/lexical/calendar.js';
import { isDurationType } from '../../../shared/src/values/lexical/duration.js';
import { ConstrainedType, type Definition } from './constrained-type.js';
import { listOf } from './lists.js';
import type { SimpleType, XsdVersion } from './simple-type.js';
import { binarySpace } from './spaces/binaries.js';
import { booleanSpace } from './spaces/booleans.js';
import { calendarSpace } from './spaces/calendars.js';
import { decimalSpace } from './spaces/decimals.js';
import { durationSpace } from './spaces/durations.js';
import { floatSpace } from './spaces/floats.js';
import { languageSpace, xmlNamesSpace, qualifiedNameSpace } from './spaces/names.js';
import { ANY_SPACE, STRING_SPACE } from './spaces/strings.js';
import { uriSpace } from './spaces/uris.js';
import { unionOf } from './unions.js';
import type { ValueSpace, FacetLimit, FacetLimits } from './value-space.js';

/** The simple type with this name in the XML Schema namespace, if that version has one. */
export function builtInType(localName: string, version: XsdVersion): SimpleType | undefined {
  let type = known[version].get(localName);
  if (!type) {
    const definition =
      version === '1.0' && NEW_IN_1_1.includes(localName) ? undefined : define(localName, version);
    if (!definition) return undefined;
    type = new ConstrainedType(definition);
    known[version].set(detach(localName), type);
  }
  return type;
}

const known = { '1.0': new Map<string, SimpleType>(), '1.1': new Map<string, SimpleType>() };

const NEW_IN_1_1 = ['anyAtomicType', 'dateTimeStamp', 'dayTimeDuration', 'yearMonthDuration', 'error'];

const LIST_ITEMS = new Map([
  ['NMTOKENS', 'NMTOKEN'],
  ['IDREFS', 'IDREF'],
  ['ENTITIES', 'ENTITY'],
]);

const INTEGER_RANGES = new Map<string, { min?: bigint; max?: bigint }>([
  ['integer', {}],
  ['nonPositiveInteger', { max: 0n }],
  ['negativeInteger', { max: -1n }],
  ['nonNegativeInteger', { min: 0n }],
  ['positiveInteger', { min: 1n }],
  ['long', { min: -(2n ** 63n), max: 2n ** 63n - 1n }],
  ['int', { min: -(2n ** 31n), max: 2n ** 31n - 1n }],
  ['short', { min: -32768n, max: 32767n }],
  ['byte', { min: -128n, max: 127n }],
  ['unsignedLong', { min: 0n, max: 2n ** 64n - 1n }],
  ['unsignedInt', { min: 0n, max: 2n ** 32n - 1n }],
  ['unsignedShort', { min: 0n, max: 65535n }],
  ['unsignedByte', { min: 0n, max: 255n }],
]);

function define(writtenName: string, version: XsdVersion): Definition | undefined {
  const localName = detach(writtenName);
  const name = `xs:${localName}`;
  const limit = (facetName: string, value: bigint | undefined): FacetLimit | undefined =>
    value === undefined ? undefined : { name: facetName, value: String(value), builtInName: name };

  if (localName === 'error') return ConstrainedType.of(unionOf([], { name })).definition;
  const itemName = LIST_ITEMS.get(localName);
  if (itemName) {
    const list = ConstrainedType.of(listOf(builtInType(itemName, version)!, { name }));
    return { ...list.definition, limits: { minLength: limit('minLength', 1n) } };
  }
  const range = INTEGER_RANGES.get(localName);
  const space = range ? decimalSpace(name, false) : valueSpaceOf(localName, version);
  const limits: FacetLimits | undefined = range && {
    minInclusive: limit('minInclusive', range.min),
    maxInclusive: limit('maxInclusive', range.max),
  };
  const keepsSpace = localName === 'string' || space === ANY_SPACE;
  const whiteSpace = keepsSpace ? 'preserve' : localName === 'normalizedString' ? 'replace' : 'collapse';
  return space && { name, builtIn: localName, space, whiteSpace, limits };
}

function valueSpaceOf(localName: string, version: XsdVersion): ValueSpace | undefined {
  if (isCalendarType(localName)) return calendarSpace(localName, version);
  if (isDurationType(localName)) return durationSpace(localName);
  if (isBinaryType(localName)) return binarySpace(localName);
  switch (localName) {
    case 'anySimpleType':
    case 'anyAtomicType':
      return ANY_SPACE;
    case 'string':
    case 'normalizedString':
    case 'token':
      return STRING_SPACE;
    case 'anyURI':
      return uriSpace(version);
    case 'language':
      return languageSpace();
    case 'NMTOKEN':
    case 'Name':
      return xmlNamesSpace(localName, `xs:${localName}`);
    case 'NCName':
    case 'ID':
    case 'IDREF':
    case 'ENTITY':
      return xmlNamesSpace('NCName', `xs:${localName}`);
    case 'QName':
    case 'NOTATION':
      return qualifiedNameSpace(localName);
    case 'boolean':
      return booleanSpace();
    case 'decimal':
      return decimalSpace('xs:decimal', true);
    case 'float':
    case 'double':
      return floatSpace(localName, version);
    default:
      return undefined;
  }
}
