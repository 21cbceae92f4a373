import type { Demand } from '../../typing/demands.js';
import { numerals } from '../types/commerce.js';
import { matching, oneOf, range, restricted, text } from '../types/facets.js';
import type { FieldEntry, Vocabulary } from '../vocabulary.js';

const BY = 'CFDI';
const SAT = 'http://www.sat.gob.mx';

/** The catalogue c_Moneda has a code of its own, keeps some that ISO has withdrawn, and lacks newer ones. */
const CURRENCY: Demand = {
  rule: 'currency',
  refusesPast: true,
  also: 'ESD ANG BGN BYR CUC HRK MRO NIC SLL STD UYP VEF ZWL',
  without: 'BYN MRU SLE STN UYW VED XAD XCG ZWG',
  by: BY,
};

/** Mexico's invoices, with their stamp and their record of payments. Up to 3.2, names start in lower case. */
export const cfdi: Vocabulary = {
  title: BY,
  namespaces: {
    '': [`${SAT}/cfd/3`, `${SAT}/cfd/4`, `${SAT}/TimbreFiscalDigital`, `${SAT}/Pagos`, `${SAT}/Pagos20`],
  },
  fields: () => [
    // An addendum holds anybody's elements.
    { paths: 'Addenda//@*' },
    {
      type: matching('\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d', 'dateTime', 'local time in whole seconds'),
      keepsSpelling: true,
      paths: '*/@(Fecha|FechaPago) TimbreFiscalDigital[@Version]/@FechaTimbrado',
    },
    { type: 'dateTime', keepsSpelling: true, paths: 'Comprobante/@fecha */@Fecha*' },
    { type: 'date', keepsSpelling: true, paths: 'InformacionAduanera/@fecha' },
    {
      type: 'base64Binary',
      keepsSpelling: true,
      paths: '*/@(Sello*|sello*|Certificado|certificado|CertPago)',
    },
    ...numbers(),
    ...codes(),
    ...texts(),
  ],
};

function numbers(): FieldEntry[] {
  return [
    {
      type: restricted('decimal', { minInclusive: 0, fractionDigits: 6 }),
      paths: `*/@(SubTotal|Descuento|Total*|Importe*|Base*|ValorUnitario|Cantidad|TasaOCuota*|Monto|MontoTotalPagos)
        */@(ImpPagado|ImpSaldo*|TipoCambioP|TipoCambioDR) Comprobante[@Version]/@TipoCambio`,
    },
    {
      type: restricted('decimal', { fractionDigits: 6 }),
      paths: '*/@(subTotal|descuento|total*|importe|valorUnitario|tasa)',
    },
    { type: 'decimal', paths: '*/@(cantidad|EquivalenciaDR)' },
    { type: range('integer', 1, 999), paths: '*/@NumParcialidad' },
    { type: 'short', paths: '*/@Año' },
  ];
}

/** The tax office's catalogues change often, so most codes are known by their shape alone. */
function codes(): FieldEntry[] {
  const shaped = (pattern: string, paths: string) => ({ type: matching(pattern, 'token'), paths });
  const digitCode = (length: number, paths: string) => ({ type: numerals(length, length, 'token'), paths });
  const hex = (length: number) => `[a-fA-F\\d]{${length}}`;
  return [
    digitCode(2, '*/@(FormaPago|FormaDePagoP|Exportacion|ObjetoImp*|TipoRelacion|Periodicidad|Meses)'),
    digitCode(3, '*/@(RegimenFiscal*|Impuesto*)'),
    digitCode(5, 'Comprobante[@Version]/@LugarExpedicion */@DomicilioFiscal*'),
    digitCode(8, '*/@ClaveProdServ'),
    digitCode(10, '*/@FacAtrAdquirente'),
    digitCode(20, '*/@NoCertificado*'),
    { type: text(20, 20, 'token'), paths: '*/@noCertificado*' },
    shaped('\\d\\.\\d', '*/@(Version|version)'),
    // Eight of the catalogue's units have lower-case letters.
    shaped('[A-Z\\d]{1,3}|Dx|Gd|Jo|Ohm|Ts|Tu|X1w|Xyv', '*/@ClaveUnidad'),
    shaped('[A-Z]{1,2}\\d{2}', '*/@UsoCFDI'),
    shaped('[A-Z]{3}', '*/@(MetodoPago|MetodoDePagoDR|ResidenciaFiscal)'),
    shaped('[A-Z&Ñ]{3,4}\\d{6}[A-Z\\d]{3}', '*/@Rfc*'),
    shaped([8, 4, 4, 4, 12].map(hex).join('-'), '*/@UUID'),
    {
      ...shaped('[A-Z]{3}', 'Comprobante[@Version]/@Moneda */@(MonedaP|MonedaDR)'),
      demands: [CURRENCY],
    },
    { type: matching('\\d{2}  \\d{2}  \\d{4}  \\d{7}'), paths: '*/@NumeroPedimento' },
    { type: oneOf('I E T N P'), paths: '*/@TipoDeComprobante' },
    { type: oneOf('ingreso egreso traslado'), paths: '*/@tipoDeComprobante' },
    { type: oneOf('Tasa Cuota Exento'), paths: '*/@TipoFactor*' },
    { type: oneOf('IVA ISR IEPS'), paths: '*/@impuesto' },
  ];
}

/** The bar separates the values in the text that is signed, so no value may have one. */
function texts(): FieldEntry[] {
  const upTo = (maxLength: number, paths: string) => ({
    type: restricted('token', { minLength: 1, maxLength, pattern: '[^|]*' }),
    paths,
  });
  return [
    upTo(20, '*/@Unidad'),
    upTo(25, '*/@Serie'),
    upTo(40, '*/@Folio'),
    upTo(100, '*/@NoIdentificacion'),
    upTo(300, '*/@Nombre*'),
    upTo(1000, '*/@(Descripcion|CondicionesDePago)'),
  ];
}
