import { codeList, numerals } from '../types/commerce.js';
import { each } from '../types/fields.js';
import { matching, restricted, text } from '../types/facets.js';
import type { FieldEntry, Vocabulary } from '../vocabulary.js';

const DAY = '\\d{4}-\\d\\d-\\d\\d';
const SECOND = `${DAY}T\\d\\d:\\d\\d:\\d\\d`;
const OFFSET = '[+\\-]\\d\\d:00';

/** Brazil's invoices and their events. A name's first letters give its kind: v for a value, p for a percentage. */
export const nfe: Vocabulary = {
  title: 'NF-e',
  namespaces: { '': 'http://www.portalfiscal.inf.br/nfe' },
  fields: () => [
    // The register of taxpayers, the catalogue of products and some rare events give these names other types.
    { paths: 'infCons//* retConsGTIN//* itensAverbados//* tpModal indRet dVistoria' },
    ...dates(),
    ...identifiers(),
    ...codes(),
    ...numbers(),
    ...texts(),
    { type: 'base64Binary', paths: 'digVal docZip hashCSRT hashComprovante hashTentativaEntrega' },
  ],
};

/** The names that go on with a capital after these letters: `vProd`, but not `vol`. */
function ofKind(letters: string): string {
  return `(${[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((capital) => `${letters}${capital}*`).join('|')})`;
}

/** An offset is written in hours, and never as Z. */
function dates(): FieldEntry[] {
  return each({ keepsSpelling: true }, [
    { type: 'dateTime', paths: 'dhRecbto dhResp dhRetorno' },
    { type: matching(SECOND + OFFSET, 'dateTime', 'dateTime with an offset'), paths: 'dhEmi dhSaiEnt' },
    { type: matching(`${SECOND}(${OFFSET})?`, 'dateTime'), paths: 'dh*' },
    { type: matching(DAY, 'date'), paths: ofKind('d') },
    { type: matching('\\d\\d:\\d\\d:\\d\\d', 'time'), paths: 'hSaiEnt' },
    { type: 'gYearMonth', paths: 'competApur' },
  ]);
}

function numbers(): FieldEntry[] {
  const withDecimals = (count: string) => matching(`(0|[1-9]\\d{0,14})(\\.\\d{${count}})?`, 'decimal');
  return [
    { type: numerals(1, 15), paths: 'qVol qSelo' },
    { type: matching('\\d{1,15}(\\.\\d{1,3})?', 'decimal'), paths: 'vEncIni vEncFin' },
    { type: withDecimals('3'), paths: 'vol/(pesoL|pesoB)' },
    {
      type: withDecimals('2'),
      paths: `vBC* vICMS* vFCP* vIPI* vIBS* vCBS* vPIS vCOFINS vST vII vProd vNF vDesc* vFrete vSeg vOutro vPag
        vTroco vDup vOrig vLiq vTotTrib`,
    },
    { type: withDecimals('1,4'), paths: `${ofKind('p')} adRem* qCom qTrib` },
    { type: withDecimals('1,10'), paths: `${ofKind('v')} ${ofKind('q')} qtde` },
    { type: 'decimal', paths: 'latGPS longGPS' },
  ];
}

/** From 2026 a company's number may have letters, and so may the access keys that contain it. */
function identifiers(): FieldEntry[] {
  const shaped = (pattern: string, paths: string) => ({ type: matching(pattern), paths });
  return [
    shaped('([\\dA-Z]{12}\\d{2})?', 'CNPJ*'),
    shaped('\\d{6}[\\dA-Z]{12}\\d{26}', 'chNFe* refNFe* refCTe chaveAcesso'),
    { type: matching('NFe\\d{6}[\\dA-Z]{12}\\d{26}', 'ID'), paths: 'infNFe/@Id' },
    { paths: 'retEvento/infEvento/@Id' },
    { type: 'ID', paths: '*/@Id' },
    shaped('ISENTO|\\d{0,14}', 'IE IEST'),
    shaped('SEM GTIN|\\d{8}|\\d{12,14}|', 'cEAN*'),
    shaped('\\d{2}|\\d{8}', 'NCM'),
    shaped('[1-35-7]\\d{3}', 'CFOP'),
    shaped('0|[1-9]\\d{0,2}', 'serie'),
    shaped('[1-9]\\d{0,8}', 'nNF*'),
    shaped('[1-9]\\d{0,4}', 'det/@nItem nItem nAdicao nSeqAdic'),
    shaped('\\d\\d\\.\\d\\d|\\d{3,4}', 'cListServ'),
    shaped('[A-Z]{2}', 'UF*'),
    shaped('[A-Z]{2}\\d{4}', 'NVE'),
    shaped('[A-Z\\d]{6,7}', 'placa'),
    shaped('[A-Z\\d]{17}', 'chassi'),
    shaped('[A-F\\d]{8}(-[A-F\\d]{4}){3}-[A-F\\d]{12}', 'nFCI'),
    shaped('([!-ÿ]{8}|[!-ÿ]{10}|SEM CBENEF)?', 'cBenef* cCredPresumido'),
    shaped('\\d{11}|\\d{13}|ISENTO', 'cProdANVISA'),
    { type: matching('\\d{1,2}\\.\\d{0,2}', 'token'), paths: '*/@versao' },
    { type: matching('https?://.+|HTTPS?://.+', 'token'), paths: 'qrCode' },
  ];
}

