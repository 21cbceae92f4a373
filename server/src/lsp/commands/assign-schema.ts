import type { Outcome } from '../../../../shared/src/protocol.js';
import { locationUrl, parentUrl, relativePath } from '../../project/locations.js';
import { writeAssociation } from '../../project/settings-edits.js';
import { fileName } from '../../schema/locations.js';
import { Refusal } from '../requests.js';
import { hasPlace } from '../workspace/configuration.js';
import { asGlob } from '../workspace/variables.js';
import type { Invocation } from '../invocation.js';

/** Associates the document with a schema in `.xsdlens.json`, so that the command uses it too. */
export async function assignSchema({ workspace, xmlDocument, answer }: Invocation): Promise<Outcome> {
  const { client, configuration, files } = workspace;
  if (!client.isTrusted) throw new Refusal('Schemas are not read until you trust the workspace');
  const url = configuration.originalOf(xmlDocument.uri);
  const settingsUrl = hasPlace(url) && parentUrl(url) && (await configuration.settingsUrlFor(url));
  if (!settingsUrl)
    throw new Refusal('Save the document as a file first, so that a schema can be tied to its name');
  const folder = parentUrl(settingsUrl)!;

  if (answer === undefined) {
    const found = await files.find(folder, ['.xsd']);
    const choices = found.map((schema) => ({ value: relativePath(folder, schema) }));
    return { kind: 'ask', prompt: `Pick a schema for ${fileName(url)}, or type its path or URL`, choices };
  }
  const schema = locationUrl(answer, folder, files.homeUrl);
  const isThere =
    schema && (/^https?:/.test(schema) || (await files.whenLoaded(() => files.version(schema))));
  if (!isThere) throw new Refusal(`There is no schema at ${answer}`);
  const pattern = `./${asGlob(relativePath(folder, url))}`;
  await writeAssociation(files, settingsUrl, { pattern, systemId: answer });
  workspace.changedOnDisk(settingsUrl);
  return {
    kind: 'inform',
    message: `${fileName(url)} now uses ${answer}, as ${files.nameOf(settingsUrl)} says`,
  };
}
