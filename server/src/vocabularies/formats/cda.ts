import { dateSyntax } from '../types/dates.js';
import { matching, oneOf } from '../types/facets.js';
import { either } from '../types/xsd-types.js';
import { period } from '../types/fields.js';
import type { Vocabulary } from '../vocabulary.js';

const TIMES = '(effectiveTime|time|birthTime|copyTime|expectedUseTime|useablePeriod|validTime)';
const INTERVALS = [TIMES, 'effectiveTime/phase', 'sdtc:expirationTime', "value[@xsi:type='IVL_TS']"];
/** The schema counts digits, and knows nothing of months or hours. */
const SCHEMA_TIME = /^(?:\d{1,8}|(?:\d{9,14}|\d{14}\.\d+)(?:[+-]\d{1,4})?)$/;

const ofIntervals = (child: string) => INTERVALS.map((path) => `${path}/${child}/@value`).join(' ');

/** Also C-CDA, and the other documents of HL7 version 3, which share its data types. */
export const cda: Vocabulary = {
  title: 'HL7 CDA',
  namespaces: {
    '': 'urn:hl7-org:v3',
    sdtc: 'urn:hl7-org:sdtc',
    xsi: 'http://www.w3.org/2001/XMLSchema-instance',
  },
  fields: () => {
    const time = dateSyntax({
      name: 'HL7 point in time',
      layout: 'YYYY[MM[DD[hh[mm[ss[.f]]][±hhmm]]]]',
      example: '20240531 or 20240531093000+0200',
      isTolerated: (text) => SCHEMA_TIME.test(text),
    });
    return [
      {
        type: time,
        paths: `${TIMES}/@value sdtc:(birthTime|deceasedTime|expirationTime)/@value
          value[@xsi:type='TS']/@value ${ofIntervals('center')}`,
      },
      ...period(
        { type: time },
        { name: 'interval', up: 1, start: ofIntervals('low'), end: ofIntervals('high') },
      ),
      {
        type: oneOf('true false'),
        paths: `*/@(negationInd|inversionInd|contextConductionInd|inclusive|institutionSpecified)
          (independentInd|preferenceInd|seperatableInd)/@value sdtc:(deceasedInd|multipleBirthInd)/@value
          value[@xsi:type='BL']/@value`,
      },
      {
        type: 'integer',
        paths: "ClinicalDocument/versionNumber/@value sequenceNumber/@value value[@xsi:type='INT']/@value",
      },
      {
        type: either('real number', 'decimal', 'double'),
        paths: `(doseQuantity|rateQuantity|quantity)/@value effectiveTime/(period|width)/@value
          value[@xsi:type='PQ']/@value value[@xsi:type='REAL']/@value`,
      },
      {
        type: matching(
          String.raw`[0-2](\.(0|[1-9][0-9]*))*|[0-9a-zA-Z]{8}(-[0-9a-zA-Z]{4}){3}-[0-9a-zA-Z]{12}|[A-Za-z][A-Za-z0-9\-]*`,
          'string',
          'OID or UUID',
        ),
        paths: '(id|setId|typeId|templateId)/@root */@codeSystem',
      },
      // The media type is that of the content once it has been inflated.
      { type: 'base64Binary', paths: "*[@representation='B64'][@compression]" },
      { type: 'base64Binary', declared: ['mediaType', '@mediaType'], paths: "*[@representation='B64']" },
    ];
  },
};
