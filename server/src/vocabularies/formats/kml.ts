import { dataUri } from '../types/data-uri.js';
import { PARTIAL_DATES } from '../types/dates.js';
import { hexOctets, list, matching, oneOf, range } from '../types/facets.js';
import { each, expected, period } from '../types/fields.js';
import { amended, either } from '../types/xsd-types.js';
import type { Vocabulary } from '../vocabulary.js';

/** Some programs put a # in front, as in CSS. Readers pass over it, so it is only a warning. */
const colour = amended(hexOctets(4), /^\s*#[\da-f]{8}\s*$/i, () => ({ severity: 'warning' }));

export const kml: Vocabulary = {
  title: 'KML',
  namespaces: {
    '': ['http://www.opengis.net/kml/2.*', 'http://earth.google.com/kml/2.*'],
    gx: 'http://www.google.com/kml/ext/2.2',
  },
  fields() {
    const moment = either('KML date', ...PARTIAL_DATES);
    // An empty time is a gap in a track or the open end of a span, and the other elements have defaults.
    return each({ allowsEmpty: true, isLenient: true }, [
      { type: moment, paths: '(TimeStamp|Track)/when gx:(TimeStamp|Track)/when NetworkLinkControl/expires' },
      ...period(
        { type: moment },
        {
          name: 'time span',
          start: 'TimeSpan/begin gx:TimeSpan/begin',
          end: 'TimeSpan/end gx:TimeSpan/end',
          up: 1,
        },
      ),
      { type: colour, paths: '*Style/(color|bgColor|textColor) *Overlay/color gx:outerColor' },
      { embedded: dataUri, paths: 'Icon/href' },
      // Earth browsers take ids that start with a digit or have spaces, though an xs:ID cannot.
      {
        ...expected(matching(String.raw`[\c ]*`), 'KML', 'wants an XML name as an id'),
        paths: '*/@(id|targetId) gx:*/@(id|targetId)',
      },
      {
        type: 'boolean',
        paths: `(Document|Folder|Placemark|NetworkLink|*Overlay)/(open|visibility) gx:Tour/(open|visibility)
          (extrude|tessellate|flyToView|refreshVisibility) PolyStyle/(fill|outline)
          gx:(*Visibility|interpolate) gx:option/@enabled`,
      },
      { type: range('double', -90, 90), paths: '(LookAt|Camera|Location)/latitude' },
      // A box that crosses the antimeridian, and a camera that has turned, go past the usual limits.
      {
        type: 'double',
        paths: `(LookAt|Camera|Location|Orientation)/(longitude|altitude|heading|tilt|roll|range)
          *Box/(north|south|east|west|rotation|*Altitude) *Overlay/(rotation|altitude) *Style/(scale|width|heading)
          Lod/(*Pixels|*Extent) ViewVolume/(*Fov|near) Scale/(x|y|z) (hotSpot|*XY|size)/@(x|y)
          (refreshInterval|viewRefreshTime|viewBoundScale|minRefreshPeriod|maxSessionLength)
          gx:(altitudeOffset|delayedStart|duration|rank|horizFov|*Width|x|y|w|h)`,
      },
      {
        type: 'integer',
        paths: `(drawOrder|maxSnippetLines) ImagePyramid/(tileSize|maxWidth|maxHeight) *nippet/@maxLines
          gx:drawOrder`,
      },
      {
        type: oneOf('absolute clampToGround relativeToGround clampToSeaFloor relativeToSeaFloor'),
        paths: 'altitudeMode gx:altitudeMode',
      },
      { type: oneOf('pixels insetPixels fraction'), paths: '*/@(xunits|yunits)' },
      { type: oneOf('normal random'), paths: 'colorMode' },
      { type: oneOf('normal highlight'), paths: 'Pair/key' },
      { type: oneOf('default hide'), paths: 'displayMode' },
      { type: oneOf('upperLeft lowerLeft'), paths: 'gridOrigin' },
      { type: oneOf('check checkOffOnly checkHideChildren radioFolder'), paths: 'listItemType' },
      { type: oneOf('onChange onExpire onInterval'), paths: 'refreshMode' },
      { type: oneOf('never onRegion onRequest onStop'), paths: 'viewRefreshMode' },
      { type: oneOf('rectangle sphere cylinder'), paths: 'PhotoOverlay/shape' },
      { type: list(oneOf('open closed error fetching0 fetching1 fetching2')), paths: 'ItemIcon/state' },
      { type: oneOf('smooth bounce'), paths: 'gx:flyToMode' },
      { type: oneOf('pause'), paths: 'gx:playMode' },
    ]);
  },
};
