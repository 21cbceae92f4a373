import type { Demand } from '../../typing/demands.js';
import { matching, oneOf } from '../types/facets.js';
import { either } from '../types/xsd-types.js';
import { period } from '../types/fields.js';
import type { Vocabulary } from '../vocabulary.js';

const NAME = String.raw`[A-Za-z0-9\-_.!~*'()]+`;

const inUtcSeconds = (isFatal: boolean): Demand[] => [
  { rule: 'timezone', wants: 'utc', by: 'OAI-PMH', isFatal },
  { rule: 'whole-seconds', by: 'OAI-PMH', isFatal },
];

export const oaiPmh: Vocabulary = {
  title: 'OAI-PMH',
  namespaces: { '': 'http://www.openarchives.org/OAI/2.0/' },
  fields: () => {
    // A harvester sends datestamps back in its requests, which have only these two granularities.
    const datestamp = { type: either('OAI-PMH datestamp', 'dateTime', 'date'), demands: inUtcSeconds(true) };
    return [
      { ...datestamp, paths: '(datestamp|earliestDatestamp)' },
      ...period(datestamp, { name: 'request', up: 0, start: 'request/@from', end: 'request/@until' }),
      {
        type: 'dateTime',
        demands: inUtcSeconds(false),
        paths: 'responseDate resumptionToken/@expirationDate',
      },
      { type: 'positiveInteger', paths: 'resumptionToken/@completeListSize' },
      { type: 'nonNegativeInteger', paths: 'resumptionToken/@cursor' },
      {
        type: oneOf('Identify ListMetadataFormats ListSets GetRecord ListIdentifiers ListRecords'),
        paths: 'request/@verb',
      },
      {
        type: oneOf(`badArgument badResumptionToken badVerb cannotDisseminateFormat idDoesNotExist
          noMetadataFormats noRecordsMatch noSetHierarchy`),
        paths: 'error/@code',
      },
      { type: oneOf('deleted'), paths: 'header/@status' },
      { type: oneOf('2.0'), paths: 'protocolVersion' },
      { type: oneOf('no persistent transient'), paths: 'deletedRecord' },
      { type: oneOf('YYYY-MM-DD YYYY-MM-DDThh:mm:ssZ'), paths: 'granularity' },
      { type: matching(String.raw`\S+@\S+\.\S+`, 'token', 'email address'), paths: 'adminEmail' },
      { type: matching(NAME, 'token', 'metadata prefix'), paths: 'metadataPrefix request/@metadataPrefix' },
      { type: matching(`${NAME}(:${NAME})*`, 'token', 'set name'), paths: 'setSpec request/@set' },
    ];
  },
};
