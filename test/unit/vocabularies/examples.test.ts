import { describe, expect, it } from 'vitest';
import { checkFile } from '../../../server/src/index.js';

describe('the examples have the faults that they say', () => {
  it.each([
    ['saml-metadata.xml', ['invalid-date-time', 'invalid-duration']],
    ['invoice.xml', ['invalid-date-time', 'invalid-date-time']],
    ['track.gpx', ['invalid-date-time', 'invalid-date-time', 'long-year']],
  ])('%s', async (name, codes) => {
    const findings = await checkFile(`docs/examples/${name}`);
    expect(findings.filter(({ severity }) => severity !== 'hint').map(({ code }) => code)).toEqual(codes);
  });
});
