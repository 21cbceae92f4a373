import { checkText } from '../../../server/src/index.js';

/** Each finding, with the text that it underlines. The document must be on one line. */
export async function findingsIn(xml: string) {
  const findings = await checkText(xml);
  return findings.map((finding) => ({
    ...finding,
    text: xml.slice(finding.column - 1, finding.endColumn - 1),
  }));
}

export async function errorsIn(xml: string) {
  return (await findingsIn(xml)).filter(({ severity }) => severity === 'error');
}
