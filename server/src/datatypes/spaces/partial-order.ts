import type { ValueType } from '../../../../shared/src/values/atomic-value.js';
import { parseValue } from '../../../../shared/src/values/parse-value.js';
import type { XsdVersion } from '../simple-type.js';
import type { ValueSpace } from '../value-space.js';

/**
 * Equality and order as the value classes define them. A literal that is too large for its class is still
 * valid: it equals only the same literal, and is ordered by its `roughSeconds`.
 */
export function partialOrder(
  type: ValueType,
  xsdVersion: XsdVersion,
  roughSeconds: (text: string) => number,
): Pick<ValueSpace, 'key' | 'compare'> {
  const valueOf = (text: string) => {
    const result = parseValue(type, text, { xsdVersion });
    return result.ok ? result.value : undefined;
  };
  return {
    key: (text) => valueOf(text)?.mapKey() ?? text,
    compare(firstText, secondText) {
      const first = valueOf(firstText);
      const second = valueOf(secondText);
      if (!first || !second) return roughSeconds(firstText) - roughSeconds(secondText) || 0;
      const order = first.compareInSchemaOrder(second);
      return order === 'indeterminate' ? NaN : order;
    },
  };
}
