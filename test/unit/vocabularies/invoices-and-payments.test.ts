import { describe, expect, it } from 'vitest';
import { checkText } from '../../../server/src/index.js';
import { findingsIn, itChecksMarkedValues } from './check.js';

const UBL = 'urn:oasis:names:specification:ubl:schema:xsd';
const UN = 'urn:un:unece:uncefact:data:standard';
const EN = 'urn:cen.eu:en16931:2017';
const IBAN = 'DE89370400440532013000';
const BROKEN_IBAN = 'DE89370400440532013100';

const ubl = (body, profile = 'other') =>
  `<i:Invoice xmlns:i="${UBL}:Invoice-2" xmlns="${UBL}:CommonBasicComponents-2" ` +
  `xmlns:a="${UBL}:CommonAggregateComponents-2"><CustomizationID>${profile}</CustomizationID>${body}</i:Invoice>`;
const cii = (body, profile = 'other') =>
  `<r:CrossIndustryInvoice xmlns:r="${UN}:CrossIndustryInvoice:100" xmlns:u="${UN}:UnqualifiedDataType:100" ` +
  `xmlns="${UN}:ReusableAggregateBusinessInformationEntity:100"><ID>${profile}</ID>${body}</r:CrossIndustryInvoice>`;
const iso = (body, message = 'pain.001.001.09') =>
  `<Document xmlns="urn:iso:std:iso:20022:tech:xsd:${message}">${body}</Document>`;
const fattura = (body) =>
  `<p:FatturaElettronica xmlns:p="http://ivaservizi.agenziaentrate.gov.it/docs/xsd/fatture/v1.2" versione="FPR12">${body}</p:FatturaElettronica>`;
const facturae = (body) =>
  `<f:Facturae xmlns:f="http://www.facturae.es/Facturae/2014/v3.2.1/Facturae">${body}</f:Facturae>`;
const nfe = (body) => `<NFe xmlns="http://www.portalfiscal.inf.br/nfe">${body}</NFe>`;
const ksef = (body) => `<Faktura xmlns="http://crd.gov.pl/wzor/2025/06/25/13775/">${body}</Faktura>`;
const cfdi = (attributes, body = '') =>
  `<Comprobante xmlns="http://www.sat.gob.mx/cfd/4" Version="4.0" ${attributes}>${body}</Comprobante>`;

/** `at('a/b', 'x')` is `<a><b>x</b></a>`. */
const at = (path, value) =>
  path.split('/').reduceRight((inner, name) => `<${name}>${inner}</${name}>`, value);
const day = (name, value) => at(name, `<u:DateTimeString format="102">${value}</u:DateTimeString>`);

describe.each(
  Object.entries({
    UBL: ubl(`<PayableAmount currencyID="EUR">«1234.50»</PayableAmount><InvoicedQuantity>«-2»</InvoicedQuantity>
      <Percent>«19»</Percent><ChargeIndicator>«false»</ChargeIndicator><Note languageID="«de-AT»">1,5</Note>
      <TimeAmount>two days</TimeAmount>`),
    CII: cii(`<GrandTotalAmount>«250.00»</GrandTotalAmount><BilledQuantity unitCode="H87">«3»</BilledQuantity>
      <ChargeIndicator><u:Indicator>«true»</u:Indicator></ChargeIndicator>${day('IssueDateTime', '«20240229»')}`),
    'ISO 20022': iso(`<NbOfTxs>«2»</NbOfTxs><CtrlSum>«25.5»</CtrlSum><BtchBookg>«true»</BtchBookg>
      <Amt><InstdAmt Ccy="«EUR»">«25.50»</InstdAmt></Amt><IBAN>«${IBAN}»</IBAN><BICFI>«COBADEFFXXX»</BICFI>
      <ChrgBr>«SLEV»</ChrgBr><SvcLvl><Cd>«SEPA»</Cd></SvcLvl><Ctry>«DE»</Ctry><AmdmntInd>«false»</AmdmntInd>
      <SplmtryData><Envlp><Own><Amt Ccy="points">many</Amt></Own></Envlp></SplmtryData>`),
    FatturaPA: fattura(`<Data>«2024-05-31»</Data><PrezzoUnitario>«-1.12345678»</PrezzoUnitario>
      <AliquotaIVA>«22.00»</AliquotaIVA><TipoDocumento>«TD24»</TipoDocumento><Natura>«N2.2»</Natura>
      <CAP>«00100»</CAP><Nazione/><Attachment>«QUJD»</Attachment>`),
    Facturae: facturae(`<IssueDate>«2024-05-31»</IssueDate><TotalAmount>«12.5»</TotalAmount>
      <TaxTypeCode>«01»</TaxTypeCode><CountryCode>«ESP»</CountryCode><Extensions><DueDate>soon</DueDate></Extensions>`),
    'NF-e': nfe(`<dhEmi>«2024-05-31T09:30:00-03:00»</dhEmi><dVenc>«2024-06-30»</dVenc><vProd>«10.50»</vProd>
      <vUnCom>«1.0500000000»</vUnCom><pICMS>«18»</pICMS><CNPJ>«12ABC34501DE35»</CNPJ><tpAmb>«2»</tpAmb><vol/>
      <verProc>São Paulo 1.0</verProc>`),
    KSeF: ksef(`<P_1>«2026-02-01»</P_1><P_13_1>«100.5»</P_13_1><P_12>«0 WDT»</P_12><P_16>«2»</P_16>
      <NIP>«1234563218»</NIP><P_2>FV/1/2026</P_2>`),
    CFDI: cfdi(
      'Fecha="«2024-05-31T09:30:00»" Total="«116.00»" Moneda="«MXN»" Sello="«QUJD»" TipoDeComprobante="«I»"',
      '<Emisor Rfc="«XAXX010101000»"/><Addenda><Own Fecha="ayer"/></Addenda>',
    ),
  }),
)('%s', (_, document) => itChecksMarkedValues([document]));