/** The lists grow several times a year, so most codes are known by their number of digits alone. */
function codes(): FieldEntry[] {
  const digitCode = (fewest: number, most: number, paths: string) => ({
    type: numerals(fewest, most),
    paths,
  });
  return [
    codeList('0 1', 'tpNF indFinal indTot indSinc'),
    codeList('1 2', 'tpAmb tpIntegra indIncentivo'),
    codeList('1 2 3', 'idDest'),
    codeList('1 2 9', 'indIEDest'),
    codeList('Brasil BRASIL', 'enderEmit/xPais'),
    codeList('S N', 'indEscala'),
    codeList('N R', 'VIN'),
    codeList('01 02 04 2B 2C 2D 55 65', 'mod'),
    { type: matching('[A-Z][A-Z \\-]*'), paths: 'xServ' },
    { type: text(1, 2), paths: 'tpComb tpPint' },
    digitCode(1, 1, 'cDV orig modBC* modFrete finNFe procEmi CRT cRegTrib cSitNFe condVeic espVeic'),
    digitCode(6, 6, 'tpEvento* cClassTrib*'),
    digitCode(1, 2, `${ofKind('tp')} ${ofKind('ind')} motDes* motRedAdRem nSeqEvento cCorDENATRAN`),
    digitCode(2, 2, 'cUF* cOrgao* tPag tBand ano idCSRT'),
    digitCode(2, 3, 'CST* EXTIPI'),
    digitCode(3, 3, 'CSOSN'),
    digitCode(3, 4, 'cStat'),
    digitCode(1, 3, 'nBico nBomba nTanque nECF nTentativa lota'),
    digitCode(1, 4, 'cPais cMsg tMed'),
    digitCode(4, 4, 'AAMM anoFab anoMod'),
    digitCode(1, 6, 'nItemPed nCOO cMod'),
    digitCode(7, 7, 'cMun* CEST CNAE'),
    digitCode(8, 8, 'CEP cNF'),
    digitCode(8, 9, 'ISUF'),
    digitCode(9, 9, 'cProdANP'),
    digitCode(11, 11, 'CPF*'),
    digitCode(1, 14, 'fone'),
    digitCode(1, 15, 'idLote'),
    digitCode(15, 17, 'nProt* nRec'),
    digitCode(0, 21, 'CODIF nRE nRECOPI'),
    { type: numerals(1, 15, 'token'), paths: '*NSU */@NSU' },
  ];
}

/** Text is in Latin-1, on one line, and has no space at either end. */
function texts(): FieldEntry[] {
  const upTo = (maxLength: number, paths: string) => ({
    type: restricted('string', { minLength: 1, maxLength, pattern: '[!-ÿ]([ -ÿ]*[!-ÿ])?' }),
    paths,
  });
  return [
    upTo(3, 'cEnq'),
    upTo(4, 'cCor cilin dist pot'),
    upTo(6, 'uCom uTrib'),
    upTo(15, 'IM'),
    upTo(20, 'verProc verAplic nLote */@xCampo'),
    upTo(
      60,
      `xNome xFant xLgr nro xCpl xBairro xMun xPais xEnder xContato xPed xPag xTexto natOp cProd email esp marca
        nVol nFat nDup`,
    ),
    upTo(120, 'xProd'),
    upTo(256, 'xJust'),
    upTo(500, 'infAdProd'),
    upTo(1000, 'xCorrecao xMotivo'),
    upTo(2000, 'infAdFisco'),
    upTo(5000, 'infCpl'),
  ];
}
