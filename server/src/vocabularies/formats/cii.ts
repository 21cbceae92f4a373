import { periodOf } from '../types/commerce.js';
import { narrower } from '../types/fields.js';
import { dateSyntax } from '../types/dates.js';
import { en16931 } from '../types/en-16931.js';
import { either } from '../types/xsd-types.js';
import type { FieldEntry, Vocabulary } from '../vocabulary.js';

const STANDARD = 'urn:un:unece:uncefact:data:standard';
const BY = 'Cross Industry Invoice';
const DATE = 'dt:(DateTimeString|DateString)';

/** Also ZUGFeRD, Factur-X, XRechnung and Order-X. As in UBL, each name ends with its type. */
export const cii: Vocabulary = {
  title: BY,
  namespaces: {
    '': `${STANDARD}:ReusableAggregateBusinessInformationEntity:*`,
    dt: [`${STANDARD}:UnqualifiedDataType:*`, `${STANDARD}:QualifiedDataType:*`],
  },
  fields: () => [...dates(), ...numbersAndCodes()],
};

function dates(): FieldEntry[] {
  const day = dateSyntax({ name: 'date', layout: 'YYYYMMDD[hhmm[ss]]', example: '20240531' });
  return [
    ...coded(101, 'YYMMDD', '240531'),
    ...coded(102, 'YYYYMMDD', '20240531'),
    ...coded(201, 'YYMMDDhhmm', '2405310930'),
    ...coded(203, 'YYYYMMDDhhmm', '202405310930'),
    ...coded(204, 'YYYYMMDDhhmmss', '20240531093000'),
    ...coded(205, 'YYYYMMDDhhmm[Offset]', '202405310930+0100'),
    ...coded(401, 'hhmm', '0930'),
    ...coded(402, 'hhmmss', '093000'),
    ...coded(602, 'YYYY', '2024'),
    ...coded(610, 'YYYYMM', '202405'),
    ...coded(616, 'YYYYWW', '202422'),
    { paths: `${DATE}[@format]` },
    {
      type: 'string',
      demands: [
        narrower(
          day,
          BY,
          'reads a date by its format code, such as format="102", and this has none',
          'which needs format="102" too',
        ),
      ],
      paths: DATE,
    },
    { type: 'dateTime', paths: 'dt:DateTime' },
    { type: 'date', paths: 'dt:Date' },
    // Only ZUGFeRD 1 has a value here.
    { type: either('date or dateTime', 'dateTime', 'date'), allowsEmpty: true, paths: 'IssueDateTime' },
  ];
}

/** A date in one of the formats of the UN code list 2379. */
function coded(format: number, layout: string, example: string): FieldEntry[] {
  const type = dateSyntax({ name: `date in format ${format}`, layout, example });
  const paths = `${DATE}[@format='${format}']`;
  const isDay = layout.startsWith('YYYYMMDD');
  const period = isDay ? periodOf({ type }, `StartDateTime/${paths}`, `EndDateTime/${paths}`, 2) : [];
  return [...period, { type, paths }];
}

function numbersAndCodes(): FieldEntry[] {
  // The rules for this syntax still list the Netherlands Antilles, and not yet South Sudan.
  const en = en16931({ moreCountries: 'AN', missingCountries: 'SS' });
  const amount = { rule: 'amount', by: BY } as const;
  return [
    {
      type: 'decimal',
      demands: [en.twoDecimals, amount],
      paths: `SpecifiedTradeSettlementHeaderMonetarySummation/*Amount
        SpecifiedTradeSettlementLineMonetarySummation/LineTotalAmount
        SpecifiedTradeAllowanceCharge/(ActualAmount|BasisAmount)
        ApplicableHeaderTradeSettlement/ApplicableTradeTax/(BasisAmount|CalculatedAmount)`,
    },
    { type: 'decimal', demands: [amount], paths: '*Amount' },
    { type: 'decimal', paths: '*Quantity *Measure *Numeric *Percent *Rate' },
    { type: 'boolean', paths: 'dt:Indicator' },
    { type: 'base64Binary', paths: '*BinaryObject' },

    {
      type: 'token',
      demands: [en.currency, { rule: 'currency', by: BY }],
      paths: '*Amount/@currencyID *CurrencyCode',
    },
    { type: 'token', demands: [en.country], paths: 'CountryID OriginTradeCountry/ID' },
    { type: 'token', demands: [en.paymentMeans], paths: 'SpecifiedTradeSettlementPaymentMeans/TypeCode' },
    { type: 'token', demands: [en.unit], paths: '(BilledQuantity|BasisQuantity)/@unitCode' },
    { type: 'token', demands: [{ rule: 'iban', by: BY }], paths: 'IBANID' },
  ];
}
