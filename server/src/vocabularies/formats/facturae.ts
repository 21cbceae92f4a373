import { below, codeList, numbered, numerals, periodOf } from '../types/commerce.js';
import { matching, text } from '../types/facets.js';
import type { FieldEntry, Vocabulary } from '../vocabulary.js';

const BY = 'Facturae';

/** Spain's invoices, from version 3.1 on. */
export const facturae: Vocabulary = {
  title: BY,
  namespaces: {
    f: ['http://www.facturae.es/Facturae/*/Facturae', 'http://www.facturae.gob.es/formato/Versiones/*'],
    '': '',
  },
  roots: 'Facturae',
  fields: () =>
    below('f:Facturae', [
      // An extension holds anybody's elements.
      { paths: 'Extensions//*' },
      ...periodOf({ type: 'date' }, 'StartDate', 'EndDate'),
      { type: 'date', paths: '*Date' },
      ...numbers(),
      ...codes(),
      ...texts(),
    ]),
};

function numbers(): FieldEntry[] {
  return [
    {
      type: matching('-?\\d+\\.\\d{2}', 'decimal'),
      paths: '(InstallmentAmount|EquivalenceSurcharge|EquivalentInEuros|TotalFinancialExpenses)',
    },
    {
      type: matching('-?\\d+(\\.\\d{1,8})?', 'decimal'),
      paths: '(*Amount|*Rate|Total*|InvoiceTotal|UnitPriceWithoutTax)',
    },
    { type: 'double', paths: '(Quantity|SequenceNumber)' },
    { type: 'long', paths: 'InvoicesCount' },
  ];
}

function codes(): FieldEntry[] {
  const upTo = (last: number, paths: string) => codeList(numbered('', 1, last), paths);
  return [
    upTo(2, 'SpecialTaxableEventCode'),
    upTo(4, 'CorrectionMethod'),
    upTo(9, 'RoleTypeCode'),
    upTo(19, 'PaymentMeans'),
    upTo(29, 'TaxTypeCode'),
    upTo(36, 'UnitOfMeasure'),
    codeList(`${numbered('', 1, 16)} ${numbered('', 80, 85)}`, 'ReasonCode'),
    codeList('I L', 'Modality'),
    codeList('EM RE TE', 'InvoiceIssuerType'),
    codeList('F J', 'PersonTypeCode'),
    codeList('E R U', 'ResidenceTypeCode'),
    codeList('FC FA AF', 'InvoiceDocumentType'),
    codeList('OO OR OC CO CR CC', 'InvoiceClass'),
    codeList('ZIP GZIP NONE', 'AttachmentCompressionAlgorithm'),
    codeList('BASE64 BER DER NONE', 'AttachmentEncoding'),
    codeList('xml doc gif rtf pdf xls jpg bmp tiff html', 'AttachmentFormat'),
    { type: matching('3\\.\\d(\\.\\d)?'), allowsEmpty: true, paths: 'SchemaVersion' },
    { type: matching('[A-Z]{3}', 'string', 'code of three letters'), paths: '(CountryCode|*CurrencyCode)' },
    { type: matching('[a-z]{2}', 'string', 'language code'), paths: 'LanguageName' },
    { type: numerals(5), paths: '(PostCode|CnoCnae)' },
    { type: numerals(0, 10), paths: 'PartyIdentification' },
    { type: text(5, 34), demands: [{ rule: 'iban', by: BY }], paths: 'IBAN' },
    { type: text(11, 11), paths: 'BIC' },
  ];
}

function texts(): FieldEntry[] {
  const upTo = (length: number, paths: string) => ({ type: text(0, length), paths });
  return [
    { type: text(3, 30), paths: 'TaxIdentificationNumber' },
    upTo(10, 'CentreCode'),
    upTo(15, '(Telephone|TeleFax)'),
    upTo(20, '(InvoiceNumber|InvoiceSeriesCode|Province|ArticleCode|FileReference)'),
    upTo(20, '(*ContractReference|*TransactionReference)'),
    upTo(40, '(Name|*Surname|TradeName|ContactPersons)'),
    upTo(50, '(Town|PostCodeAndTown)'),
    upTo(60, '(ElectronicMail|WebAddress)'),
    upTo(70, 'BatchIdentifier'),
    upTo(80, '(Address|CorporateName)'),
    upTo(2500, '(*Description|*Information|*Reason)'),
  ];
}
