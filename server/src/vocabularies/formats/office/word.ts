import { hexOctets, matching, oneOf } from '../../types/facets.js';
import { enumerations } from '../../types/fields.js';
import { either } from '../../types/xsd-types.js';
import type { Vocabulary } from '../../vocabulary.js';
import { keyword, namespacesOf, OFFICE, WITH_UNIT } from './common.js';

const SIDE = '(top|bottom|left|right|start|end|inside*|between|bar|bdr)';
const WIDTH = '(tblW|tcW|tblInd|tblCellSpacing|wBefore|wAfter|top|bottom|left|right|start|end)';
const ACCENTS = 'accent1 accent2 accent3 accent4 accent5 accent6';

export const wordDocuments: Vocabulary = {
  title: OFFICE,
  namespaces: {
    '': namespacesOf('wordprocessingml'),
    w: namespacesOf('wordprocessingml'),
    w14: 'http://schemas.microsoft.com/office/word/2010/wordml',
    m: namespacesOf('officeDocument', 'math'),
    xml: 'http://www.w3.org/XML/1998/namespace',
  },
  fields() {
    const onOff = either('switch', 'boolean', oneOf('on off'));
    // Word reads fractions, and Google Docs writes them.
    const measure = either('measure', 'decimal', matching(WITH_UNIT));
    return [
      // Word shows these as they are written, so another offset would be another time of day.
      { type: 'dateTime', keepsSpelling: true, paths: '*/@w:(date|fullDate)' },
      { type: hexOctets(1), paths: '*/@w:(theme*Tint|theme*Shade) charset/@w:val' },
      { type: hexOctets(2), paths: '(tblLook|stylePaneFormatFilter)/@w:val sym/@w:char' },
      { type: either('colour', hexOctets(3), oneOf('auto')), paths: 'color/@w:val */@w:(color|fill)' },
      {
        type: hexOctets(4),
        paths: `(rsid|rsidRoot|nsid|tmpl)/@w:val */@w:(rsid*|tplc|algIdExt|cryptProviderTypeExt)
          sig/@w:(usb*|csb*) (p|tr)/@w14:(paraId|textId)`,
      },
      { type: hexOctets(10), paths: 'panose1/@w:val' },
      { type: 'base64Binary', paths: '*/@w:(hash|salt|hashValue|saltValue) uniqueTag/@w:val' },
      // Libraries read a page's measures to open it at all, and fail on a fraction.
      {
        type: either('page measure', 'integer', matching(String.raw`-?\d+\.0+|${WITH_UNIT}`)),
        isLenient: true,
        paths: 'pgMar/@w:* pgSz/@w:(w|h)',
      },
      {
        type: measure,
        isLenient: true,
        paths: `ind/@w:* spacing/@w:(val|before|after|line|*Lines) ${WIDTH}/@w:w ${SIDE}/@w:(sz|space)
          (gridCol|col|cols|framePr)/@w:(w|h|x|y|space|*Space) tab/@w:pos tblpPr/@w:(*FromText|tblpX|tblpY)
          rPr/sz/@w:val (szCs|kern|position|w|trHeight|defaultTabStop|hyphenationZone|drawingGrid*)/@w:val zoom/@w:percent
          docGrid/@w:(linePitch|charSpace) m:(*Margin|wrapIndent)/@m:val`,
      },
      {
        type: 'integer',
        paths: `(bookmark*|comment*|footnote*|endnote*|ins|del|move*|*Change)/@w:id
          (ilvl|numId|abstractNumId|startOverride|lvlRestart|outlineLvl|uiPriority|id|*BandSize)/@w:val
          (gridSpan|gridBefore|gridAfter|display*Every)/@w:val */@w:(ilvl|numId|abstractNumId|uiPriority|defUIPriority)
          (latentStyles|cols|pgNumType|lnNumType|pgSz)/@w:(count|num|start|countBy|code) bookmarkStart/@w:col* lvl/start/@w:val`,
      },
      {
        type: onOff,
        paths: `(b|bCs|i|iCs|caps|smallCaps|strike|dstrike|outline|shadow|emboss|imprint|vanish|rtl|bidi)/@w:val
          (keep*|widowControl|pageBreakBefore|contextualSpacing|snapToGrid|autoSpace*|adjustRightInd|suppress*)/@w:val
          (doNot*|noProof|noWrap|titlePg|formProt|cantSplit|tblHeader|qFormat|semiHidden|unhideWhenUsed)/@w:val
          (tblLook|cnfStyle)/@w:(first*|last*|no*|odd*|even*) style/@w:(default|customStyle) spacing/@w:*Autospacing
          latentStyles/@w:def* lsdException/@w:(locked|semiHidden|unhideWhenUsed|qFormat) lvl/@w:tentative
          cols/@w:(equalWidth|sep) ${SIDE}/@w:(shadow|frame) m:smallFrac/@m:val hyperlink/@w:history
          stylePaneFormatFilter/@w:* (locked|bidiVisual|autoHyphenation|evenAndOddHeaders)/@w:val`,
      },
      {
        type: keyword,
        paths: `${SIDE}/@w:val (shd|numFmt|u|highlight|textDirection)/@w:val pgNumType/@w:fmt tblStylePr/@w:type`,
      },
      ...enumerations({
        '*/@xml:space': 'default preserve',
        '(jc|lvlJc)/@w:val': `left right start end center both distribute thaiDistribute numTab lowKashida
          mediumKashida highKashida`,
        'tab/@w:val': 'left right start end center decimal bar num clear',
        'tab/@w:leader': 'none dot middleDot hyphen underscore heavy',
        'vAlign/@w:val': 'top center bottom both',
        'vertAlign/@w:val': 'baseline subscript superscript',
        '(vMerge|hMerge)/@w:val': 'restart continue',
        [`${WIDTH}/@w:type`]: 'auto dxa pct nil',
        '*/@w:(lineRule|hRule)': 'auto atLeast exact',
        'pgSz/@w:orient': 'portrait landscape',
        'br/@w:type': 'page column textWrapping',
        'style/@w:type': 'paragraph character table numbering',
        '(headerReference|footerReference)/@w:type': 'default first even',
        '(footnote|endnote)/@w:type': 'normal separator continuationSeparator continuationNotice',
        'tblLayout/@w:type': 'autofit fixed',
        'docGrid/@w:type': 'default lines linesAndChars snapToChars',
        'sectPr/type/@w:val': 'continuous nextColumn nextPage evenPage oddPage',
        'fldChar/@w:fldCharType': 'begin separate end',
        'proofErr/@w:type': 'spellStart spellEnd gramStart gramEnd',
        'proofState/@w:(spelling|grammar)': 'clean dirty',
        'multiLevelType/@w:val': 'singleLevel multilevel hybridMultilevel',
        'suff/@w:val': 'tab space nothing',
        'zoom/@w:val': 'none bestFit fullPage textFit',
        'characterSpacingControl/@w:val':
          'doNotCompress compressPunctuation compressPunctuationAndJapaneseKana',
        'family/@w:val': 'auto roman swiss modern script decorative',
        'pitch/@w:val': 'default fixed variable',
        'rFonts/@w:hint': 'default eastAsia cs',
        'rFonts/@w:(*Theme|cstheme)': ['Ascii', 'HAnsi', 'EastAsia', 'Bidi']
          .map((script) => `major${script} minor${script}`)
          .join(' '),
        'clrSchemeMapping/@w:* */@w:(themeColor|themeFill)': `light1 light2 dark1 dark2 text1 text2 background1
          background2 ${ACCENTS} hyperlink followedHyperlink none`,
        'm:brkBin/@m:val': 'before after repeat',
        'm:brkBinSub/@m:val': '-- -+ +-',
        'm:defJc/@m:val': 'left right center centerGroup',
        'm:(intLim|naryLim|limLoc)/@m:val': 'subSup undOvr',
      }),
    ];
  },
};
