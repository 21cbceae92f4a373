import { periodOf } from '../../types/commerce.js';
import { each } from '../../types/fields.js';
import { either } from '../../types/xsd-types.js';
import type { FieldEntry } from '../../vocabulary.js';

/** Usage guidelines prescribe how an offset is spelled (SWIFT's CBPR+ refuses Z), so every spelling is kept. */
export function dates(): FieldEntry[] {
  const anyDate = either('ISO date', 'date', 'dateTime', 'gYearMonth');
  return each({ keepsSpelling: true }, [
    // These only look like dates by their names.
    { paths: 'any:PurchsDtTm any:NotSpcfdDt any:TtlAmtYrToDt' },
    { paths: 'any:(RtrCrit|SmlSetRtrCrit)/any:*Dt any:(RstrctdOnDt|Mtch*Dt)' },
    { type: 'date', paths: 'any:LineItm/any:StartDtTm' },
    { type: 'gYearMonth', paths: 'PlainCardData/(FctvDt|XpryDt)' },
    { type: anyDate, allowsEmpty: true, paths: 'XpryDt FctvDt' },
    { paths: 'any:(XpryDt|FctvDt|TknXpryDt)' },

    ...periodOf({ type: 'dateTime' }, 'any:FrDtTm', 'any:ToDtTm'),
    ...periodOf({ type: 'date' }, 'FrDt', 'ToDt'),
    ...periodOf({ type: 'date' }, 'FrstColltnDt', 'FnlColltnDt'),
    {
      type: 'dateTime',
      paths: 'any:(CreDtTm|AccptncDtTm) DtTm (AppHdr|Rltd)/CreDt BizPrcgDt QtnDt DtOfVrfctn',
    },
    {
      type: 'date',
      paths: `any:BirthDt Dt ActlDt RltdDt ReqdExctnDt ReqdColltnDt IntrBkSttlmDt DtOfSgntr ChqMtrtyDt
        PoolgAdjstmntDt TradActvtyCtrctlSttlmDt`,
    },
    // Some of these names are also those of groups whose parts are all optional.
    { type: 'dateTime', allowsEmpty: true, paths: 'any:*DtTm any:*TmStmp' },
    { type: anyDate, allowsEmpty: true, paths: 'any:*Dt' },
    { type: either('ISO year or date', 'date', 'gYear'), paths: 'Prd/Yr' },
    { type: 'time', paths: 'SttlmTmReq/(CLSTm|TillTm|FrTm|RjctTm)' },
  ]);
}
