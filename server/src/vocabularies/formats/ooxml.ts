import { w3cDate } from '../spellings/dates.js';
import { either, hexOctets, word } from '../spellings/xsd-types.js';
import type { Vocabulary } from '../vocabulary.js';

const OPEN_XML = 'http://schemas.openxmlformats.org';
const STRICT = 'http://purl.oclc.org/ooxml';
const part = (name: string) => [`${OPEN_XML}/${name}/2006/main`, `${STRICT}/${name}/main`];

export const ooxml: Vocabulary = {
  title: 'Office Open XML',
  namespaces: {
    w: part('wordprocessingml'),
    w14: 'http://schemas.microsoft.com/office/word/2010/wordml',
    a: part('drawingml'),
    x: part('spreadsheetml'),
    p: part('presentationml'),
    cp: `${OPEN_XML}/package/2006/metadata/core-properties`,
    dcterms: 'http://purl.org/dc/terms/',
    vt: [`${OPEN_XML}/officeDocument/2006/docPropsVTypes`, `${STRICT}/officeDocument/docPropsVTypes`],
    pkg: 'http://schemas.microsoft.com/office/2006/xmlPackage',
    w2003: 'http://schemas.microsoft.com/office/word/2003/wordml',
  },
  fields: [
    { type: w3cDate, allowsEmpty: true, paths: 'cp:coreProperties/dcterms:(created|modified)' },
    {
      type: 'dateTime',
      paths: `cp:lastPrinted vt:(filetime|date) w:*/@w:(date|fullDate) p:cm/@dt x:d/@v
        x:*/@(minDate|maxDate|startDate|endDate|refreshedDateIso|dateTime)`,
    },
    {
      type: hexOctets(1),
      paths: 'w:*/@w:(themeTint|themeShade|themeFillTint|themeFillShade) w:charset/@w:val',
    },
    { type: hexOctets(2), paths: 'w:(tblLook|stylePaneFormatFilter)/@w:val w:sym/@w:char' },
    { type: hexOctets(3), paths: 'a:srgbClr/@val a:sysClr/@lastClr' },
    { type: either('colour', hexOctets(3), word('auto')), paths: 'w:color/@w:val w:*/@w:(color|fill)' },
    {
      type: hexOctets(4),
      paths: `w:(rsid|rsidRoot|nsid|tmpl)/@w:val w:*/@w:(rsid*|tplc|algIdExt|cryptProviderTypeExt)
        w:sig/@w:(usb*|csb*) w:(p|tr)/@w14:(paraId|textId)`,
    },
    { type: hexOctets(10), paths: 'w:panose1/@w:val a:*/@panose' },
    // Spreadsheets write colours with and without their alpha.
    { type: 'hexBinary', paths: 'x:*/@rgb' },
    {
      type: 'base64Binary',
      paths: `w:*/@w:(hash|salt|hashValue|saltValue) w:uniqueTag/@w:val
        x:*/@(hashValue|saltValue|*HashValue|*SaltValue) p:modifyVerifier/@(hashValue|saltValue|hashData|saltData)
        vt:(blob|oblob|stream|ostream|storage|ostorage) pkg:binaryData w2003:binData`,
    },
  ],
};
