import { dateSyntax, PARTIAL_DATES } from '../types/dates.js';
import { period } from '../types/fields.js';
import type { Vocabulary } from '../vocabulary.js';

const OMISSIONS = { lacksYearZero: true, lacksHour24: true };

const date = dateSyntax({
  ...OMISSIONS,
  name: 'FHIR date',
  layout: 'YYYY[-MM[-DD]]',
  example: '2024, 2024-05 or 2024-05-31',
  readsAs: PARTIAL_DATES.slice(1),
});
const dateTime = dateSyntax({
  ...OMISSIONS,
  name: 'FHIR dateTime',
  layout: 'YYYY[-MM[-DD[[Thh:mm:ss[.f]]TZD]]]',
  example: '2024-05 or 2024-05-31T09:30:00+02:00',
  readsAs: PARTIAL_DATES,
});
const instant = dateSyntax({
  ...OMISSIONS,
  name: 'FHIR instant',
  layout: 'YYYY-MM-DDThh:mm:ss[.f]TZD',
  example: '2024-05-31T09:30:00+02:00',
  readsAs: ['dateTime'],
});
const time = dateSyntax({
  ...OMISSIONS,
  name: 'FHIR time',
  layout: 'hh:mm:ss[.f]',
  example: '09:30:00',
  readsAs: ['time'],
});

/** FHIR keeps every value in an attribute of that name. */
const values = (elements: string) => elements.replace(/\S+/g, '$&/@value');

const periodIn = (elements: string) => {
  const endpoint = (name: string) => values(elements.replace(/\S+/g, `$&/${name}`));
  return { name: 'period', up: 1, start: endpoint('start'), end: endpoint('end') };
};

/** Elsewhere, a start and an end may be places in a genetic sequence. */
const PERIODS = `(period|*Period|during|validity|planningHorizon|bounds|applies|active|duration)
  (whenUsed|whenPrepared|fulfillmentTime|dateRange|effectiveDate|employmentImpacted|hospitalization)`;

export const fhir: Vocabulary = {
  title: 'FHIR',
  namespaces: { '': 'http://hl7.org/fhir' },
  // The digits that are written say how precise a value is, and its offset is the local time of an event.
  fields: () => [
    { paths: 'TerminologyCapabilities/lockedDate/@value' },
    {
      type: instant,
      keepsSpelling: true,
      paths: values(`*Instant meta/lastUpdated Subscription/end
        (signature|*Signature)/when (ifModifiedSince|indexed|lastSystemChange|calculatedAt)`),
    },
    ...period({ type: instant, keepsSpelling: true }, periodIn('(Appointment|AppointmentResponse|Slot)')),
    {
      type: date,
      keepsSpelling: true,
      paths: values('(birthDate|valueDate|answerDate|approvalDate|lastReviewDate)'),
    },
    {
      type: dateTime,
      keepsSpelling: true,
      paths:
        values(`(*DateTime|*Date|date|dateTime|time|timestamp|created|creation|issued|recorded|recordedOn)
        (authored|authoredOn|authoringTime|completionTime|effectiveTime|receivedTime|sent|received|started)
        (dateAccessed|dateAsserted|dateEnded|dateOf*|dateRecorded|dateSent|dateWritten|detected|expiry)
        (lastModified|lastUpdated|lastOccurrence|lastOccurence|lastPerformed|modified|nextScheduled|onset)
        (orderedOn|requestedOn|statusChanged|useBy|validTo|whenHandedOver|whenPrepared|accident)
        (timing|*Timing|schedule|frequency|measurementPeriod)/event`),
    },
    ...period({ type: dateTime, keepsSpelling: true }, periodIn(PERIODS)),
    {
      type: time,
      keepsSpelling: true,
      paths: values(`(valueTime|answerTime|initialTime|fixedTime|patternTime|*ValueTime|timeOfDay)
        (availableStartTime|availableEndTime|openingTime|closingTime|exampleTime)`),
    },
    { paths: values('(*SampledData|sampledData)/data') },
    {
      type: 'base64Binary',
      declared: ['mediaType', 'contentType/@value'],
      paths: values('*/data Binary/content (signature|*Signature|certificate)/blob'),
    },
    { type: 'base64Binary', paths: values('(*Base64Binary|carrierAIDC|hash) (entity|object)/query') },
  ],
};
