import { hexOctets, matching } from '../../types/facets.js';
import { enumerations } from '../../types/fields.js';
import { either } from '../../types/xsd-types.js';
import type { Vocabulary } from '../../vocabulary.js';
import { keyword, namespacesOf, OFFICE, WITH_UNIT } from './common.js';

/** Shapes and themes, and the slides that are made of them. */
export const drawings: Vocabulary = {
  title: OFFICE,
  namespaces: {
    '': namespacesOf('drawingml'),
    wp: namespacesOf('drawingml', 'wordprocessingDrawing'),
    p: namespacesOf('presentationml'),
  },
  fields: () => [
    { type: 'dateTime', keepsSpelling: true, paths: 'p:cm/@dt' },
    { type: hexOctets(3), paths: 'srgbClr/@val sysClr/@lastClr' },
    { type: hexOctets(10), paths: '*/@panose' },
    { type: 'base64Binary', paths: 'p:modifyVerifier/@(hashValue|saltValue|hashData|saltData)' },
    // Lengths, angles and percentages are whole numbers of tiny units; the strict form may name a unit.
    {
      type: either('measure', 'integer', matching(WITH_UNIT)),
      paths: `(off|chOff|ext|chExt)/@(x|y|cx|cy) xfrm/@rot (ln|bevel*|gridCol|tr)/@(w|h) bodyPr/@(*Ins|rot|numCol|spcCol) miter/@lim
        (*Shdw|glow)/@(blurRad|rad|dist|dir|sx|sy|kx|ky) rot/@(lat|lon|rev) gs/@pos lin/@ang (fillToRect|srcRect)/@(l|t|r|b)
        (alpha|tint|shade|satMod|lumMod|lumOff|spcPct|spcPts)/@val
        (rPr|*RPr)/@(sz|spc|baseline) (*pPr|defPPr)/@(marL|marR|indent|defTabSz)
        (lnRef|fillRef|effectRef)/@idx p:(sldSz|notesSz)/@(cx|cy) wp:(extent|effectExtent)/@(cx|cy|l|t|r|b)
        wp:(inline|anchor)/@dist* wp:posOffset wp:simplePos/@(x|y)`,
    },
    { type: 'unsignedInt', paths: 'wp:docPr/@id wp:anchor/@relativeHeight p:(cNvPr|sldId)/@id' },
    {
      type: 'boolean',
      paths: `*/@(rotWithShape|flipH|flipV|rtl|rtlCol|*LnBrk|hangingPunct) *Locks/@no* lin/@scaled (rPr|*RPr)/@(b|i|dirty)
        wp:anchor/@(allowOverlap|behindDoc|layoutInCell|locked|simplePos)`,
    },
    {
      type: keyword,
      paths: `(sysClr|schemeClr|prstClr|prstDash)/@val (prstGeom|camera)/@prst lightRig/@(rig|dir)
        (*pPr|defPPr|*Shdw)/@(algn|fontAlgn) bodyPr/@(anchor|vert|wrap|*Overflow) (rPr|*RPr)/@(u|cap|strike)
        wp:position*/@relativeFrom`,
    },
    ...enumerations({
      'ln/@cap': 'flat rnd sq',
      'ln/@cmpd': 'sng dbl tri thickThin thinThick',
      'ln/@algn': 'ctr in',
      'gradFill/path/@path': 'circle rect shape',
      'fontRef/@idx': 'major minor none',
    }),
  ],
};