const verdicts = async (xml) =>
  (await findingsIn(xml))
    .filter(({ severity }) => severity === 'error' || severity === 'warning')
    .map(({ severity, code }) => `${severity} ${code}`);

describe('a value that gets a file refused', () => {
  it.each([
    ['error invalid-number', ubl(at('PayableAmount', '1.234,50'))],
    ['error invalid-number', iso('<InstdAmt Ccy="EUR"/>')],
    ['error facet-range', iso(at('InstdAmt', '-1.00'))],
    ['error facet-length', iso(at('EndToEndId', 'x'.repeat(36)))],
    ['error facet-length', iso('<Ustrd/>', 'pain.008.003.02')],
    ['error facet-enumeration', iso(at('CdtDbtInd', 'DEBIT'), 'camt.053.001.08')],
    ['error facet-pattern', fattura(at('PrezzoUnitario', '0'))],
    ['error facet-pattern', fattura(at('Descrizione', 'Buono da 5 €'))],
    ['error facet-pattern', fattura(at('TipoDocumento', 'TD1'))],
    ['error facet-pattern', nfe(at('vProd', '10.5'))],
    ['error facet-pattern', nfe(at('xNome', 'Loja '))],
    ['error facet-pattern', nfe(at('dhEmi', '2024-05-31T12:30:00Z'))],
    ['error facet-pattern', cfdi('Fecha="2024-05-31T09:30:00Z"')],
    ['error facet-pattern', ksef(at('P_15', '1.005'))],
    ['warning format-rule', fattura(at('TipoDocumento', 'TD99'))],
    ['warning format-rule', iso(at('IBAN', BROKEN_IBAN))],
    ['warning format-rule', ubl(at('a:PayeeFinancialAccount/ID', BROKEN_IBAN))],
    ['warning format-rule', cii(at('IBANID', BROKEN_IBAN))],
    ['warning format-rule', iso(at('Ctry', 'UK'))],
    ['warning format-rule', iso('<InstdAmt Ccy="GGP">1</InstdAmt>')],
    ['warning format-rule', ksef(at('KodWaluty', 'ZWG'))],
    ['warning format-rule', cfdi('Moneda="DEM"')],
    ['warning format-rule', cfdi('Moneda="BYN"')],
    ['error facet-pattern', cfdi('', '<Concepto ClaveUnidad="pza"/>')],
    ['warning format-rule', ubl(at('DocumentCurrencyCode', 'EURO'))],
    ['warning format-rule', iso(at('CtrlSum', '4312.6899999'))],
    ['warning format-rule', cii(at('DueDateDateTime/u:DateTimeString', '3 March 2025'))],
    ['warning unlikely-value', cii(at('ChargeAmount', '87.30000000000001'))],
    [
      'warning value-order',
      ubl(at('a:InvoicePeriod', at('StartDate', '2024-05-02') + at('EndDate', '2024-05-01'))),
    ],
    [
      'warning value-order',
      cii(at('BillingSpecifiedPeriod', day('StartDateTime', '20240502') + day('EndDateTime', '20240501'))),
    ],
  ])('%s in %s', async (verdict, xml) => {
    expect(await verdicts(xml)).toEqual([verdict]);
  });
});

