import { type Uri, window } from 'vscode';

const ZERO_WIDTH_SPACE = '\u200b';
const STATUS_MESSAGE_MS = 6000;

/** Resolves when the message goes away, to whether its button was pressed. */
export async function inform(message: string, ...button: [] | [string]): Promise<boolean> {
  return (await window.showInformationMessage(withoutLinks(message), ...button)) !== undefined;
}

export async function warn(message: string, ...button: [] | [string]): Promise<boolean> {
  return (await window.showWarningMessage(withoutLinks(message), ...button)) !== undefined;
}

export function showInStatusBar(message: string): void {
  window.setStatusBarMessage(message, STATUS_MESSAGE_MS);
}

export function nameOf({ path }: Uri): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Messages quote documents and file names, and a notification makes `[text](command:…)` a live link. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', `]${ZERO_WIDTH_SPACE}(`);
}

/** The status bar and pickers draw `$(name)` as an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', `$${ZERO_WIDTH_SPACE}(`);
}
