const SAML = 'urn:oasis:names:tc:SAML';
const WSS = 'http://docs.oasis-open.org/wss';
const DRAFT = 'http://schemas.xmlsoap.org/ws';
const DS = 'http://www.w3.org/2000/09/xmldsig#';
const MOMENTS = '2024-05-01T09:00:00Z 2024-05-01T10:00:00Z';
const UTC = ':dateTime 2024-05-31T09:30:00+00:00 ?2024-05-31T09:30:00+02:00';
const SHA_1 = 'A×27=';
const UUID = '3e671687-395b-41f5-a30f-a58921a69b79';

export const SECURITY = {
  SAML: `
    @ ${SAML}:2.0:protocol
    AuthnRequest/@IssueInstant ${UTC}
    AuthnRequest/@ID :name
    AuthnRequest/@ForceAuthn :boolean
    AuthnRequest/@AssertionConsumerServiceIndex 65535 !65536
    Response/@InResponseTo :name ∅ +lenient
    Scoping/@ProxyCount :count
    RequestedAuthnContext/@Comparison minimum !least
    @ ${SAML}:1.0:assertion del=${SAML}:2.0:conditions:delegation
    AttributeValue/@ID 1
    Conditions/@NotBefore<Conditions/@NotOnOrAfter ${MOMENTS}
    Assertion/@IssueInstant<Assertion/Subject/SubjectConfirmation/SubjectConfirmationData/@NotOnOrAfter ${MOMENTS}
    del:Delegate/@DelegationInstant :dateTime
    AssertionIDReference :name ∅
    Assertion/@MajorVersion :integer
    AuthorizationDecisionStatement/@Decision Deny !No
    @ ${SAML}:2.0:metadata rpi=${SAML}:metadata:rpi ui=${SAML}:metadata:ui alg=${SAML}:metadata:algsupport idp=${SAML}:profiles:SSO:idp-discovery-protocol
    EntityDescriptor/@validUntil 2199-01-01T00:00:00Z ?2199-01-01T00:00:00 ?2001-01-01T00:00:00Z
    EntityDescriptor/@cacheDuration :duration
    EntityDescriptor/@entityID :≤1024
    rpi:RegistrationInfo/@registrationInstant :dateTime
    idp:DiscoveryResponse/@index :count
    alg:SigningMethod/@MinKeySize :positive
    OrganizationName/@xml:lang :language ∅
    KeyDescriptor/@use encryption !both
    ContactPerson/@contactType billing !sales
    ui:Logo :dataUri`,

  'WS-Security': `
    @ ${DRAFT}/2002/12/secext u=${DRAFT}/2002/07/utility t=${DRAFT}/2005/02/trust sc=${DRAFT}/2005/02/sc e=http://www.w3.org/2003/05/soap-envelope
    Nonce :base64
    u:Created :dateTime
    t:BinarySecret :base64
    sc:Nonce :base64
    e:Envelope/e:Body/@u:Id a:1 !a␣b
    @ ${WSS}/2004/01/oasis-200401-wss-wssecurity-secext-1.0.xsd u=${WSS}/2004/01/oasis-200401-wss-wssecurity-utility-1.0.xsd v11=${WSS}/oasis-wss-wssecurity-secext-1.1.xsd t=http://docs.oasis-open.org/ws-sx/ws-trust/200512 sc=http://docs.oasis-open.org/ws-sx/ws-secureconversation/200512 e=http://schemas.xmlsoap.org/soap/envelope/
    UsernameToken/u:Created :dateTime +kept
    u:Timestamp/u:Expires ${UTC}
    u:Timestamp/u:Created<u:Timestamp/u:Expires ${MOMENTS}
    t:Lifetime/u:Created<t:Lifetime/u:Expires ${MOMENTS}
    e:Envelope/e:Body/@u:Id a:1 !a␣b +lenient
    Nonce[EncodingType=urn:x#HexBinary] :hex
    BinarySecurityToken[ValueType=urn:x#X509v3] !QU*D +certificate
    KeyIdentifier[EncodingType=urn:x#Base64Binary] :base64
    v11:Salt :base64
    t:BinarySecret :base64
    sc:Nonce :base64`,

  'XML Signature': `
    @ ${DS} v11=http://www.w3.org/2009/xmldsig11#
    X509Certificate !QU*D +certificate
    DigestValue :base64 +digest
    v11:X509Digest[Algorithm=${DS}sha1] ${SHA_1} ?QUJD +digest
    RSAKeyValue/Modulus :base64
    Signature/@Id :name
    HMACOutputLength :integer
    X509SerialNumber 1×40 ?0A1B +lenient
    v11:K1 :positive`,

  XAdES: `
    @ http://uri.etsi.org/01903/v1.1.1# ds=${DS}
    ProducedAt :dateTime
    EncapsulatedX509Certificate !QU*D +certificate
    CertDigest/ds:DigestValue :base64 +digest
    ByKey :base64
    SignedProperties/@Id :name
    CRLIdentifier/Number :integer
    Include/@referencedData :boolean
    Identifier/@Qualifier OIDAsURN !OID
    @ http://uri.etsi.org/01903/v1.1.1# /CertDigest &DigestMethod/@Algorithm=${DS}sha1
    DigestValue ${SHA_1} ?QUJD +digest`,

  'XML Encryption': `
    @ http://www.w3.org/2001/04/xmlenc# v11=http://www.w3.org/2009/xmlenc11#
    OAEPparams :base64
    v11:ConcatKDFParams/@PartyUInfo :hex
    EncryptedData/@Id :name
    KeySize :integer
    v11:IterationCount :positive`,

  SOAP: `
    @ http://schemas.xmlsoap.org/soap/encoding/ e=http://schemas.xmlsoap.org/soap/envelope/ rm=http://schemas.xmlsoap.org/ws/2005/02/rm
    dateTime :dateTime ∅
    date :date
    time :time
    gYearMonth 2024-05 !2024
    gYear 2024 !24
    gMonthDay --05-31 !05-31
    gMonth --05 !05
    gDay ---31 !31
    duration :duration
    base64Binary :base64
    hexBinary :hex
    base64 :base64
    rm:Expires :duration
    e:Header/rm:Sequence/@e:mustUnderstand :boolean
    @ e=http://www.w3.org/2003/05/soap-envelope rm=http://docs.oasis-open.org/ws-rx/wsrm/200702
    rm:Expires :duration
    e:Header/rm:Sequence/@e:relay :boolean`,

  SPDX: `
    @ http://spdx.org/rdf/terms#
    releaseDate :dateTime ∅ +kept
    checksumValue :hex +kept`,

  CycloneDX: `
    @ http://cyclonedx.org/schema/ext/bom-descriptor/1.0
    timestamp :dateTime
    @ http://cyclonedx.org/schema/bom/1.6
    task/timeStart<task/timeEnd ${MOMENTS}
    certificateProperties/notValidBefore<certificateProperties/notValidAfter ${MOMENTS}
    patent/filingDate :date
    hash[alg=MD5] a×32 !x +kept +digest
    text[encoding=base64] :base64
    component/modified :boolean
    bom/@version :integer
    rating/score :decimal
    identity/confidence 1 !1.1
    bom/@serialNumber urn:uuid:${UUID} !${UUID}
    component/@mime-type image/png !png
    note/locale en-US !en_US
    component/cpe cpe:2.3:a:x !pkg:npm/x ∅
    license/id Apache-2.0 !Apache␣2.0
    cryptoFunction keygen !key␣gen
    patent/jurisdiction US !USA
    openCre CRE:764-507 !764-507
    component/@type firmware !x
    component/scope excluded !x ∅
    hash/@alg SHA-1 SHA-256 SHA-512 SHA3-384 BLAKE2b-512 Streebog-256 !SHA256
    text/@encoding !hex
    license/@acknowledgement concluded !x
    lifecycle/phase pre-build !x
    patch/@type backport !x
    issue/@type defect !x
    classification/@flow inbound !x
    composition/aggregate complete incomplete_first_party_only incomplete_first_party_proprietary_only incomplete_third_party_opensource_only !x
    identity/field purl !x
    method/technique filename !x
    rating/severity critical !x
    rating/method CVSSv31 !x
    analysis/state in_triage !x
    analysis/justification code_not_present !x
    responses/response rollback !x
    version/status affected !x
    approach/type supervised !x
    taskType deploy !x
    trigger/type webhook !x
    output/type log !x
    workspace/accessMode read-only !x
    volume/mode block !x
    assetType protocol !x
    tlp AMBER !x`,
};
