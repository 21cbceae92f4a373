import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../support/eventually.js';
import { closeEditors } from './documents.js';

type Answer = string | vscode.Uri | undefined;

/** Stands in for the person at the keyboard in the tests of this `describe`: reads messages, answers dialogs. */
export function simulateUser() {
  const user = {
    messages: [] as string[],
    /** For the next dialogs, pickers and messages with a button, in order. Without one, each is dismissed. */
    answers: [] as (Answer | (() => Promise<Answer>))[],
    sees: (pattern: RegExp) => eventually(() => assert.match(user.messages.join('\n'), pattern)),
  };

  async function answer() {
    const next = user.answers.shift();
    return typeof next === 'function' ? next() : next;
  }
  const read =
    (kind: string) =>
    async (message: string, ...buttons: unknown[]) => {
      user.messages.push(`${kind}: ${message}`);
      return buttons.length > 0 ? answer() : undefined;
    };
  const standIns = {
    showInformationMessage: read('info'),
    showWarningMessage: read('warning'),
    showSaveDialog: answer,
    showOpenDialog: () => answer().then((uri) => uri && [uri]),
    showQuickPick: (items: vscode.QuickPickItem[]) =>
      answer().then((label) => items.find((item) => item.label === label)),
    createQuickPick: () => picker(answer),
  };
  const real = Object.fromEntries(Object.keys(standIns).map((name) => [name, vscode.window[name]]));

  before(() => vscode.extensions.getExtension('xsdlens.xsdlens')!.activate());
  beforeEach(() => {
    user.messages = [];
    user.answers = [];
    Object.assign(vscode.window, standIns);
  });
  afterEach(async () => {
    Object.assign(vscode.window, real);
    await closeEditors();
  });
  return user;
}

/** Types the answer and takes the item that has it. The real picker is driven in ../ui. */
function picker(answer: () => Promise<Answer>) {
  const [typed, accepted, hidden] = [0, 1, 2].map(() => new vscode.EventEmitter<unknown>());
  return {
    items: [] as vscode.QuickPickItem[],
    selectedItems: [] as vscode.QuickPickItem[],
    onDidChangeValue: typed.event,
    onDidAccept: accepted.event,
    onDidHide: hidden.event,
    hide: () => hidden.fire(undefined),
    dispose() {},
    async show() {
      const value = await answer();
      if (value === undefined) return this.hide();
      typed.fire(value);
      this.selectedItems = this.items.filter(({ label, description }) =>
        [label, description].includes(value),
      );
      accepted.fire(undefined);
    },
  };
}
