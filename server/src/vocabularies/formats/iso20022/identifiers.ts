import { numerals } from '../../types/commerce.js';
import { matching } from '../../types/facets.js';
import type { FieldEntry } from '../../vocabulary.js';

const BY = 'ISO 20022';

/** Names for accounts, banks, currencies and countries, which other standards define. */
export function identifiers(): FieldEntry[] {
  const shaped = (name: string, pattern: string) => matching(pattern, 'string', name);
  return [
    // In a search, these say which identifiers to return.
    { type: 'boolean', paths: 'any:OrgTp/any:(AnyBIC|LEI)' },
    {
      type: shaped('IBAN', '[a-zA-Z]{2}\\d{2}[a-zA-Z0-9]{1,30}'),
      demands: [{ rule: 'iban', by: BY }],
      paths: 'any:IBAN',
    },
    {
      type: shaped('BIC', '[A-Z0-9]{4}[A-Z]{2}[A-Z0-9]{2}([A-Z0-9]{3})?'),
      paths: 'any:(BIC|BICFI|AnyBIC|BICOrBEI) BEI',
    },
    { type: shaped('LEI', '[A-Z0-9]{18}\\d{2}'), paths: 'any:LEI' },
    { type: shaped('ISIN', '[A-Z0-9]{12}'), allowsEmpty: true, paths: 'any:ISIN' },
    {
      type: shaped(
        'UUID of version 4',
        '[a-f0-9]{8}-[a-f0-9]{4}-4[a-f0-9]{3}-[89ab][a-f0-9]{3}-[a-f0-9]{12}',
      ),
      paths: 'any:*UETR',
    },
    {
      type: shaped('currency code', '[A-Z]{3}'),
      demands: [{ rule: 'currency', by: BY }],
      paths: 'any:*/@Ccy Ccy CcyOfTrf SrcCcy TrgtCcy UnitCcy QtdCcy',
    },
    {
      type: shaped('country code', '[A-Z]{2}'),
      demands: [{ rule: 'country', by: BY }],
      paths: 'Ctry CtryOfBirth any:(CtryOfRes|CtryOfOpr)',
    },
    { type: shaped('phone number', '\\+\\d{1,3}-[0-9()+\\-]{1,30}'), paths: 'PhneNb MobNb FaxNb' },
    { type: numerals(8, 28), paths: 'PlainCardData/PAN' },
  ];
}
