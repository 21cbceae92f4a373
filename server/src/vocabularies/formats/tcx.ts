import type { Vocabulary } from '../vocabulary.js';

export const tcx: Vocabulary = {
  title: 'TCX',
  namespaces: { '': 'http://www.garmin.com/xmlschemas/TrainingCenterDatabase/*' },
  fields: [
    {
      type: 'dateTime',
      paths: `(Activity|ActivityRef|MultiSportActivityRef|MultiSportSession)/Id
        (Trackpoint|CoursePoint)/Time (Lap|Transition)/@StartTime`,
    },
    { type: 'date', paths: 'Week/@StartDay ScheduledOn' },
  ],
};
