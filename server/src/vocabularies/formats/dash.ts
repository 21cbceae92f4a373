import type { Vocabulary } from '../vocabulary.js';

export const dash: Vocabulary = {
  title: 'MPEG-DASH',
  namespaces: {
    '': [
      'urn:mpeg:dash:schema:mpd:2011',
      'urn:mpeg:DASH:schema:MPD:2011',
      'urn:mpeg:dash:schema:mpd-patch:2020',
    ],
    cenc: 'urn:mpeg:cenc:2013',
    mspr: 'urn:microsoft:playready',
    scte35: 'http://www.scte.org/schemas/35*',
  },
  fields: [
    {
      type: 'dateTime',
      paths: `MPD/@(availabilityStartTime|availabilityEndTime|publishTime)
        Patch/@(publishTime|originalPublishTime) LeapSecondInformation/@nextLeapChangeTime
        UTCTiming[@schemeIdUri='urn:mpeg:dash:utc:direct:*']/@value`,
    },
    // The duration of a segment or an event is a number of ticks.
    {
      type: 'duration',
      paths: `MPD/@(mediaPresentationDuration|minimumUpdatePeriod|suggestedPresentationDelay)
        MPD/@(maxSegmentDuration|maxSubsegmentDuration) (MPD|RandomAccess)/@minBufferTime
        */@timeShiftBufferDepth Period/@(start|duration) Range/@(starttime|duration) ModelPair/@bufferTime`,
    },
    { type: 'base64Binary', paths: "cenc:pssh mspr:pro scte35:Binary Event[@contentEncoding='base64']" },
  ],
};
