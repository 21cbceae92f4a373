import type { Vocabulary } from '../vocabulary.js';

export const cyclonedx: Vocabulary = {
  title: 'CycloneDX',
  namespaces: { '': ['http://cyclonedx.org/schema/bom/*', 'http://cyclonedx.org/schema/ext/*'] },
  fields: [
    {
      type: 'dateTime',
      paths: `timestamp licensing/(lastRenewal|expiration) evidence/(created|expires)
        vulnerability/(created|published|updated|rejected) analysis/(firstIssued|lastUpdated)
        (timeStart|timeEnd|timeActivated|timeReceived) certificateProperties/(notValidBefore|notValidAfter)
        (certificateProperties|relatedCryptoMaterialProperties)/*Date`,
    },
    {
      type: 'hexBinary',
      keepsSpelling: true,
      payload: { role: 'digest' },
      declared: ['algorithm', '@alg'],
      paths: 'hash[@alg]',
    },
    { type: 'base64Binary', paths: "*[@encoding='base64']" },
  ],
};
