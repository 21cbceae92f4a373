import type { Demand } from '../../typing/demands.js';
import { narrower } from './fields.js';
import { matching } from './facets.js';

const BY = 'EN 16931';

/** What the European standard for invoices asks of values, in UBL and CII alike. The names are of its rules. */
export function en16931() {
  const shaped = (pattern: string, why: string) => inProfile(narrower(matching(pattern, 'token'), BY, why));
  return {
    /** BR-DEC-01 to BR-DEC-28, and UBL-DT-01. */
    twoDecimals: inProfile({ rule: 'amount', decimals: 2, by: BY }),
    /** BR-CL-14 and BR-CL-15, whose list adds Kosovo and Northern Ireland. */
    country: inProfile({ rule: 'country', also: ['1A', 'XI'], by: BY }),
    /** BR-CL-01. */
    documentType: shaped('\\d{2,3}', 'wants a document type from the UN list 1001, such as 380'),
    /** BR-CL-16. */
    paymentMeans: shaped(
      '[1-9]\\d?|Z[\\dZ]{2}',
      'wants a means of payment from the UN list 4461, such as 58',
    ),
    /** BR-CL-23. */
    unit: shaped('[A-Z\\d]{2,3}', 'wants a unit from UN/ECE Recommendation 20 or 21, such as C62'),
    /** PEPPOL-EN16931-F001. CEN's own rules let a timezone through, so the message says who refuses it. */
    noTimezone: inProfile({ rule: 'timezone', wants: 'forbidden', by: `Peppol's profile of ${BY}` }),
  };
}

function inProfile(demand: Demand): Demand {
  return { ...demand, profile: BY };
}
