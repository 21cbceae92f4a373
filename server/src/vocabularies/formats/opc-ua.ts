import { matching, oneOf } from '../types/facets.js';
import { each } from '../types/fields.js';
import { either } from '../types/xsd-types.js';
import type { Vocabulary } from '../vocabulary.js';

/** The XML encoding names an element after the type of its value. */
const VALUE_TYPES = {
  Boolean: 'boolean',
  SByte: 'byte',
  Byte: 'unsignedByte',
  Int16: 'short',
  UInt16: 'unsignedShort',
  Int32: 'int',
  UInt32: 'unsignedInt',
  Int64: 'long',
  UInt64: 'unsignedLong',
  Float: 'float',
  Double: 'double',
  ByteString: 'base64Binary',
};

export const opcUa: Vocabulary = {
  title: 'OPC UA',
  namespaces: {
    '': 'http://opcfoundation.org/UA/2008/02/Types.xsd',
    set: 'http://opcfoundation.org/UA/2011/03/UANodeSet.xsd',
  },
  fields: () => [
    // Modelling tools write an empty element for a variable that has no value yet.
    ...each({ allowsEmpty: true, isLenient: true }, [
      ...Object.entries(VALUE_TYPES).map(([paths, type]) => ({ type, paths })),
      // The OPC Foundation's own models have dates without a time.
      { type: either('DateTime', 'dateTime', 'date'), paths: 'DateTime' },
      { type: 'dateTime', paths: '(UtcTime|SourceTimestamp|ServerTimestamp) *Header/Timestamp' },
      {
        type: 'base64Binary',
        payload: { role: 'certificate', mayBeChain: true },
        paths: '(ServerCertificate|ClientCertificate)',
      },
      { type: 'base64Binary', paths: '(ImageBMP|ImageGIF|ImageJPG|ImagePNG|ClientNonce|ServerNonce)' },
      { type: 'int', paths: '(ValueRank|UnitId)' },
      { type: 'long', paths: 'EnumValueType/Value' },
      { type: 'double', paths: '(Range|EURange)/(Low|High)' },
      { type: 'unsignedShort', paths: 'QualifiedName/NamespaceIndex' },
      { type: 'unsignedInt', paths: 'StatusCode/Code' },
    ]),
    { type: 'dateTime', paths: 'set:*/@(LastModified|PublicationDate)' },
    {
      type: 'boolean',
      paths: 'set:*/@(Is*|*Executable|Historizing|Symmetric|ContainsNoLoops|AllowSubTypes|HasNoPermissions)',
    },
    { type: 'int', paths: 'set:*/@ValueRank set:Field/@Value' },
    { type: 'unsignedByte', paths: 'set:*/@EventNotifier' },
    {
      type: 'unsignedInt',
      paths: 'set:*/@(*AccessLevel|*WriteMask|AccessRestrictions|Permissions|MaxStringLength)',
    },
    { type: 'double', paths: 'set:*/@MinimumSamplingInterval' },
    {
      type: matching(String.raw`(\d+(,\d+)*)?`, 'token', 'list of dimensions'),
      paths: 'set:*/@ArrayDimensions',
    },
    { type: matching('[A-Za-z0-9_]*', 'token', 'symbolic name'), paths: 'set:*/@SymbolicName' },
    { type: oneOf('Draft Released Deprecated'), paths: 'set:*/@ReleaseStatus' },
    { type: oneOf('Normal ServicesOnly CodeGenerator'), paths: 'set:UADataType/@Purpose' },
  ],
};
