import type { Outcome, Settings } from '../../../../shared/src/protocol.js';
import { quote } from '../../../../shared/src/values/messages.js';
import { counted } from '../../../../shared/src/words.js';
import { type InferredRule, inferredRules, TypedDocument } from '../../analysis/index.js';
import { SETTINGS_FILE } from '../../project/settings.js';
import { writeTypeRules } from '../../project/settings-edits.js';
import { builtInType } from '../../datatypes/index.js';
import { StringSource } from '../../xml/text-source.js';
import { rulePathOf } from '../features/rule-path.js';
import { runPass } from '../passes.js';
import { Refusal } from '../requests.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Invocation } from '../invocation.js';
import { Word } from '../selections/index.js';

const USUAL_TYPES = (
  'dateTime date time duration base64Binary hexBinary boolean integer decimal double ' +
  'dateTimeStamp gYear gYearMonth gMonthDay gMonth gDay dayTimeDuration yearMonthDuration language anyURI'
).split(' ');

export async function assignType(invocation: Invocation): Promise<Outcome> {
  const { uri } = invocation.xmlDocument;
  const [{ literal }] = await invocation.values(Word.any);
  if (!literal) throw new Refusal("Put the cursor in an attribute's value or an element's text");
  const path = rulePathOf(literal);
  if (invocation.answer !== undefined)
    return writeTypeRule(invocation.workspace, uri, path, invocation.answer);
  const { text, namespaces } = literal;
  const fitting = USUAL_TYPES.filter((name) => !builtInType(name, '1.1')?.check(text, namespaces));
  const choices = [...new Set([...fitting, ...USUAL_TYPES])].map((name) => ({
    value: `xs:${name}`,
    description: fitting.includes(name) ? 'Fits this value' : undefined,
  }));
  return { kind: 'ask', prompt: `Pick a type for ${path}, or type its name`, choices };
}

export async function writeTypeRule(
  workspace: Workspace,
  uri: string,
  path: string,
  type: string,
): Promise<Outcome> {
  const file = await addRules(workspace, uri, { [path]: type });
  return { kind: 'inform', message: `Added the rule ${quote(path)}: ${quote(type)} to ${file}` };
}

export async function saveInferredTypes(invocation: Invocation): Promise<Outcome> {
  const { workspace, xmlDocument } = invocation;
  let found: { rules?: readonly InferredRule[]; passedOver?: number } = {};
  await runPass(workspace.client, xmlDocument, invocation, {
    title: 'Collecting the inferred types',
    chunksOf: inferredRules,
    take: (chunk) => void (found = chunk),
  });
  const { rules = [], passedOver = 0 } = found;
  const left =
    passedOver > 0 ? `. Left out ${counted(passedOver, 'field')} with blanks or other kinds of value` : '';
  if (rules.length === 0) return { kind: 'inform', message: `There is no inferred type to save${left}` };
  const types = Object.fromEntries(rules.map(({ path, type }) => [path, type]));
  const file = await addRules(workspace, xmlDocument.uri, types);
  return { kind: 'inform', message: `Added ${counted(rules.length, 'rule')} to ${file}${left}` };
}

/** Into the `.xsdlens.json` that governs the document, so that the command follows them too. Gives its name. */
async function addRules(workspace: Workspace, uri: string, types: Settings['types']): Promise<string> {
  const { configuration, files } = workspace;
  const url = await configuration.settingsUrlFor(uri);
  if (!url) throw new Refusal(`Save the document first, so that ${SETTINGS_FILE} has a place`);
  const { schemas, settings } = await workspace.typesFor(uri);
  const trial = new TypedDocument(new StringSource(''), schemas, { ...settings, types });
  if (trial.ruleProblems.length > 0) throw new Refusal(trial.ruleProblems[0]);
  await writeTypeRules(files, url, types);
  workspace.changedOnDisk(url);
  return files.nameOf(url);
}
