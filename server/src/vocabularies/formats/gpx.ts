import { hexOctets } from '../spellings/xsd-types.js';
import type { Vocabulary } from '../vocabulary.js';

const GARMIN = 'http://www.garmin.com/xmlschemas';

export const gpx: Vocabulary = {
  title: 'GPX',
  namespaces: {
    '': 'http://www.topografix.com/GPX/1/*',
    garmin: [
      `${GARMIN}/GpxExtensions/*`,
      `${GARMIN}/WaypointExtension/*`,
      `${GARMIN}/CreationTimeExtension/*`,
    ],
    trip: `${GARMIN}/TripExtensions/*`,
  },
  fields: [
    {
      type: 'dateTime',
      paths: `(gpx|metadata|wpt|rtept|trkpt|pt)/time
        garmin:(Expiration|CreationTime) trip:(DepartureTime|ArrivalTime)`,
    },
    { type: 'gYear', paths: 'copyright/year' },
    { type: 'duration', paths: 'trip:StopDuration' },
    { type: hexOctets(18), paths: 'garmin:Subclass' },
  ],
};
