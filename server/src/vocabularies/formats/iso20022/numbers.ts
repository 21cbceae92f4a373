import { numerals } from '../../types/commerce.js';
import { narrower } from '../../types/fields.js';
import { digits, matching } from '../../types/facets.js';
import type { FieldEntry } from '../../vocabulary.js';

const BY = 'ISO 20022';

/** Amounts, counts, rates and indicators. */
export function numbers(): FieldEntry[] {
  const amount = { rule: 'amount', by: BY } as const;
  const money = digits(18, 5, 0);
  return [
    // These only look like amounts by their names.
    { paths: 'any:PurchsAmt' },
    { type: 'boolean', paths: 'any:(Tax*OnOrgnlAmt|MtchAmt)' },

    { type: digits(18, 17), demands: [amount], paths: 'TtlNetNtryAmt TtlNetNtry/Amt Sum' },
    { type: digits(18, 13, 0), paths: '(ChrgApld|ComssnApld|Val)/Amt' },
    { type: money, allowsEmpty: true, paths: 'LineDtls/Amt TaxAmt RfrdDocAmt' },
    {
      type: money,
      paths: `Amt *InstdAmt *IntrBkSttlmAmt DuePyblAmt RmtdAmt CdtNoteAmt TtlAmt TtlTaxAmt *TaxblBaseAmt
        TtlChrgsAndTaxAmt TtlIntrstAndTaxAmt CompstnAmt`,
    },
    { type: 'decimal', demands: [amount], allowsEmpty: true, paths: 'any:*Amt' },
    {
      type: digits(18, 17),
      demands: [amount, narrower(digits(18, 5), BY, 'has no amounts that could add up to this sum')],
      paths: '*CtrlSum',
    },
    { type: digits(18, 17), demands: [amount], paths: 'any:*CtrlSum' },

    { type: numerals(1, 15), paths: '*NbOfTxs any:NbOfItms NbOfNtries NbOfNotes' },
    { type: numerals(1, 5), paths: 'PgNb' },
    { type: matching('\\+?\\d{1,15}'), paths: 'Dt/NbOfDays' },
    { type: digits(18, 0), paths: 'ElctrncSeqNb LglSeqNb (Tax|TaxRmt)/SeqNb' },
    { type: digits(11, 10), paths: 'XchgRate PreAgrdXchgRate Pctg PctgRate' },
    { type: digits(18, 17), paths: 'Rate CntPerPrd PdctQty Unit' },
    // Some indicators are codes, and not true or false.
    { paths: 'DbtCdtRptgInd PrtlSttlmInd AddtlInfInd' },
    {
      type: 'boolean',
      paths: `*Ind BtchBookg PssblDplct Incl GrpCxl PmtInfCxl GrpRtr GrpRvsl PmtInfRvsl AmtModAllwd EarlyPmtAllwd
        GrntedPmtReqd CardPres CrdhldrPres OnLineCntxt`,
    },
  ];
}
