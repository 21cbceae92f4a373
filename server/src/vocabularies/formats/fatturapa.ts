import { below, bic, codeList, growingList, numbered, numerals, periodOf } from '../types/commerce.js';
import { matching, oneOf, range, restricted, text } from '../types/facets.js';
import type { FieldEntry, Vocabulary } from '../vocabulary.js';

const BY = 'FatturaPA';
const VERSIONS = [
  'http://ivaservizi.agenziaentrate.gov.it/docs/xsd/fatture/v1.*',
  'http://www.fatturapa.gov.it/sdi/fatturapa/v1.*',
];

/** Italy's ordinary and simplified invoices. */
export const fatturaPa: Vocabulary = {
  title: BY,
  namespaces: { f: VERSIONS, '': '' },
  roots: 'FatturaElettronica FatturaElettronicaSemplificata',
  fields: () =>
    below('f:FatturaElettronica*', [
      { type: oneOf('FPA12 FPR12 FSM10 1.0 1.1', 'string'), paths: '@versione' },
      ...periodOf({ type: 'date' }, 'DataInizioPeriodo', 'DataFinePeriodo'),
      { type: 'dateTime', keepsSpelling: true, paths: 'DataOra*' },
      { type: 'date', keepsSpelling: true, paths: '(Data*|RiferimentoData)' },
      { type: 'base64Binary', paths: 'Attachment' },
      ...numbers(),
      ...codes(),
      ...texts(),
    ]),
};

/** A number always has its point, and at least two decimals. */
function numbers(): FieldEntry[] {
  return [
    {
      type: matching('-?\\d{1,11}\\.\\d{2,8}', 'decimal'),
      paths: '(Prezzo*|RiferimentoNumero) DatiRiepilogo/Arrotondamento ScontoMaggiorazione/Importo',
    },
    {
      type: matching('-?\\d{1,11}\\.\\d{2}', 'decimal'),
      paths: `(Importo*|Imponibile*|Imposta|Arrotondamento|SpeseAccessorie|CapitaleSociale)
        (ScontoPagamentoAnticipato|PenalitaPagamentiRitardati)`,
    },
    {
      type: restricted('decimal', { maxInclusive: 100, pattern: '\\d{1,3}\\.\\d{2}' }),
      paths: '(Aliquota*|AlCassa|Percentuale)',
    },
    { type: matching('\\d{1,18}\\.\\d{2,8}', 'decimal'), paths: 'Quantita' },
    { type: matching('\\d{1,4}\\.\\d{1,2}', 'decimal'), paths: 'Peso*' },
    { type: range('integer', 1, 9999), paths: '(*NumeroLinea|NumeroColli)' },
    { type: range('integer', 0, 999), paths: '(GiorniTerminiPagamento|RiferimentoFase)' },
  ];
}

function codes(): FieldEntry[] {
  const counting = (prefix: string, last: number, paths: string) => ({
    ...growingList(BY, `${prefix}\\d{2}`, numbered(prefix, 1, last)),
    paths,
  });
  const exemptions = 'N1 N2 N2.1 N2.2 N3 N3.1 N3.2 N3.3 N3.4 N3.5 N3.6 N4 N5 N7';
  const reverseCharges = 'N6 N6.1 N6.2 N6.3 N6.4 N6.5 N6.6 N6.7 N6.8 N6.9';
  return [
    {
      ...growingList(BY, 'TD\\d{2}', `${numbered('TD', 1, 9)} ${numbered('TD', 16, 29)}`),
      paths: 'TipoDocumento',
    },
    { ...growingList(BY, 'N\\d(\\.\\d)?', `${exemptions} ${reverseCharges}`), paths: 'Natura' },
    counting('RF', 20, 'RegimeFiscale'),
    counting('MP', 23, 'ModalitaPagamento'),
    counting('TC', 22, 'TipoCassa'),
    counting('RT', 6, 'TipoRitenuta'),
    codeList('FPA12 FPR12 FSM10 SDI10 SDI11', 'FormatoTrasmissione'),
    codeList('TP01 TP02 TP03', 'CondizioniPagamento'),
    codeList('I D S', 'EsigibilitaIVA'),
    codeList('SC MG', 'Tipo'),
    codeList('SC PR AB AC', 'TipoCessionePrestazione'),
    codeList('CC TZ', 'SoggettoEmittente'),
    codeList('SU SM', 'SocioUnico'),
    codeList('LS LN', 'StatoLiquidazione'),
    codeList('SI', '(Art73|BolloVirtuale|Ritenuta)'),
    { type: matching('[A-Z][12O]?'), paths: 'CausalePagamento' },

    { type: numerals(5), paths: '(CAP|ABI|CAB)' },
    { type: matching('[A-Z0-9]{11,16}'), paths: '(CodiceFiscale|CFQuietanzante)' },
    { type: matching('[A-Z0-9]{6,7}'), paths: 'CodiceDestinatario' },
    {
      type: matching('[A-Z]{2}'),
      demands: [{ rule: 'country', by: BY }],
      allowsEmpty: true,
      paths: 'Nazione',
    },
    { type: matching('[A-Z]{2}'), paths: '(IdPaese|Provincia*|Ufficio)' },
    { type: matching('[A-Z]{3}'), demands: [{ rule: 'currency', by: BY }], paths: 'Divisa' },
    { type: matching('[A-Z]{3}'), paths: 'TipoResa' },
    { type: bic, paths: 'BIC' },
    {
      type: matching('[a-zA-Z]{2}\\d{2}[a-zA-Z0-9]{11,30}', 'string', 'IBAN'),
      demands: [{ rule: 'iban', by: BY }],
      paths: 'IBAN',
    },
  ];
}

/** Most text is limited to ASCII or to Latin-1, so a euro sign or a curly quote gets an invoice refused. */
function texts(): FieldEntry[] {
  const within = (characters: string) => (maxLength: number, paths: string) => ({
    type: restricted('normalizedString', { minLength: 1, maxLength, pattern: `[${characters}]*` }),
    paths,
  });
  const ascii = within('\\p{IsBasicLatin}');
  const latin = within('\\p{IsBasicLatin}\\p{IsLatin-1Supplement}');
  return [
    ascii(8, 'NumeroCivico'),
    ascii(10, '(ProgressivoInvio|UnitaMisura*|TipoDato|FormatoAttachment|AlgoritmoCompressione)'),
    ascii(12, '(Telefono|Fax)'),
    ascii(15, '(CodiceCIG|CodiceCUP)'),
    ascii(20, '(Numero|NumeroDDT|NumeroREA|IdDocumento|NumItem|RiferimentoAmministrazione)'),
    ascii(35, 'CodiceTipo'),
    ascii(60, '(CodicePagamento|NumeroIscrizioneAlbo)'),
    latin(60, '(Nome*|Cognome*|Comune|Indirizzo|AlboProfessionale|RiferimentoTesto)'),
    latin(80, '(Denominazione|IstitutoFinanziario|MezzoTrasporto)'),
    latin(100, '(RiferimentoNormativo|DescrizioneAttachment|CausaleTrasporto|CodiceCommessaConvenzione)'),
    latin(200, '(Causale|Beneficiario)'),
    latin(1000, '(Descrizione|ElementiRettificati)'),
    { type: text(1, 28), paths: 'IdCodice' },
    { type: text(1, 35), paths: 'CodiceValore' },
    { type: text(13, 17), paths: 'CodEORI' },
    { type: matching('.+@.+', 'normalizedString', 'e-mail address'), paths: '(Email|PECDestinatario)' },
  ];
}
