import { periodOf } from '../types/commerce.js';
import { en16931 } from '../types/en-16931.js';
import type { FieldEntry, Vocabulary } from '../vocabulary.js';

const UBL = 'urn:oasis:names:specification:ubl:schema:xsd';

/** UBL's naming rules end each name with its type, in every version from 2.0 on. */
export const ubl: Vocabulary = {
  title: 'UBL',
  namespaces: { '': `${UBL}:CommonBasicComponents-2`, cac: `${UBL}:CommonAggregateComponents-2` },
  fields() {
    const en = en16931();
    const amount = { rule: 'amount', by: 'UBL' } as const;
    const invoiceDate: Omit<FieldEntry, 'paths'> = { type: 'date', demands: [en.noTimezone] };
    return [
      ...periodOf(invoiceDate, 'StartDate', 'EndDate'),
      { ...invoiceDate, paths: 'IssueDate DueDate TaxPointDate ActualDeliveryDate' },
      { type: 'date', paths: '*Date' },
      { type: 'dateTime', keepsSpelling: true, paths: '*DateTime' },
      // A time's date is in another element, and some countries hash the time as it is written.
      { type: 'time', keepsSpelling: true, paths: '*Time' },

      // An item's price may have any number of decimals.
      { type: 'decimal', demands: [amount], paths: '*PriceAmount cac:Price/cac:AllowanceCharge/*Amount' },
      { paths: 'TimeAmount' },
      { type: 'decimal', demands: [en.twoDecimals, amount], paths: '*Amount' },
      { type: 'decimal', paths: '*Quantity *Measure *Numeric *Percent *Rate' },
      { type: 'boolean', paths: '*Indicator' },
      { type: 'base64Binary', paths: '*BinaryObject' },
      { type: 'language', paths: '*/@languageID' },

      {
        type: 'normalizedString',
        demands: [en.currency, { rule: 'currency', by: 'UBL' }],
        paths: '*Amount/@currencyID *CurrencyCode',
      },
      {
        type: 'normalizedString',
        demands: [en.country],
        paths: 'cac:(Country|OriginCountry)/IdentificationCode',
      },
      { type: 'normalizedString', demands: [en.documentType], paths: 'InvoiceTypeCode CreditNoteTypeCode' },
      { type: 'normalizedString', demands: [en.paymentMeans], paths: 'PaymentMeansCode' },
      {
        type: 'normalizedString',
        demands: [en.unit],
        paths: '(InvoicedQuantity|CreditedQuantity|BaseQuantity)/@unitCode',
      },
      {
        type: 'normalizedString',
        demands: [{ rule: 'iban', takesOtherAccounts: true, by: 'UBL' }],
        paths: 'cac:(PayeeFinancialAccount|PayerFinancialAccount)/ID',
      },
    ];
  },
};
