import { dataUri } from '../types/data-uri.js';
import { oneOf, text } from '../types/facets.js';
import { period } from '../types/fields.js';
import type { Vocabulary } from '../vocabulary.js';

const SAML = 'urn:oasis:names:tc:SAML';

export const saml: Vocabulary = {
  title: 'SAML',
  namespaces: {
    '': [`${SAML}:*:assertion`, `${SAML}:*:protocol`],
    md: `${SAML}:2.0:metadata`,
    rpi: `${SAML}:metadata:rpi`,
    ui: `${SAML}:metadata:ui`,
    alg: `${SAML}:metadata:algsupport`,
    disco: `${SAML}:profiles:SSO:idp-discovery-protocol`,
    del: `${SAML}:2.0:conditions:delegation`,
    xml: 'http://www.w3.org/XML/1998/namespace',
  },
  fields() {
    const utc = { rule: 'timezone', wants: 'utc', takesZeroOffset: true, by: 'SAML' } as const;
    const instant = { type: 'dateTime', demands: [utc] };
    return [
      // The content of an attribute's value is its owner's business.
      { paths: 'AttributeValue/@*' },
      ...period(instant, {
        name: 'validity',
        start: '*/@NotBefore',
        end: '*[@NotBefore]/@NotOnOrAfter',
        up: 0,
        isExclusive: true,
      }),
      // A confirmation with no start of its own cannot be used before its assertion exists.
      {
        ...instant,
        period: { endpoint: 'start', name: 'confirmation', up: 0 },
        paths: 'Assertion/@IssueInstant',
      },
      {
        ...instant,
        period: { endpoint: 'end', name: 'confirmation', up: 3 },
        paths: 'Assertion/Subject/SubjectConfirmation/SubjectConfirmationData/@NotOnOrAfter',
      },
      { ...instant, paths: '*/@(*Instant|*NotOnOrAfter) del:Delegate/@*Instant' },
      { type: 'dateTime', demands: [utc, { rule: 'expiry', by: 'SAML' }], paths: 'md:*/@validUntil' },
      { type: 'dateTime', paths: 'rpi:*/@*Instant' },
      { type: 'duration', paths: 'md:*/@cacheDuration' },
      { type: 'ID', paths: '*/@(ID|AssertionID|RequestID|ResponseID) md:*/@ID' },
      // An unsolicited response answers nothing, and some identity providers say so with an empty value.
      { type: 'NCName', allowsEmpty: true, isLenient: true, paths: '*/@InResponseTo' },
      { type: 'NCName', allowsEmpty: true, paths: '(AssertionIDRef|AssertionIDReference)' },
      {
        type: 'boolean',
        paths: `AuthnRequest/@(ForceAuthn|IsPassive) NameIDPolicy/@AllowCreate
          md:*/@(isDefault|isRequired|*Signed) disco:*/@isDefault`,
      },
      { type: 'unsignedShort', paths: 'AuthnRequest/@*ServiceIndex md:*/@index disco:*/@index' },
      { type: 'nonNegativeInteger', paths: 'ProxyRestriction/@Count Scoping/@ProxyCount' },
      { type: 'integer', paths: '*/@(MajorVersion|MinorVersion)' },
      { type: 'positiveInteger', paths: 'ui:Logo/@(height|width) alg:SigningMethod/@*KeySize' },
      { type: 'language', paths: 'md:*/@xml:lang ui:*/@xml:lang rpi:*/@xml:lang', allowsEmpty: true },
      { type: text(0, 1024, 'token'), paths: 'md:*/@(entityID|affiliationOwnerID) md:AffiliateMember' },
      { type: oneOf('signing encryption'), paths: 'md:KeyDescriptor/@use' },
      {
        type: oneOf('administrative billing support technical other'),
        paths: 'md:ContactPerson/@contactType',
      },
      { type: oneOf('exact better minimum maximum'), paths: 'RequestedAuthnContext/@Comparison' },
      { type: oneOf('Permit Deny Indeterminate'), paths: '*DecisionStatement/@Decision' },
      { embedded: dataUri, paths: 'ui:Logo' },
    ];
  },
};
