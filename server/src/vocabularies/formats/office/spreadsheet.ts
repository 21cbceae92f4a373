import { dateSyntax } from '../../types/dates.js';
import { hexOctets } from '../../types/facets.js';
import { each, enumerations, narrower } from '../../types/fields.js';
import { amended, either } from '../../types/xsd-types.js';
import type { Vocabulary } from '../../vocabulary.js';
import { keyword, namespacesOf, OFFICE } from './common.js';

/** A colour without its opacity is meant to be opaque. */
const opaqueColour = amended(hexOctets(4), /^[\da-f]{6}$/i, (text) => ({ suggestions: [`FF${text}`] }));

/** A cell's date is in ISO 8601, and the standard's own example has no seconds. Repairs still write them. */
const toTheMinute = dateSyntax({
  name: 'cell date',
  layout: 'YYYY-MM-DDThh:mm:ss[.f][TZD]',
  alsoReads: ['YYYY-MM-DDThh:mm[TZD]', 'hh:mm[TZD]'],
  example: '2024-05-31T09:30',
});

export const spreadsheets: Vocabulary = {
  title: OFFICE,
  namespaces: { '': namespacesOf('spreadsheetml') },
  fields: () => [
    // A formula that has not been calculated has an empty value.
    ...each({ allowsEmpty: true }, [
      { type: 'unsignedInt', paths: "c[@t='s']/v" },
      { type: 'boolean', paths: "c[@t='b']/v" },
      {
        type: either('cell date', 'dateTime', 'date', 'time', 'duration', toTheMinute),
        keepsSpelling: true,
        paths: "c[@t='d']/v",
      },
      { type: 'double', paths: "c[@t='n']/v" },
      { paths: 'c[@t]/v' },
      { type: 'double', paths: 'c/v' },
    ]),
    // A workbook's dates have no timezone to move to.
    {
      type: 'dateTime',
      keepsSpelling: true,
      paths: 'd/@v */@(minDate|maxDate|startDate|endDate|refreshedDateIso|dateTime)',
    },
    {
      type: 'hexBinary',
      isLenient: true,
      demands: [narrower(opaqueColour, OFFICE, 'wants eight digits in a colour, with its opacity first')],
      paths: '*/@rgb',
    },
    { type: 'base64Binary', paths: '*/@(hashValue|saltValue|*HashValue|*SaltValue)' },
    {
      type: 'unsignedInt',
      allowsEmpty: true,
      paths: `row/@(r|s) row/c/@(s|cm|vm) col/@(min|max|style) f/@si */@count sst/@uniqueCount
        (sheet|sheetView|selection|xf|numFmt|cellStyle|calcPr|definedName|phoneticPr|pivotCache)/@*Id
        (color|*Color)/@(theme|indexed) (row|col|sheetFormatPr)/@(outlineLevel*|baseColWidth) sheetView/@zoomScale*
        pageSetup/@(paperSize|scale|fitTo*|firstPageNumber|*Dpi|copies) alignment/@(textRotation|indent|readingOrder)
        workbookView/@(window*|tabRatio|firstSheet|activeTab) calcPr/@iterateCount workbookPr/@defaultThemeVersion`,
    },
    { type: 'int', paths: '(family|charset)/@val workbookView/@*Window' },
    {
      type: 'double',
      paths: `row/@ht col/@width sheetFormatPr/@default* pane/@*Split sz/@val (color|*Color)/@tint
        pageMargins/@(left|right|top|bottom|header|footer) calcPr/@iterateDelta`,
    },
    {
      type: 'boolean',
      paths: `(row|col|sheetFormatPr|cellStyle)/@(custom*|hidden|collapsed|bestFit|zeroHeight|thick*)
        xf/@(apply*|quotePrefix|pivotButton) (b|i|strike|outline|shadow|condense|extend)/@val (color|*Color)/@auto
        (sheetView|workbookView)/@(show*|tabSelected|rightToLeft|defaultGridColor|zoomToFit|minimized)
        (printOptions|protection|outlinePr|pageSetUpPr|headerFooter|border)/@* alignment/@(wrapText|shrinkToFit)
        workbookPr/@(date1904|backupFile|filterPrivacy) calcPr/@(iterate|fullCalcOnLoad|calcOnSave|concurrentCalc)
        pageSetup/@(blackAndWhite|draft|use*) f/@ca`,
    },
    {
      type: keyword,
      paths: 'patternFill/@patternType border/*/@style alignment/@(horizontal|vertical)',
    },
    ...enumerations({
      'row/c/@t': 'n s str inlineStr b d e',
      'c/f/@t': 'normal shared array dataTable',
      'sheetView/@view': 'normal pageLayout pageBreakPreview',
      '*election/@pane pane/@activePane': 'topLeft topRight bottomLeft bottomRight',
      'pageSetup/@orientation': 'default portrait landscape',
      'scheme/@val': 'major minor none',
      'sheet/@state workbookView/@visibility': 'visible hidden veryHidden',
      'pane/@state': 'frozen split frozenSplit',
    }),
  ],
};
