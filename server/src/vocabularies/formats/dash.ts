import { list, matching, oneOf, range } from '../types/facets.js';
import { expected, period } from '../types/fields.js';
import { either } from '../types/xsd-types.js';
import type { Vocabulary } from '../vocabulary.js';

const DASH = 'MPEG-DASH';

export const dash: Vocabulary = {
  title: DASH,
  namespaces: {
    '': [
      'urn:mpeg:dash:schema:mpd:2011',
      'urn:mpeg:DASH:schema:MPD:2011',
      'urn:mpeg:dash:schema:mpd-patch:2020',
      '',
    ],
    xlink: 'http://www.w3.org/1999/xlink',
    cenc: 'urn:mpeg:cenc:2013',
    mspr: 'urn:microsoft:playready',
    scte35: 'http://www.scte.org/schemas/35*',
  },
  roots: 'MPD',
  fields: () => [
    ...period(
      { type: 'dateTime' },
      { name: 'availability', start: 'MPD/@availabilityStartTime', end: 'MPD/@availabilityEndTime', up: 0 },
    ),
    {
      type: 'dateTime',
      paths: `(MPD|Patch)/@(publishTime|originalPublishTime) LeapSecondInformation/@nextLeapChangeTime
        UTCTiming[@schemeIdUri='urn:mpeg:dash:utc:direct:*']/@value`,
    },
    {
      type: 'duration',
      demands: [{ rule: 'short-duration', by: DASH }],
      paths: `MPD/@(mediaPresentationDuration|suggestedPresentationDelay|max*Duration)
        (MPD|RandomAccess)/@minBufferTime Period/@duration ModelPair/@bufferTime`,
    },
    {
      type: 'duration',
      paths:
        'MPD/@minimumUpdatePeriod */@timeShiftBufferDepth Period/@start Range/@(starttime|time|duration)',
    },
    { type: 'base64Binary', paths: "cenc:pssh mspr:pro scte35:Binary Event[@contentEncoding='base64']" },
    // The duration of a segment or an event is a number of ticks.
    {
      type: 'unsignedLong',
      paths: `*/@(timescale|presentationTime|presentationTimeOffset|presentationDuration)
        (Segment*|Event)/@(duration|startNumber|endNumber) (S|FCS)/@(t|n|d|k) PR/@start`,
    },
    {
      type: 'unsignedInt',
      paths: `*/@(bandwidth|*Bandwidth|width|*Width|height|*Height|qualityRanking|selectionPriority)
        (AdaptationSet|ContentComponent|*Label|Initialization*|ServiceDescription|ProducerReferenceTime)/@id
        AdaptationSet/@group SubRepresentation/@level (Switching|RandomAccess)/@interval Resync/@dT
        (Latency|Operating*)/@(min|max|target|referenceId|maxDifference)`,
    },
    // Some packagers give an event a name.
    { type: either('event id', 'unsignedLong', 'NMTOKEN'), isLenient: true, paths: 'Event/@id' },
    { type: range('unsignedInt', 0, 6), paths: '*/@(startWithSAP|subsegmentStartsWithSAP) Resync/@type' },
    { type: 'integer', paths: '(S|PR)/@r Segment*/@*Delta LeapSecondInformation/@*LeapOffset' },
    {
      type: list('unsignedInt'),
      paths: '*/@(dependencyLevel|initializationSetRef) Subset/@contains',
    },
    {
      type: 'double',
      paths: `*/@(availabilityTimeOffset|maximumSAPPeriod|maxPlayoutRate) PlaybackRate/@(min|max)
        PatchLocation/@ttl Resync/@dI*`,
    },
    // The first edition lets a number name a group of aligned sets.
    {
      type: either('alignment', 'boolean', 'unsignedInt'),
      isLenient: true,
      paths: 'AdaptationSet/@*Alignment',
    },
    {
      type: 'boolean',
      paths: `(Period|AdaptationSet)/@bitstreamSwitching
        */@(codingDependency|indexRangeExact|availabilityTimeComplete|inAllPeriods)
        ProducerReferenceTime/@inband BaseURL/@rangeAccess ExtendedBandwidth/@vbr Resync/@marker`,
    },
    // Packagers write 29.97, and players read it.
    {
      type: matching(String.raw`\d+(\.\d+)?(/\d+)?`, 'token', 'frame rate'),
      isLenient: true,
      paths: '*/@(frameRate|*FrameRate)',
    },
    { type: matching(String.raw`\d*:\d*`, 'token', 'ratio'), paths: '*/@(par|sar)' },
    // Early editions leave these as strings.
    {
      ...expected(matching(String.raw`\d*(-\d*)?`, 'token'), DASH, 'wants a range of bytes, such as 0-999'),
      paths: '*/@(range|indexRange|mediaRange)',
    },
    { ...expected(list('unsignedInt'), DASH, 'wants a rate in whole hertz'), paths: '*/@audioSamplingRate' },
    {
      ...expected(
        oneOf('video audio text image font application'),
        DASH,
        'wants the first part of a media type',
      ),
      paths: '(AdaptationSet|ContentComponent|Initialization*)/@contentType',
    },
    { type: 'language', allowsEmpty: true, paths: '*/@lang' },
    // The sixth edition adds lists, in the same namespace.
    { type: oneOf('static dynamic list'), isLenient: true, paths: 'MPD/@type' },
    { type: oneOf('progressive interlaced unknown'), paths: '*/@scanType' },
    { type: oneOf('encoder captured application'), paths: 'ProducerReferenceTime/@type' },
    { type: oneOf('media bitstream'), paths: 'Switching/@type' },
    { type: oneOf('open closed gradual'), paths: 'RandomAccess/@type' },
    { type: oneOf('undefined time-ordered fully-ordered'), paths: 'Preselection/@order' },
    { type: oneOf('video audio any all'), paths: 'Operating*/@mediaType' },
    { type: oneOf('onLoad onRequest other none'), paths: '*/@xlink:actuate' },
    { type: oneOf('base64'), paths: 'Event/@contentEncoding' },
    { type: 'NCName', paths: 'ContentProtection/@(ref|refId)' },
  ],
};
