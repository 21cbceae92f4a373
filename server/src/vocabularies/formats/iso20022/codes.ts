import { codeList } from '../../types/commerce.js';
import { text } from '../../types/facets.js';
import type { FieldEntry } from '../../vocabulary.js';

/** The lists that are closed. ISO keeps the others outside its schemas, and only their length is known. */
export function codes(): FieldEntry[] {
  return [
    { type: 'boolean', paths: 'PmtRtrCrit/CdtDbtInd' },
    codeList('CRED DEBT BOTH', 'FlrLmt/CdtDbtInd'),
    codeList('CRDT DBIT', 'any:*CdtDbtInd'),
    codeList('DEBT CRED SHAR SLEV', 'ChrgBr Br'),
    codeList('CHK TRF DD TRA', '(PmtInf|OrgnlTxRef)/PmtMtd'),
    codeList('FRST RCUR FNAL OOFF RPRE', 'SeqTp'),
    codeList('HIGH NORM', 'PmtTpInf/InstrPrty'),
    codeList('URGT HIGH NORM', 'SttlmPrty'),
    codeList('INDA INGA COVE CLRG', 'SttlmInf/SttlmMtd'),
    codeList('RTGS RTNS MPNS BOOK', 'ClrChanl'),
    codeList('BOOK PDNG INFO FUTR', 'Ntry/Sts'),
    codeList('CODU COPY DUPL', 'CpyDplct CpyDplctInd GrpHdr/CpyInd'),
    codeList('ADDR PBOX HOME BIZZ MLTO DLVY', 'AdrTp AdrTp/Cd'),
    codeList('DOCT MADM MISS MIST MIKS', 'NmPrfx'),
    codeList('LETT MAIL PHON FAXX CELL ONLI', 'PrefrdMtd'),
    codeList('FAXI EDIC URID EMAL POST SMSM', 'RmtLctnMtd RmtLctnDtls/Mtd'),
    codeList('CCHQ CCCH BCHQ DRFT ELDR', 'ChqTp'),
    codeList('SPOT SALE AGRD', 'XchgRateInf/RateTp'),
    codeList('CRED DEBT BOTH', 'RgltryRptg/DbtCdtRptgInd'),
    { type: text(1, 35), paths: '(LclInstrm|Purp|Prtry|CorpActn)/Cd' },
    { type: text(1, 10), paths: '(Dtls|TaxRsn)/Cd' },
    { type: text(1, 5), paths: 'ClrSysId/Cd' },
    { type: text(1, 4), paths: 'Cd SubFmlyCd GrpSts PmtInfSts TxSts DtldSts' },
  ];
}

/** Names and references, which a bank refuses when they are empty or too long. */
export function texts(): FieldEntry[] {
  const upTo = (length: number, paths: string) => ({ type: text(1, length), paths });
  return [
    upTo(16, 'BldgNb PstBx PstCd'),
    upTo(
      35,
      `any:MsgId any:EndToEndId PmtInfId InstrId PmtId/TxId Refs/TxId MndtId BizMsgIdr MsgDefIdr BizSvc MsgNmId
        OrgnlMsgId OrgnlMsgNmId OrgnlPmtInfId OrgnlInstrId OrgnlEndToEndId OrgnlTxId OrgnlMndtId AcctSvcrRef
        NtryRef ClrSysRef CdtrRefInf/Ref RtrId StsId CxlId ChqNb MmbId CtrySubDvsn CityOfBirth PrvcOfBirth Issr
        (Stmt|Rpt|Ntfctn)/Id (SchmeNm|LclInstrm|SvcLvl|CtgyPurp|Purp|CdOrPrtry)/Prtry`,
    ),
    upTo(34, '*Acct/Id/Othr/Id'),
    upTo(70, 'AdrLine Dept SubDept Flr Room *Acct/Nm'),
    upTo(105, 'StsRsnInf/AddtlInf RtrRsnInf/AddtlInf CxlRsnInf/AddtlInf'),
    upTo(350, '(FinInstrmDtls|FndOrSubFndDtls|NmAndAdr)/Nm'),
    upTo(140, 'Nm Ustrd AddtlRmtInf StrtNm TwnNm BldgNm TwnLctnNm DstrctNm'),
    upTo(256, 'Othr/Id'),
    upTo(500, 'AddtlNtryInf AddtlTxInf AddtlStmtInf AddtlRptInf AddtlNtfctnInf'),
    upTo(2048, 'EmailAdr'),
  ];
}
