import { matching, oneOf, range, text } from '../types/facets.js';
import { expected } from '../types/fields.js';
import type { FieldEntry, Vocabulary } from '../vocabulary.js';

const GARMIN = 'http://www.garmin.com/xmlschemas';

/** Garmin's devices have room for short names only, and other programs write and read longer ones. */
const shortName = (length: number, paths: string): FieldEntry => ({
  ...expected(text(1, length, 'token'), 'TCX', `allows ${length} characters in this name`),
  paths,
});

export const tcx: Vocabulary = {
  title: 'TCX',
  namespaces: { '': `${GARMIN}/TrainingCenterDatabase/*`, ax: `${GARMIN}/ActivityExtension/*` },
  fields: () => [
    // An activity's start is also the key by which folders refer to it.
    {
      type: 'dateTime',
      keepsSpelling: true,
      paths: '(Activity|ActivityRef|MultiSportActivityRef|MultiSportSession)/Id',
    },
    { type: 'dateTime', paths: '(Trackpoint|CoursePoint)/Time (Lap|Transition)/@StartTime' },
    { type: 'date', paths: 'Week/@StartDay ScheduledOn' },
    { type: range('double', -90, 90), paths: 'LatitudeDegrees' },
    { type: range('double', -180, 180), paths: 'LongitudeDegrees' },
    {
      type: 'double',
      paths: `(TotalTimeSeconds|DistanceMeters|*AltitudeMeters|MaximumSpeed|*InMetersPerSecond)
        Target/(Low|High) ax:*Speed`,
    },
    { type: 'unsignedByte', paths: '(*HeartRateBpm|HeartRate|Low|High)/Value Cadence ax:*Cadence' },
    { type: 'unsignedShort', paths: '(Calories|Seconds|Meters|ProductID|*Major|*Minor) ax:(*Watts|Steps)' },
    { type: 'unsignedInt', paths: 'UnitId' },
    { type: range('integer', 1, 20), paths: 'StepId' },
    { type: range('integer', 2, 99), paths: 'Repetitions' },
    { type: range('integer', 1, 10), paths: '*Zone/Number' },
    { type: 'boolean', paths: 'Training/@VirtualPartner Plan/@IntervalWorkout' },
    { type: text(2, 2, 'token'), paths: 'LangID' },
    { type: matching(String.raw`[\p{Lu}\d]{3}-[\p{Lu}\d]{5}-[\p{Lu}\d]{2}`, 'token'), paths: 'PartNumber' },
    shortName(15, '(Course|Workout|Plan|Step|Child)/Name *NameRef/Id'),
    shortName(10, 'CoursePoint/Name'),
    { type: oneOf('Running Biking Other'), paths: '(Activity|Workout)/@Sport' },
    { type: oneOf('Active Resting'), paths: 'Intensity' },
    { type: oneOf('Manual Time Distance Location HeartRate'), paths: 'TriggerMethod' },
    { type: oneOf('Present Absent'), paths: 'SensorState' },
    { type: oneOf('Alpha Beta Release Internal'), paths: 'Build/Type' },
    { type: oneOf('Course Workout'), paths: 'Plan/@Type' },
    { type: oneOf('Speed Pace'), paths: 'ViewAs' },
    { type: oneOf('Bike Footpod'), paths: 'ax:*/@CadenceSensor' },
    {
      type: oneOf([
        ...'Left Right Straight Summit Valley Sprint Water Food Danger Generic'.split(' '),
        ...['1st', '2nd', '3rd', '4th', 'Hors'].map((climb) => `${climb} Category`),
        'First Aid',
      ]),
      paths: 'PointType',
    },
  ],
};
