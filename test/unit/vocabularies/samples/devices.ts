const GARMIN = 'http://www.garmin.com/xmlschemas';
const MOMENTS = '2024-05-01T09:00:00Z 2024-05-01T10:00:00Z';
const WAIT = ':duration ?P20M';

export const DEVICES = {
  GPX: `
    @ a=${GARMIN}/WaypointExtension/v1 b=${GARMIN}/CreationTimeExtension/v1
    a:Depth :double
    b:CreationTime :dateTime
    @ http://www.topografix.com/GPX/1/1 g=${GARMIN}/GpxExtensions/v3 t=${GARMIN}/TrackPointExtension/v2 s=${GARMIN}/TrackStatsExtension/v1 trip=${GARMIN}/TripExtensions/v1
    trkpt/time :dateTime ?2024-05-31T09:30:00
    gpx/@version 1.0 1.1 ?2.0
    copyright/year 2024 !24
    trip:StopDuration :duration
    g:Subclass 0×36 !00
    trkpt/@lat -90 90 !90.1
    bounds/@minlon -180 180 !180.1
    trkpt/hdop :decimal ∅ +lenient
    t:bearing 360 !361
    s:Calories :count
    wpt/dgpsid 1023 !1024
    wpt/fix dgps !4d
    t:hr 255 !256
    t:atemp :double
    g:Samples :integer
    g:IsAutoNamed :boolean
    g:DisplayMode SymbolOnly !x
    g:DisplayColor Red Green Blue Cyan Magenta DarkYellow White LightGray DarkGray Black Transparent !Pink`,

  TCX: `
    @ ${GARMIN}/TrainingCenterDatabase/v2 x=${GARMIN}/ActivityExtension/v2
    Activity/Id :dateTime +kept
    Trackpoint/Time :dateTime
    ScheduledOn :date
    LatitudeDegrees -90 !90.1
    LongitudeDegrees -180 !180.1
    x:Speed :double
    Cadence 255 !256
    x:Watts 65535 !65536
    UnitId :count
    StepId 20 !21
    Repetitions 2 !1
    HeartRateZone/Number 10 !11
    Training/@VirtualPartner :boolean
    LangID :≤2
    PartNumber 006-D2449-00 !006D244900
    Course/Name A×15 ?A×16
    CoursePoint/Name A×10 ?A×11
    Activity/@Sport Other !Swimming
    Intensity Resting !x
    TriggerMethod Manual !x
    SensorState Absent !x
    Build/Type Release !x
    Plan/@Type Workout !x
    ViewAs Pace !x
    x:TPX/@CadenceSensor Footpod !x
    PointType Left Generic 1st␣Category 2nd␣Category 3rd␣Category 4th␣Category Hors␣Category !x`,

  KML: `
    @ http://www.opengis.net/kml/2.2 gx=http://www.google.com/kml/ext/2.2
    TimeStamp/when :date 2024 ∅ +lenient
    gx:TimeSpan/begin<gx:TimeSpan/end 2023 2024
    PolyStyle/color ff0000ff ?␣␣#FF0000FF␣␣ !x#ff0000ff !#ff0000ff0
    Icon/href :dataUri
    Placemark/@id 1␣a ?a/b
    extrude :boolean
    LookAt/latitude -90 !90.1
    LatLonBox/east :double
    drawOrder :integer
    gx:altitudeMode clampToSeaFloor !x
    hotSpot/@xunits fraction !x
    colorMode random !x
    Pair/key highlight !x
    displayMode hide !x
    gridOrigin upperLeft !x
    listItemType radioFolder !x
    refreshMode onExpire !x
    viewRefreshMode onStop !x
    PhotoOverlay/shape sphere !x
    ItemIcon/state open␣error !x
    gx:flyToMode bounce !x
    gx:playMode pause !play`,

  'MPEG-DASH': `
    @ urn:mpeg:dash:schema:mpd-patch:2020
    Patch/@originalPublishTime :dateTime
    @ urn:mpeg:dash:schema:mpd:2011 x=http://www.w3.org/1999/xlink ms=urn:microsoft:playready scte=http://www.scte.org/schemas/35/2016
    MPD/@availabilityStartTime<MPD/@availabilityEndTime ${MOMENTS}
    MPD/@maxSegmentDuration ${WAIT}
    Period/@start :duration
    ms:pro :base64
    scte:Binary :base64
    S/@t 4294967296 !-1
    Representation/@width 4294967295 !4294967296
    Event/@id 1 ad-1 !a␣b +lenient
    Representation/@startWithSAP 6 !7
    S/@r :integer
    Subset/@contains 1␣2 !1,2
    PlaybackRate/@max :double
    AdaptationSet/@segmentAlignment true 2 !yes +lenient
    Period/@bitstreamSwitching :boolean
    Representation/@frameRate 30000/1001 !30fps +lenient
    Representation/@sar 1:1 !1/1
    SegmentBase/@indexRange 0-999 ?0..999
    Representation/@audioSamplingRate 24000␣48000 ?44.1
    AdaptationSet/@contentType font ?subtitles
    AdaptationSet/@lang :language ∅
    MPD/@type dynamic !live +lenient
    Representation/@scanType interlaced !x
    ProducerReferenceTime/@type captured !x
    Switching/@type media !x
    RandomAccess/@type gradual !x
    Preselection/@order time-ordered !x
    OperatingQuality/@mediaType any !x
    Period/@x:actuate onLoad !x
    Event/@contentEncoding base64 !hex
    ContentProtection/@ref :name`,

  'OPC UA': `
    @ http://opcfoundation.org/UA/2008/02/Types.xsd s=http://opcfoundation.org/UA/2011/03/UANodeSet.xsd
    Boolean :boolean ∅ +lenient
    SByte -128 !128
    Byte 255 !256
    Int16 -32768 !32768
    UInt16 65535 !65536
    Int32 -2147483648 !2147483648
    UInt32 4294967295 !4294967296
    Int64 -9223372036854775808 !9223372036854775808
    UInt64 18446744073709551615 !-1
    Float :double
    Double :double
    ByteString :base64
    DateTime :date 2024-05-31T09:30:00Z
    SourceTimestamp :dateTime
    ServerCertificate !QU*D +certificate
    ClientNonce :base64
    ValueRank :integer
    EnumValueType/Value :integer
    EURange/Low :double
    QualifiedName/NamespaceIndex :count
    StatusCode/Code :count
    s:Model/@PublicationDate :dateTime
    s:Reference/@IsForward :boolean
    s:Field/@Value :integer
    s:UAObject/@EventNotifier 255 !256
    s:UAVariable/@UserAccessLevel :count
    s:UAVariable/@MinimumSamplingInterval :double
    s:UAVariable/@ArrayDimensions 2,3 !2x3
    s:UAObject/@SymbolicName A_1 !A-1
    s:UAObject/@ReleaseStatus Draft !x
    s:UADataType/@Purpose CodeGenerator !x`,

  'SIRI and NeTEx': `
    @ http://www.netex.org.uk/netex
    RunTime ${WAIT} ∅
    PublicationTimestamp :dateTime`,
};
