import { describe, expect, it } from 'vitest';
import { NO_PREFIXES } from '../../../server/src/datatypes/index.js';
import {
  digits,
  list,
  matching,
  oneOf,
  range,
  restricted,
  text,
} from '../../../server/src/vocabularies/types/facets.js';
import { typeFor } from '../../../server/src/vocabularies/types/xsd-types.js';

describe('the types of a table', () => {
  it.each([
    [range('decimal', -90, 90), '-90', '90.1', 'facet-range'],
    [range('int', 0), '0', '-1', 'facet-range'],
    [digits(5, 2, 0), '123.45', '1.234', 'facet-digits'],
    [oneOf('up down'), ' down ', 'Down', 'facet-enumeration'],
    [oneOf(['1st Category']), '1st Category', '1st', 'facet-enumeration'],
    [text(1, 3), 'abc', 'abcd', 'facet-length'],
    [matching('[A-Z]{3}'), 'EUR', 'eur', 'facet-pattern'],
    [list(range('int', 1, 3)), '1 2 3', '1 4', 'facet-range'],
    [restricted('double', { maxExclusive: 360 }), '359.9', '360', 'facet-range'],
  ])('%# takes one value and refuses another', (reference, valid, invalid, code) => {
    const type = typeFor(reference, '1.1');
    expect(type.check(valid, NO_PREFIXES)).toBeUndefined();
    expect(type.check(invalid, NO_PREFIXES)?.code).toBe(code);
  });

  it('throws on a faulty facet, so that no table passes the tests with one', () => {
    expect(() => typeFor(matching('['), '1.1')).toThrow('pattern');
  });
});
