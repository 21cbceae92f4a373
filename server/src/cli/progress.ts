import { showStatus } from './terminal.js';

const FIRST_UPDATE_MS = 400;
const UPDATE_MS = 100;

/** Shows on a terminal how far a run has got, unless it ends quickly. */
export class ProgressLine {
  private due = Date.now() + FIRST_UPDATE_MS;

  constructor(private readonly fileCount: number) {}

  update(filesDone: number, file: string, fraction: number): void {
    const now = Date.now();
    if (now < this.due) return;
    this.due = now + UPDATE_MS;
    const files = this.fileCount > 1 ? `[${filesDone + 1}/${this.fileCount}] ` : '';
    showStatus(`${files}${String(Math.floor(100 * fraction)).padStart(3)}% ${file}`);
  }
}
