const T = '2024-05-31T09:30:00';
const MOMENTS = '2024-05-01T09:00:00Z 2024-05-01T10:00:00Z';
const ZONED = `${T}+02:00 ?${T}`;
const CAP = 'urn:oasis:names:tc:emergency:cap';
const GOOGLE = 'http://www.google.com/schemas';
const ADOBE = 'http://ns.adobe.com';
const ODATA = 'http://schemas.microsoft.com/ado/2007/08/dataservices';
const ODATA_4 = 'http://docs.oasis-open.org/odata/ns';
const XSL = 'xsl=http://www.w3.org/1999/XSL/Transform';

export const RECORDS = {
  Atom: `
    @ http://www.w3.org/2005/Atom app=http://www.w3.org/2007/app at=http://purl.org/atompub/tombstones/1.0 thr=http://purl.org/syndication/thread/1.0 old=http://purl.org/atom/ns#
    app:edited :dateTime !${T}
    at:deleted-entry/@when :dateTime
    link/@thr:updated :dateTime
    old:modified ${ZONED} 2024
    old:issued ${T} 2024-05-31Z !May
    content[type=image/png] !QU*D ?JVBERi0xLjcKJVBERi0xLjcK
    content[type=image/svg+xml] :free`,

  RSS: `
    @ http://backend.userland.com/rss2
    rss/channel/lastBuildDate Fri,␣31␣May␣2024␣09:30:00␣GMT ?Sat,␣31␣May␣2024␣09:30:00␣GMT !today +lenient
    @ http://purl.org/rss/1.0/ dc=http://purl.org/dc/elements/1.1/ sy=http://purl.org/rss/1.0/modules/syndication/
    item/dc:date ${ZONED}
    sy:updateBase ${ZONED}
    @ wp=https://wordpress.org/export/1.2/ /rss/channel &wp:wxr_version=1.2
    item/pubDate ∅ Wed,␣30␣Nov␣-0001␣00:00:00␣-0500 ?Sat,␣31␣May␣2024␣09:30:00␣GMT +lenient
    item/pubDate !xWed,␣30␣Nov␣-0001␣00:00:00␣+0000 !Wed,␣30␣Nov␣-0001␣00:00:00␣+00000`,

  Sitemap: `
    @ ${GOOGLE}/sitemap/0.84
    priority 0.5 !2
    @ https://www.sitemaps.org/schemas/sitemap/0.9 v=${GOOGLE}/sitemap-video/1.1 n=${GOOGLE}/sitemap-news/0.9
    lastmod ${ZONED} +lenient
    v:video/v:publication_date<v:video/v:expiration_date ${MOMENTS}
    sitemap/loc https://a.bc !http://a.bc
    changefreq never !seldom
    v:video/v:title :≤100
    v:category :≤256
    v:description :≤2048
    v:duration 28800 !28801
    v:rating 5.0 !5.1
    v:view_count :count
    v:season_number :positive
    v:live YES !true
    v:platform/@relationship allow !block
    v:restriction US␣CA !US,CA
    v:platform web␣mobile !radio
    v:price/@currency USD !$ ?USE
    v:price/@type RENT !lease
    v:price/@resolution SD !4k
    v:video_type clip !x
    v:id/@type tms:series !x
    n:language zh-tw !en-GB
    n:access Subscription !Free
    n:genres OpEd,␣Blog !News
    n:stock_tickers NYSE:A !A`,

  CAP: `
    @ http://www.incident.com/cap/1.0
    info/onset :dateTime +kept
    info/effective<info/expires ${MOMENTS}
    @ ${CAP}:1.1
    info/onset ${T}+02:00 ?${T}Z !x
    info/effective<info/expires ${T}+02:00 ${T}+01:00
    @ ${CAP}:1.2
    info/onset ${T}+02:00 !${T}Z
    info/effective<info/expires ${T}+02:00 ${T}+01:00
    alert/status Draft !x
    alert/msgType Cancel !x
    alert/scope Restricted !x
    info/language :language ∅
    info/category CBRNE !x
    info/responseType AllClear !x
    info/urgency Future !x
    info/severity Minor !x
    info/certainty Observed Likely Possible Unlikely Unknown !x
    resource/size :integer
    area/ceiling :decimal`,

  'OAI-PMH': `
    @ http://www.openarchives.org/OAI/2.0/
    earliestDatestamp 2024-05-31 ${T}Z !${T}+02:00 !${T}.5Z
    request/@from<request/@until ${MOMENTS}
    responseDate :dateTime ?${T}+02:00 ?${T}.5Z
    resumptionToken/@completeListSize :positive
    resumptionToken/@cursor :count
    request/@verb Identify !identify
    error/@code badVerb !x
    header/@status deleted !x
    protocolVersion 2.0 !2
    deletedRecord transient !yes
    granularity YYYY-MM-DD !YYYY
    adminEmail a@b.org !a@b
    metadataPrefix oai_dc !oai:dc
    setSpec a:b !a::b`,

  'HL7 CDA': `
    @ urn:hl7-org:v3 sdtc=urn:hl7-org:sdtc xsi=http://www.w3.org/2001/XMLSchema-instance
    sdtc:deceasedTime/@value 20240531 !2024-05-31
    time/@value ?20241331 ?2024133109 ?20241331093000.25+0200 ?202413310930+02 !20241331+0200 !x20241331 !20241331x
    effectiveTime/phase/center/@value 2024 !x
    sdtc:expirationTime/low/@value 2024 !x
    value[xsi:type=IVL_TS]/low/@value<value[xsi:type=IVL_TS]/high/@value 20240501 20240502
    act/@negationInd true !1
    sequenceNumber/@value :integer
    doseQuantity/@value :double 1.5
    id/@root 2.16.840.1 !2.016
    text[representation=B64][compression=DF] :base64
    text[representation=B64][mediaType=image/png] !QU*D ?JVBERi0xLjcKJVBERi0xLjcK`,

  FHIR: `
    @ http://hl7.org/fhir
    valueInstant/@value ${T}Z !2024-05-31 +kept
    Slot/start/@value<Slot/end/@value ${MOMENTS} +kept
    birthDate/@value 2024-05 !${T}Z !0000 +kept
    authoredOn/@value 2024 ${T}Z !${T} +kept
    validityPeriod/start/@value<validityPeriod/end/@value 2023 2024 +kept
    openingTime/@value :time !09:30:00Z !24:00:00 +kept
    Binary/content/@value :base64
    hash/@value :base64`,

  OData: `
    @ ${ODATA} m=${ODATA}/metadata
    A[m:type=Edm.DateTimeOffset] 2024-05-31T09:30Z 12024-05-31T09:30:00Z !2024-05-31 +kept
    A[m:type=Edm.Time] :duration 09:30:00 +kept
    A[m:type=Edm.Binary] :base64
    @ ${ODATA_4}/data m=${ODATA_4}/metadata
    A[m:type=DateTimeOffset] ${T}Z !x
    A[m:type=Edm.Date] :date
    A[m:type=#Edm.Duration] :duration
    A[m:type=#TimeOfDay] 09:30 !9:30`,

  'XML-RPC': `
    @ ex=http://ws.apache.org/xmlrpc/namespaces/extensions /methodResponse/value
    dateTime.iso8601 20240531T09:30:00 20240531T093000Z ${T}+02:00 2024-05-31T093000 ∅ !20240531
    ex:dateTime :dateTime
    ex:serializable :base64`,

  JUnit: `
    @ /testsuites/testsuite
    @timestamp ${T} 12024-05-31T09:30:00 2024-05-31T09:30␣+0200 1717147800.25 !1.x !x1 +kept +lenient
    @failures :integer ∅
    testcase/@time 1e-3 1,204.5 !1s`,

  'Property list': `
    @ /plist
    date :dateTime !${T}+02:00 !${T}.5Z
    data :base64`,

  ResX: `
    @ /root
    metadata[mimetype=application/x-microsoft.net.object.binary.base64]/value :base64`,

  Evernote: `
    @ /en-export/note
    created 20240531T093000Z !x ∅
    note-attributes/subject-date 20240531T093000Z ?2024-05-31 ∅ !12757600913T000000Z !2757600913T000000Z0
    note-attributes/latitude -90 !90.1 ∅
    note-attributes/longitude -180 !180.1 ∅
    note-attributes/altitude :double ∅
    resource/height :integer ∅
    resource/alternate-data :base64`,

  FictionBook: `
    @ http://www.gribuser.ru/xml/fictionbook/2.1
    FictionBook/binary[id=cover.png] :base64 +named
    date/@value :date
    publish-info/year 1869 !69
    td/@colspan :integer ∅`,

  XMLTV: `
    @ /tv/programme
    @start<@stop 20240531090000␣+0200 20240531100000␣+0200
    @vps-start 202405310900 ?soon ∅
    length/@units hours !days
    subtitles/@type onscreen !x
    review/@type url !x
    credits/actor/@guest yes !true
    image/@type poster !x
    image/@size 3 !4
    image/@orient L !X`,

  XMP: `
    @ xmp=${ADOBE}/xap/1.0/ ps=${ADOBE}/photoshop/1.0/ exif=${ADOBE}/exif/1.0/ tiff=${ADOBE}/tiff/1.0/ pdf=${ADOBE}/pdf/1.3/ dm=${ADOBE}/xmp/1.0/DynamicMedia/ img=${ADOBE}/xap/1.0/g/img/
    xmp:CreateDate 2024-05-31T09:30 2024-05-31Z 12024-05-31T09:30:00 ∅ !x +kept
    ps:DateCreated !x
    exif:DateTimeOriginal !2024:05:31␣09:30:00
    tiff:DateTime !x
    pdf:ModDate !x
    dm:shotDate !x
    img:image :base64`,

  'SVG and XHTML': `
    @ http://www.w3.org/2000/svg
    image/@href :dataUri
    rect/@fill :cssUri
    @ http://www.w3.org/1999/xhtml
    video/@poster :dataUri
    p/@style :cssUri`,

  'Schematron and XSLT': `
    @ http://www.ascc.net/xml/schematron ${XSL}
    report/@test :xpath
    schema/xsl:key/@use :xpath
    @ ${XSL} /xsl:transform
    xsl:for-each-group/@group-by :xpath
    p/@title {xs:date('2024-05-31')} !{xs:date('2024-02-30')}`,
};
