// What VS Code puts before the user, and waits on.
import { EventEmitter } from './types.js';

export interface Message {
  readonly severity: 'information' | 'warning' | 'error';
  readonly text: string;
  readonly buttons: string[];
  readonly isModal: boolean;
  /** Without a button, dismisses it. */
  press(button?: string): void;
}

export interface FileDialog {
  readonly title: string;
  readonly openLabel?: string;
  readonly proposed?: string;
  choose(uri?: string): void;
}

export interface ProgressBar {
  readonly title: string;
  message?: string;
  percentage: number;
  /** The button, if there is one. */
  readonly cancel?: () => void;
}

interface Item {
  readonly label: string;
  readonly description?: string;
  readonly alwaysShow?: boolean;
  readonly kind?: number;
}

/** Filters by substring, where VS Code also matches scattered letters. */
export class QuickPick {
  private readonly changed = new EventEmitter<string>();
  private readonly accepted = new EventEmitter();
  private readonly hidden = new EventEmitter();
  readonly onDidChangeValue = this.changed.event;
  readonly onDidAccept = this.accepted.event;
  readonly onDidHide = this.hidden.event;
  items: readonly Item[] = [];
  selectedItems: Item[] = [];
  placeholder?: string;
  matchOnDescription? = false;
  value = '';
  isVisible = false;
  isDisposed = false;

  get rows() {
    const matches = (text = '') => text.toLowerCase().includes(this.value.trim().toLowerCase());
    return this.items.filter(
      (item) =>
        item.alwaysShow || matches(item.label) || (this.matchOnDescription && matches(item.description)),
    );
  }

  show() {
    this.isVisible = true;
  }

  hide() {
    this.isVisible = false;
    this.hidden.fire();
  }

  dispose() {
    this.isDisposed = true;
  }

  type(text: string) {
    this.changed.fire((this.value = text));
  }

  /** Enter, on the first row unless another is given. */
  accept(row = 0) {
    this.selectedItems = this.rows.slice(row, row + 1);
    this.accepted.fire();
  }
}
