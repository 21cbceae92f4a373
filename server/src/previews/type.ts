import type { Declaration, Facet, SimpleType } from '../datatypes/simple-type.js';
import type { Row } from './preview.js';
import { clipped } from '../../../shared/src/words.js';

const MOST_LISTED = 12;
const LONGEST_ITEM = 60;
const LONGEST_VALUE = 200;
const LONGEST_DOCUMENTATION = 600;

const FACET_LABELS: Partial<Record<string, string>> = {
  pattern: 'Pattern',
  length: 'Length',
  minLength: 'Least length',
  maxLength: 'Greatest length',
  minInclusive: 'At least',
  minExclusive: 'Above',
  maxInclusive: 'At most',
  maxExclusive: 'Below',
  totalDigits: 'Most digits',
  fractionDigits: 'Most decimals',
  explicitTimezone: 'Timezone',
  whiteSpace: 'White space',
  fixed: 'Fixed value',
};

interface TypePreview {
  /** What the type is made from, and its facets. */
  readonly rows: readonly Row[];
  /** From the schema, as plain text on one line. */
  readonly documentation: string | undefined;
}

/** `declaration` is the element's or attribute's own, whose documentation says more than its type's. */
export function previewType(type: SimpleType, declaration?: Declaration): TypePreview {
  const rows: Row[] = [];
  if (type.itemType) rows.push({ label: 'List of', value: type.itemType.name, isCode: true });
  else if (type.memberTypes)
    rows.push({ label: 'Union of', value: valueList(type.memberTypes.map(({ name }) => name)) });
  else if (type.builtIn !== 'anySimpleType' && type.name !== `xs:${type.builtIn}`) {
    rows.push({ label: 'Based on', value: `xs:${type.builtIn}`, isCode: true });
  }
  const documentation = declaration?.documentation || type.declaration?.documentation;
  return {
    rows: [...rows, ...facetRows(type.facets)],
    documentation: documentation ? clipped(documentation, LONGEST_DOCUMENTATION) : undefined,
  };
}

function facetRows(facets: readonly Facet[]): Row[] {
  const allowed = facets.filter(({ name }) => name === 'enumeration').map(({ value }) => value);
  const rows: Row[] = facets
    .filter(({ name }) => name !== 'enumeration')
    .slice(0, MOST_LISTED)
    .map(({ name, value }) => ({
      label: FACET_LABELS[name] ?? name,
      value: clipped(value, LONGEST_VALUE),
      isCode: true,
    }));
  return allowed.length === 0 ? rows : [{ label: 'One of', value: valueList(allowed) }, ...rows];
}

function valueList(values: readonly string[]): string {
  const shown = values.slice(0, MOST_LISTED).map((value) => clipped(value, LONGEST_ITEM) || '(empty)');
  return shown.join(', ') + (values.length > MOST_LISTED ? ` and ${values.length - MOST_LISTED} more` : '');
}
