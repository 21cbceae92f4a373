import type { BinaryType } from '../../../../shared/src/values/lexical/alphabets.js';
import { binaryFault, BinarySummary } from '../../../../shared/src/values/lexical/binary.js';
import { lengthRange } from '../bounds.js';
import { Screening } from '../simple-type.js';
import { LENGTH_FACETS, problemOf, type ValueSpace } from '../value-space.js';

export function binarySpace(type: BinaryType): ValueSpace {
  const isHex = type === 'hexBinary';
  const code = isHex ? 'invalid-hex' : 'invalid-base64';
  const summary = new BinarySummary(type);
  return {
    primitive: type,
    facetNames: LENGTH_FACETS,
    screener(limits) {
      const [min, max] = lengthRange(limits);
      return (codes, start, end) => {
        summary.reset();
        summary.add(codes, start, end, 0);
        const { octets } = summary;
        if (octets < min || octets > max) return Screening.Unsure;
        if (summary.isCanonical) return Screening.Clean;
        return summary.isValid ? Screening.NotCanonical : Screening.Unsure;
      };
    },
    lexicalRule: {
      code,
      accepts(codes, start, end) {
        summary.reset();
        summary.add(codes, start, end, 0);
        return summary.isValid;
      },
    },
    check: (text) => problemOf(code, binaryFault(text, type)),
    key: (text) => (isHex ? text.toUpperCase() : text.replaceAll(' ', '')),
    length: { unit: 'octet', of: (text) => BinarySummary.of(text, type).octets },
  };
}