describe('the rules of EN 16931', () => {
  it.each([
    [ubl, at('DocumentCurrencyCode', 'DEM')],
    [ubl, at('DocumentCurrencyCode', 'STN')],
    [cii, at('CountryID', 'SS')],
    [ubl, at('a:Country/IdentificationCode', 'XK')],
    [cii, '<BilledQuantity unitCode="PCS">1</BilledQuantity>'],
    [ubl, at('PayableAmount', '1.005')],
    [ubl, at('a:Country/IdentificationCode', 'MYS')],
    [ubl, '<InvoicedQuantity unitCode="pcs">1</InvoicedQuantity>'],
    [cii, at('SpecifiedTradeSettlementHeaderMonetarySummation/GrandTotalAmount', '1.000')],
    [cii, at('CountryID', 'Germany')],
  ])('hold only in an invoice that declares them (%#)', async (invoice, body) => {
    expect(await verdicts(invoice(body, EN))).toEqual(['warning format-rule']);
    expect(await verdicts(invoice(body))).toEqual([]);
  });

  it.each([
    [`${EN}#compliant#urn:fdc:peppol.eu:2017:poacc:billing:3.0`, ['warning format-rule']],
    [`${EN}#compliant#urn:xeinkauf.de:kosit:xrechnung_3.0`, []],
    [EN, []],
    ['other', []],
  ])('refuse a timezone in a date only under Peppol: %s', async (profile, wanted) => {
    const process = at('ProfileID', 'urn:fdc:peppol.eu:2017:poacc:billing:01:1.0');
    expect(await verdicts(ubl(process + at('IssueDate', '2024-05-31Z'), profile))).toEqual(wanted);
  });

  it.each([
    [at('a:Country/IdentificationCode', 'XK'), [['1A', false]]],
    [at('a:Country/IdentificationCode', 'xk'), [['1A', false]]],
    [at('a:Country/IdentificationCode', 'xi'), [['XI', true]]],
    [at('DocumentCurrencyCode', 'dem'), []],
    [at('DocumentCurrencyCode', 'eur'), [['EUR', true]]],
    ['<InvoicedQuantity unitCode="pcs">1</InvoicedQuantity>', [['H87', false]]],
  ])('offer only codes of their lists for %s', async (body, wanted) => {
    const [{ fixes }] = await checkText(ubl(body, EN));
    expect(fixes.map(({ text, safe }) => [text, safe])).toEqual(wanted);
  });

  it('leave prices, added countries and other account numbers alone', async () => {
    const body = [
      at('a:Price', at('PriceAmount', '0.1234') + at('a:AllowanceCharge/Amount', '0.0125')),
      at('a:Country/IdentificationCode', 'XI'),
      at('a:PayeeFinancialAccount/ID', '5402-9681'),
    ];
    expect(await verdicts(ubl(body.join(''), EN))).toEqual([]);
  });
});

describe('a sound value', () => {
  it.each([
    iso(at('CreDtTm', '2024-05-31T09:30:00.000+00:00'), 'pacs.008.001.08'),
    iso(at('SttlmTmReq/TillTm', '18:00:00+10:00'), 'pacs.008.001.08'),
    iso(at('LineItm/StartDtTm', '2024-05-31') + at('PurchsDtTm', '20240531093000'), 'cain.001.001.05'),
    iso(at('Ccy', '978') + at('Ctry', '276'), 'caaa.001.001.08'),
    ubl(at('IssueTime', '10:30:00-05:00')),
    ubl(at('DocumentCurrencyCode', 'HRK') + at('a:PayeeFinancialAccount/ID', 'NO12345678901'), EN),
    cii(at('CountryID', 'AN'), EN),
    ubl(at('a:Country/IdentificationCode', 'SS'), EN),
    iso(at('Ctry', 'XK')),
    ksef(at('KodWaluty', 'JEP') + at('NrRB', 'US1234567890')),
    cfdi('Moneda="XXX"'),
    cfdi('Moneda="ESD"', '<Concepto ClaveUnidad="Ohm"/><Concepto ClaveUnidad="Xyv"/>'),
    nfe(at('dhEmi', '2024-05-31T09:30:00+00:00')),
    fattura(at('DataOraRitiro', '2024-05-31T09:30:00.000+02:00')),
  ])('gets no finding, and no hint to respell it: %s', async (xml) => {
    expect(await checkText(xml, { hints: true })).toEqual([]);
  });

  it("in another format is not taken for an invoice's", async () => {
    expect(await verdicts(at('order', at('Quantita', 'tre') + at('TotalAmount', 'n/a')))).toEqual([]);
  });
});
