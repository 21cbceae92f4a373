import { hexOctets, oneOf, range } from '../types/facets.js';
import { each, expected } from '../types/fields.js';
import type { Vocabulary } from '../vocabulary.js';

const GARMIN = 'http://www.garmin.com/xmlschemas';
const POINT = '(wpt|rtept|trkpt|pt)';

export const gpx: Vocabulary = {
  title: 'GPX',
  namespaces: {
    '': 'http://www.topografix.com/GPX/1/*',
    garmin: [
      `${GARMIN}/GpxExtensions/*`,
      `${GARMIN}/WaypointExtension/*`,
      `${GARMIN}/CreationTimeExtension/*`,
    ],
    sensor: `${GARMIN}/TrackPointExtension/*`,
    stats: `${GARMIN}/TrackStatsExtension/*`,
    trip: `${GARMIN}/TripExtensions/*`,
  },
  fields: () => [
    {
      type: 'dateTime',
      demands: [{ rule: 'timezone', wants: 'required', by: 'GPX' }],
      paths: `(gpx|metadata)/time ${POINT}/time`,
    },
    { type: 'dateTime', paths: 'garmin:(Expiration|CreationTime) trip:(DepartureTime|ArrivalTime)' },
    // Some programs write their own version here.
    { ...expected(oneOf('1.0 1.1', 'decimal'), 'GPX', 'wants its own version here'), paths: 'gpx/@version' },
    { type: 'gYear', paths: 'copyright/year' },
    { type: 'duration', paths: 'trip:StopDuration' },
    { type: hexOctets(18), paths: 'garmin:Subclass' },
    // Version 1.0 includes 180 degrees of longitude and 360 of bearing, which 1.1 leaves out.
    { type: range('decimal', -90, 90), paths: `${POINT}/@lat bounds/@*lat garmin:rpt/@lat` },
    { type: range('decimal', -180, 180), paths: `${POINT}/@lon bounds/@*lon garmin:rpt/@lon` },
    // Recorders write an empty element for a reading that they lack.
    ...each({ allowsEmpty: true, isLenient: true }, [
      { type: 'decimal', paths: `${POINT}/(ele|geoidheight|*dop|ageofdgpsdata|speed)` },
      { type: range('decimal', 0, 360), paths: `${POINT}/(magvar|course) sensor:(course|bearing)` },
      { type: 'nonNegativeInteger', paths: `${POINT}/sat (rte|trk)/number stats:(*Time|Calories)` },
      { type: range('integer', 0, 1023), paths: `${POINT}/dgpsid` },
      { type: oneOf('none 2d 3d dgps pps'), paths: `${POINT}/fix` },
      { type: range('decimal', 0, 255), paths: 'sensor:(hr|cad)' },
      {
        type: 'double',
        paths: `garmin:(Proximity|Depth|Temperature) sensor:(*temp|depth|speed)
          stats:(Distance|*Elevation|Ascent|Descent|*Speed|*Rate|*Cadence)`,
      },
    ]),
    { type: 'int', paths: 'garmin:Samples trip:NamedRoad/trip:*Id' },
    { type: 'boolean', paths: 'garmin:IsAutoNamed' },
    { type: oneOf('SymbolOnly SymbolAndName SymbolAndDescription'), paths: 'garmin:DisplayMode' },
    {
      type: oneOf([
        ...['Red', 'Green', 'Blue', 'Cyan', 'Magenta', 'Yellow'].flatMap((hue) => [hue, `Dark${hue}`]),
        ...['White', 'LightGray', 'DarkGray', 'Black', 'Transparent'],
      ]),
      paths: 'garmin:DisplayColor',
    },
  ],
};
