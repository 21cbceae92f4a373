import { type QuickPickItem, type TextDocument, Uri, window, workspace } from 'vscode';
import type { Choice, Outcome } from '../../shared/src/protocol.js';
import { withoutIcons } from './messages.js';

export type Question = Extract<Outcome, { kind: 'ask' | 'askFile' | 'confirm' }>;

export function isQuestion(outcome: Outcome): outcome is Question {
  return outcome.kind === 'ask' || outcome.kind === 'askFile' || outcome.kind === 'confirm';
}

/** Gives nothing if the user dismisses the question. */
export async function ask(question: Question, document: TextDocument): Promise<string | undefined> {
  switch (question.kind) {
    case 'ask':
      return pickOrType(question.prompt, question.choices);
    case 'askFile': {
      const defaultUri = folderOf(document);
      const files = await window.showOpenDialog({ title: question.prompt, openLabel: 'Insert', defaultUri });
      return files?.[0].toString();
    }
    case 'confirm':
      return window.showWarningMessage(question.message, { modal: true }, question.action);
  }
}

/** Where a file dialog starts. */
export function folderOf({ uri }: TextDocument): Uri | undefined {
  return workspace.fs.isWritableFileSystem(uri.scheme)
    ? Uri.joinPath(uri, '..')
    : workspace.workspaceFolders?.[0]?.uri;
}

function pickOrType(prompt: string, choices: readonly Choice[]): Promise<string | undefined> {
  const picker = window.createQuickPick<QuickPickItem & Choice>();
  const items = choices.map((choice) => ({ ...choice, label: withoutIcons(choice.value) }));
  picker.placeholder = prompt;
  picker.matchOnDescription = true;
  picker.items = items;

  // What is typed becomes a choice too, last, so that "berl" and Enter picks Europe/Berlin.
  picker.onDidChangeValue((text) => {
    const value = text.trim();
    const isNew = value !== '' && !items.some((item) => item.value === value);
    picker.items = isNew
      ? [...items, { value, label: 'Use as typed', description: value, alwaysShow: true }]
      : items;
  });
  return new Promise((resolve) => {
    picker.onDidAccept(() => {
      resolve(picker.selectedItems[0]?.value ?? (picker.value.trim() || undefined));
      picker.hide();
    });
    picker.onDidHide(() => {
      resolve(undefined);
      picker.dispose();
    });
    picker.show();
  });
}
