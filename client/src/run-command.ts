import type { Range, TextDocument } from 'vscode';
import {
  type DocumentCommand,
  Method,
  type Outcome,
  type RunCommandParams,
} from '../../shared/src/protocol.js';
import { ask, isQuestion, type Question } from './questions.js';
import { plainRange } from './ranges.js';
import type { ServerProcess } from './server.js';

/** Runs a command to its end, asking the user its questions. Gives nothing if one is dismissed. */
export type RunCommand = (
  command: DocumentCommand,
  document: TextDocument,
  selections: readonly Range[],
  tab?: RunCommandParams['tab'],
  answerTo?: typeof ask,
) => Promise<Exclude<Outcome, Question> | undefined>;

/** A longer document is not sent whole with each command. */
const LONGEST_SOURCE = 8 << 20;

export function commandRunner(server: ServerProcess): RunCommand {
  return async (command, document, selections, tab, answerTo = ask) => {
    const isHeld = server.holds(document);
    const isShort = document.offsetAt(document.lineAt(document.lineCount - 1).range.end) <= LONGEST_SOURCE;
    const params: RunCommandParams = {
      command,
      uri: document.uri.toString(),
      version: document.version,
      selections: selections.map(plainRange),
      texts: isHeld ? undefined : selections.map((range) => textAt(range, document)),
      source:
        !isHeld && (isShort || tab)
          ? { languageId: document.languageId, text: document.getText() }
          : undefined,
      tab,
    };
    const answers: string[] = [];
    let outcome = await server.request(Method.runCommand, params);
    while (outcome && isQuestion(outcome)) {
      const answer = await answerTo(outcome, document);
      if (answer === undefined) return undefined;
      answers.push(answer);
      outcome = await server.request(Method.runCommand, { ...params, answers });
    }
    return outcome;
  };
}

function textAt(range: Range, document: TextDocument): string {
  return range.isEmpty ? document.lineAt(range.start).text : document.getText(range);
}
