import { matching, range } from '../types/facets.js';
import { each, enumerations, period } from '../types/fields.js';
import type { Vocabulary } from '../vocabulary.js';

const BOM = 'http://cyclonedx.org/schema/bom';
const UUID = '[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}';

export const cyclonedx: Vocabulary = {
  title: 'CycloneDX',
  namespaces: {
    '': [`${BOM}/*`, 'http://cyclonedx.org/schema/ext/*'],
    // Each version adds to the enumerations, so they are closed only in the versions that we know.
    v: [0, 1, 2, 3, 4, 5, 6, 7].map((minor) => `${BOM}/1.${minor}`),
  },
  fields: () => [
    ...[
      ['run', 'timeStart', 'timeEnd'],
      ['validity', 'notValidBefore', 'notValidAfter'],
    ].flatMap(([name, start, end]) => period({ type: 'dateTime' }, { name, start, end, up: 1 })),
    {
      type: 'dateTime',
      paths: `timestamp licensing/(lastRenewal|expiration) evidence/(created|expires)
        vulnerability/(created|published|updated|rejected) analysis/(firstIssued|lastUpdated)
        (timeActivated|timeReceived) (certificateProperties|relatedCryptoMaterialProperties)/*Date`,
    },
    { type: 'date', paths: '(patent|priorityApplication)/*Date' },
    {
      type: 'hexBinary',
      keepsSpelling: true,
      payload: { role: 'digest' },
      declared: ['algorithm', '@alg'],
      paths: '(hash|fingerprint)[@alg]',
    },
    { type: 'base64Binary', paths: "*[@encoding='base64']" },
    {
      type: 'boolean',
      paths: `component/modified component/@isExternal swid/@patch service/(authenticated|x-trust-boundary)
        volume/(persistent|remote) assessor/thirdParty ikev2TransformTypes/esn`,
    },
    {
      type: 'integer',
      paths: `bom/@version swid/@tagVersion cwes/cwe (frame|occurrence)/(line|column|offset)
        relatedCryptoMaterialProperties/size *SecurityLevel encr/keyLength ke/group`,
    },
    { type: 'decimal', paths: 'v:rating/v:score (*EnergyCost|energyProvided|co2Cost*)/value' },
    { type: range('decimal', 0, 1), paths: '(identity|method)/confidence (conformance|confidence)/score' },
    { type: matching(`urn:uuid:${UUID}|\\{${UUID}\\}`, 'string', 'UUID URN'), paths: 'bom/@serialNumber' },
    { type: matching('[-+a-z0-9.]+/[-+a-z0-9.]+', 'token', 'media type'), paths: 'component/@mime-type' },
    { type: matching('[a-z]{2}(-[A-Z]{2})?', 'string', 'locale'), paths: 'note/locale' },
    {
      type: matching('[cC][pP][eE]:(/|2\\.3:).*', 'token', 'CPE name'),
      allowsEmpty: true,
      paths: 'component/cpe',
    },
    // The SPDX list grows several times a year, so only the spelling of an id is checked.
    { type: matching('[A-Za-z0-9.+-]+', 'token', 'SPDX licence id'), paths: 'license/id' },
    // These lists are long and grow with each version, so only the spelling of a value is checked.
    {
      type: matching('[A-Za-z0-9_+-]+', 'token', 'keyword'),
      paths: `externalReferences/reference/@type externalReference/@type licenseType (data|dataset)/type
        algorithmProperties/(primitive|executionEnvironment|implementationPlatform|certificationLevel|mode|padding)
        (protocolProperties|relatedCryptoMaterialProperties|certificateState)/(type|state) cryptoFunction
        (commonExtensionName|energySource|patentLegalStatus|assertionType) energyConsumption/activity
        (*EnergyCost|energyProvided|co2Cost*)/unit`,
    },
    { type: matching('[A-Z]{2}'), paths: '(patent|priorityApplication)/jurisdiction' },
    { type: matching('CRE:[0-9]+-[0-9]+'), paths: 'openCre' },
    ...each({ allowsEmpty: true }, enumerations(choices())),
  ],
};

function choices(): Record<string, string> {
  const sizes = (family: string, bits: number[]) => bits.map((size) => `${family}-${size}`).join(' ');
  const hashes = ['SHA', 'SHA3', 'BLAKE2b'].map((family) => sizes(family, [256, 384, 512])).join(' ');
  const parties = ['first', 'third'].flatMap((party) =>
    ['', '_proprietary', '_opensource'].map((kind) => `incomplete_${party}_party${kind}_only`),
  );
  return {
    'v:component/@type': `application library framework file data container platform operating-system firmware
      device device-driver machine-learning-model cryptographic-asset`,
    'v:component/v:scope': 'required optional excluded',
    'v:(hash|fingerprint)/@alg': `MD5 SHA-1 BLAKE3 ${hashes} ${sizes('Streebog', [256, 512])}`,
    'v:*/@encoding': 'base64',
    'v:(license|expression*)/@acknowledgement': 'declared concluded',
    'v:lifecycle/v:phase': 'design pre-build build post-build operations discovery decommission',
    'v:patch/@type': 'backport cherry-pick monkey unofficial',
    'v:issue/@type': 'defect enhancement security',
    'v:classification/@flow': 'inbound outbound bi-directional unknown',
    'v:composition/v:aggregate': `complete incomplete unknown not_specified ${parties.join(' ')}`,
    'v:identity/v:field': 'group name version purl cpe swid swhid omniborId hash',
    'v:method/v:technique': `source-code-analysis binary-analysis manifest-analysis dynamic-analysis ast-fingerprint
      hash-comparison instrumentation filename attestation other`,
    'v:rating/v:severity': 'none info low medium high critical unknown',
    'v:rating/v:method': 'CVSSv2 CVSSv3 CVSSv31 CVSSv4 OWASP SSVC other',
    'v:analysis/v:state': 'in_triage exploitable resolved resolved_with_pedigree false_positive not_affected',
    'v:analysis/v:justification': `code_not_present code_not_reachable requires_configuration requires_dependency
      requires_environment protected_by_compiler protected_by_mitigating_control protected_at_runtime
      protected_at_perimeter`,
    'v:responses/v:response': 'update rollback workaround_available can_not_fix will_not_fix',
    'v:version/v:status': 'affected unaffected unknown',
    'v:approach/v:type': 'supervised unsupervised semi-supervised self-supervised reinforcement-learning',
    'v:taskType': 'build clean clone copy deliver deploy lint merge release scan test other',
    'v:trigger/v:type': 'api manual scheduled webhook',
    'v:output/v:type': 'artifact attestation evidence log metrics other',
    'v:workspace/v:accessMode': 'read-only read-write read-write-once write-once write-only',
    'v:volume/v:mode': 'block filesystem',
    'v:assetType': 'algorithm certificate protocol related-crypto-material',
    'v:tlp': 'CLEAR GREEN AMBER AMBER_AND_STRICT RED',
  };
}
