import { either } from '../spellings/xsd-types.js';
import type { Vocabulary } from '../vocabulary.js';

const ISO = 'urn:iso:std:iso:20022:tech:xsd';
const SWISS = 'http://www.six-interbank-clearing.com/de';
const PAYMENTS = ['pain', 'pacs', 'camt', 'remt'];

export const iso20022: Vocabulary = {
  title: 'ISO 20022',
  namespaces: {
    '': [`${ISO}:*`, 'urn:swift:xsd:*', `${SWISS}/*`],
    pay: PAYMENTS.flatMap((area) => [`${ISO}:${area}.*`, `urn:swift:xsd:${area}.*`, `${SWISS}/${area}.*`]),
    head: `${ISO}:head.*`,
  },
  fields: [
    // Some of these names are also those of groups whose parts are all optional.
    { type: 'dateTime', paths: '(CreDtTm|FrDtTm|ToDtTm|AccptncDtTm) head:(CreDt|BizPrcgDt)' },
    { type: 'dateTime', allowsEmpty: true, paths: '*DtTm' },
    {
      type: 'date',
      paths: `BirthDt pay:(Dt|FrDt|ToDt|ActlDt|RltdDt|ReqdExctnDt|ReqdColltnDt|IntrBkSttlmDt|DtOfSgntr)
        pay:(ChqMtrtyDt|PoolgAdjstmntDt|FrstColltnDt|FnlColltnDt|TradActvtyCtrctlSttlmDt)`,
    },
    { type: 'gYearMonth', paths: 'pay:PlainCardData/pay:(FctvDt|XpryDt)' },
    { type: either('ISO date', 'date', 'dateTime', 'gYearMonth'), allowsEmpty: true, paths: 'pay:*Dt' },
    { type: either('ISO year or date', 'date', 'gYear'), paths: 'pay:Prd/pay:Yr' },
    { type: 'time', paths: 'pay:SttlmTmReq/pay:(CLSTm|TillTm|FrTm|RjctTm)' },
    { type: 'base64Binary', paths: 'pay:NclsdFile/pay:Nclsr InclBinryObjct' },
  ],
};
