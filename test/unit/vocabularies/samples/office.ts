const OPEN = 'http://schemas.openxmlformats.org';
const MICROSOFT = 'http://schemas.microsoft.com/office';

export const OFFICE = {
  'Office packages': `
    @ ${OPEN}/package/2006/metadata/core-properties t=http://purl.org/dc/terms/ vt=${OPEN}/officeDocument/2006/docPropsVTypes pkg=${MICROSOFT}/2006/xmlPackage w=${MICROSOFT}/word/2003/wordml
    coreProperties/t:modified 2024 ?2024-05-31T09:30:00 ∅
    lastPrinted :dateTime
    pkg:binaryData :base64
    w:binData :base64
    vt:i4 :integer
    vt:r8 :double`,

  Drawings: `
    @ ${OPEN}/drawingml/2006/main wp=${OPEN}/drawingml/2006/wordprocessingDrawing p=${OPEN}/presentationml/2006/main
    p:cm/@dt :dateTime +kept
    srgbClr/@val FF0000 !FF0000FF
    latin/@panose 0×20 !00
    p:modifyVerifier/@saltValue :base64
    wp:posOffset :integer 2.5cm
    wp:docPr/@id :count
    xfrm/@flipH :boolean
    prstGeom/@prst rect !round-rect
    ln/@cap rnd !round
    ln/@cmpd thickThin !x
    ln/@algn ctr !x
    gradFill/path/@path circle !x
    fontRef/@idx minor !1`,

  Spreadsheets: `
    @ ${OPEN}/spreadsheetml/2006/main
    c[t=s]/v :count ∅
    c[t=b]/v :boolean
    c[t=d]/v :date 2024-05-31T09:30:00 2024-05-31T09:30 09:30:00 09:30 PT1H +kept
    c[t=n]/v :double
    c[t=str]/v :free
    c/v :double
    sharedItems/@minDate :dateTime +kept
    color/@rgb FF00AA33 ?00AA33 ?00 !red +lenient
    sheetProtection/@saltValue :base64
    row/@r :count ∅
    workbookView/@xWindow :integer
    col/@width :double
    row/@hidden :boolean
    patternFill/@patternType gray125 !gray-125
    row/c/@t inlineStr !x
    c/f/@t shared !x
    sheetView/@view pageLayout !x
    pane/@activePane topLeft !x
    pageSetup/@orientation landscape !x
    scheme/@val minor !x
    sheet/@state veryHidden !x
    pane/@state frozen !x`,

  Word: `
    @ w=${OPEN}/wordprocessingml/2006/main w14=${MICROSOFT}/word/2010/wordml m=${OPEN}/officeDocument/2006/math
    w:ins/@w:date :dateTime +kept
    w:color/@w:themeTint BF !BFBF
    w:tblLook/@w:val 04A0 !04
    w:shd/@w:fill auto FF0000 !red
    w:p/@w14:paraId 1A2B3C4D !1A2B
    w:panose1/@w:val 0×20 !00
    w:documentProtection/@w:salt :base64
    w:pgSz/@w:w 11906 11906.0 21cm !11906.5 +lenient
    w:tcW/@w:w 33.3 50% !wide +lenient
    w:top/@w:sz 4 !x
    w:numId/@w:val :integer
    w:b/@w:val on true !yes
    w:numFmt/@w:val decimal !lower-roman
    w:t/@xml:space preserve !keep
    w:jc/@w:val both !justify
    w:tab/@w:val decimal !x
    w:tab/@w:leader dot !x
    w:vAlign/@w:val center !middle
    w:vertAlign/@w:val subscript !x
    w:vMerge/@w:val restart !x
    w:tblW/@w:type dxa !x
    w:spacing/@w:lineRule atLeast !x
    w:pgSz/@w:orient landscape !x
    w:br/@w:type page !x
    w:style/@w:type character !x
    w:headerReference/@w:type even !odd
    w:footnote/@w:type separator !x
    w:tblLayout/@w:type fixed !x
    w:docGrid/@w:type lines !x
    w:sectPr/w:type/@w:val nextPage !x
    w:fldChar/@w:fldCharType separate !x
    w:proofErr/@w:type spellEnd !x
    w:proofState/@w:grammar clean !x
    w:multiLevelType/@w:val hybridMultilevel !x
    w:suff/@w:val nothing !x
    w:zoom/@w:val bestFit !x
    w:characterSpacingControl/@w:val doNotCompress !x
    w:family/@w:val swiss !x
    w:pitch/@w:val variable !x
    w:rFonts/@w:hint eastAsia !x
    w:rFonts/@w:asciiTheme majorAscii minorHAnsi majorEastAsia minorBidi !major
    w:color/@w:themeColor text1 accent6 !accent7
    m:brkBin/@m:val before !x
    m:brkBinSub/@m:val -- !x
    m:defJc/@m:val centerGroup !x
    m:naryLim/@m:val undOvr !x`,
};
