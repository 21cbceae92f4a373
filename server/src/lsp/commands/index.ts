import {
  type CancellationToken,
  ErrorCodes,
  type ExecuteCommandParams,
  LSPErrorCodes,
  ResponseError,
} from 'vscode-languageserver';
import { DocumentCommand, type Outcome, ServerCommand } from '../../../../shared/src/protocol.js';
import { fileErrorMessage } from '../../project/file-errors.js';
import { goToPayload } from '../payloads/go-to-payload.js';
import { replaceFromFile } from '../payloads/replace-from-file.js';
import { contentModified, Refusal } from '../requests.js';
import type { Workspace } from '../workspace/workspace.js';
import { assignSchema } from './assign-schema.js';
import { CONVERSIONS, tellDifference } from './conversions.js';
import { copyDecoded, openDecoded, openSamlRedirect, saveDecoded } from '../payloads/decoded.js';
import { insertFileAs, insertNow } from './insertions.js';
import type { Command, Invocation } from '../invocation.js';
import { downloadSchemas } from './schema-downloads.js';
import { selectField } from './select-field.js';
import { assignType, saveInferredTypes, writeTypeRule } from './type-rules.js';
import { canonicalizeDocument, canonicalizeKeepingOffsets, fixAll } from './whole-document.js';

const COMMANDS: Record<keyof typeof DocumentCommand, Command> = {
  ...CONVERSIONS,
  difference: tellDifference,
  decodeSamlRedirect: openSamlRedirect,
  openDecoded,
  saveDecoded,
  copyDecoded,
  insertFileAsBase64: insertFileAs('base64Binary'),
  insertFileAsHex: insertFileAs('hexBinary'),
  insertNow,
  goToPayload,
  replaceFromFile,
  assignType,
  assignSchema,
  saveInferredTypes,
  selectField,
  canonicalizeDocument,
  canonicalizeKeepingOffsets,
  fixAll,
  fetchSchemas: (invocation) => downloadSchemas(invocation.workspace, invocation.xmlDocument, invocation),
};

export function runDocumentCommand(invocation: Invocation): Promise<Outcome> {
  const { params, document } = invocation;
  const name = (Object.keys(COMMANDS) as (keyof typeof COMMANDS)[]).find(
    (key) => DocumentCommand[key] === params.command,
  );
  if (!name) throw unknown(params.command);
  return refusingOnFailure(() => {
    if (document && document.version !== params.version) throw contentModified();
    return COMMANDS[name](invocation);
  });
}

export async function runServerCommand(
  workspace: Workspace,
  { command, arguments: given = [], workDoneToken }: ExecuteCommandParams,
  token: CancellationToken,
): Promise<void> {
  const [uri = '', path = '', type = ''] = given.map(String);
  const outcome = await refusingOnFailure(() => {
    if (command === ServerCommand.writeTypeRule) return writeTypeRule(workspace, uri, path, type);
    if (command !== ServerCommand.downloadSchemas) throw unknown(command);
    const document = workspace.get(uri);
    if (!document) throw new Refusal('The document is not open');
    return downloadSchemas(workspace, document, { token, workDoneToken });
  });
  if (outcome.kind === 'refuse') workspace.client.warn(outcome.message);
  else if (outcome.kind === 'inform') workspace.client.inform(outcome.message);
}

async function refusingOnFailure(run: () => Outcome | Promise<Outcome>): Promise<Outcome> {
  try {
    return await run();
  } catch (error) {
    const isStale = error instanceof ResponseError && error.code === LSPErrorCodes.ContentModified;
    return {
      kind: 'refuse',
      message: error instanceof Refusal || isStale ? error.message : fileErrorMessage(error),
    };
  }
}

function unknown(command: string): ResponseError {
  return new ResponseError(ErrorCodes.InvalidParams, `There is no command ${command}`);
}
