import type { Demand, Profile } from '../../typing/demands.js';
import { narrower } from './fields.js';
import { matching } from './facets.js';

const BY = 'EN 16931';

/** What the European standard for invoices asks of values, in UBL and CII alike. The names are of its rules. */
export function en16931({ moreCountries = '', missingCountries = '' } = {}) {
  const shaped = (pattern: string, why: string) => inProfile(narrower(matching(pattern, 'token'), BY, why));
  return {
    /** BR-DEC-01 to BR-DEC-28, and UBL-DT-01. */
    twoDecimals: inProfile({ rule: 'amount', decimals: 2, by: BY }),
    /** BR-CL-03 to BR-CL-05, with the withdrawn currencies that some release of the rules has. */
    currency: inProfile({
      rule: 'currency',
      refusesPast: true,
      also: 'ANG BGN BYR CUC HRK MRO SLL STD VEF ZWL',
      without: 'STN XAD',
      by: BY,
    }),
    /** BR-CL-14 and BR-CL-15, whose list has its own codes for Kosovo and Northern Ireland. */
    country: inProfile({
      rule: 'country',
      also: `1A XI ${moreCountries}`,
      without: `XK ${missingCountries}`,
      instead: 'XK=1A',
      by: BY,
    }),
    /** BR-CL-01. */
    documentType: shaped('\\d{2,3}', 'wants a document type from the UN list 1001, such as 380'),
    /** BR-CL-16. */
    paymentMeans: shaped(
      '[1-9]\\d?|Z[\\dZ]{2}',
      'wants a means of payment from the UN list 4461, such as 58',
    ),
    /** BR-CL-23. */
    unit: inProfile({ rule: 'unit', by: BY }),
    /** PEPPOL-EN16931-F001. CEN's own rules, and XRechnung's, let a timezone through. */
    noTimezone: inProfile(
      { rule: 'timezone', wants: 'forbidden', by: `Peppol's profile of ${BY}` },
      'Peppol',
    ),
  };
}

function inProfile(demand: Demand, profile: Profile = BY): Demand {
  return { ...demand, profile };
}
