import type { Demand } from '../../typing/demands.js';
import { dateSyntax } from '../types/dates.js';
import { oneOf } from '../types/facets.js';
import { narrower, period } from '../types/fields.js';
import type { FieldEntry, TypeReference, Vocabulary } from '../vocabulary.js';

const OASIS = 'urn:oasis:names:tc:emergency:cap';
const [V10, V11, V12] = ['http://www.incident.com/cap/1.0', `${OASIS}:1.1`, `${OASIS}:1.2`];

/** The Common Alerting Protocol. */
export const cap: Vocabulary = {
  title: 'CAP',
  namespaces: { '': [V10, V11, V12], v10: V10, v11: V11, v12: V12 },
  fields: () => {
    const numericOffset = narrower(
      capTime('YYYY-MM-DDThh:mm:ss[.f]±hh:mm'),
      'CAP',
      'needs a numeric offset with every time',
    );
    return [
      ...times('v12', capTime('YYYY-MM-DDThh:mm:ss±hh:mm')),
      // The schema of 1.1 allows any dateTime, and only its text asks for more.
      ...times('v11', 'dateTime', [numericOffset]),
      ...times('v10', 'dateTime'),
      { type: oneOf('Actual Exercise System Test Draft'), paths: 'alert/status' },
      { type: oneOf('Alert Update Cancel Ack Error'), paths: 'alert/msgType' },
      { type: oneOf('Public Restricted Private'), paths: 'alert/scope' },
      { type: 'language', allowsEmpty: true, paths: 'info/language' },
      {
        type: oneOf('Geo Met Safety Security Rescue Fire Health Env Transport Infra CBRNE Other'),
        paths: 'info/category',
      },
      {
        type: oneOf('Shelter Evacuate Prepare Execute Avoid Monitor Assess AllClear None'),
        paths: 'info/responseType',
      },
      { type: oneOf('Immediate Expected Future Past Unknown'), paths: 'info/urgency' },
      { type: oneOf('Extreme Severe Moderate Minor Unknown'), paths: 'info/severity' },
      {
        type: oneOf(['Observed', 'Very Likely', 'Likely', 'Possible', 'Unlikely', 'Unknown']),
        paths: 'info/certainty',
      },
      { type: 'integer', paths: 'resource/size' },
      { type: 'decimal', paths: 'area/v12:(altitude|ceiling)' },
    ];
  },
};

function capTime(layout: string): TypeReference {
  return dateSyntax({
    name: 'CAP time',
    layout,
    example: '2024-05-31T09:30:00+02:00',
    readsAs: ['dateTime'],
  });
}

function times(prefix: string, type: TypeReference, demands?: readonly Demand[]): FieldEntry[] {
  const time = { type, demands, keepsSpelling: true };
  return [
    { ...time, paths: `alert/${prefix}:sent info/${prefix}:onset` },
    ...period(time, {
      name: 'info',
      up: 1,
      start: `info/${prefix}:effective`,
      end: `info/${prefix}:expires`,
    }),
  ];
}
