import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { eventually, PATIENCE_MS } from './eventually.js';

export const TEXT = '.editor-instance .view-lines';
export const PAYLOAD_TAB = '.monaco-editor[data-uri^="xsdlens-payload:"] .view-lines';
export const STATUS = '[id="xsdlens.xsdlens.status"]';

/** Works VS Code's window with the keyboard and the mouse. */
export class Workbench {
  constructor(readonly page: Page) {
    page.setDefaultTimeout(PATIENCE_MS);
  }

  /** Waits until the text of what `selector` finds matches. */
  sees(selector: string, pattern: RegExp): Promise<void> {
    return eventually(() => this.seesNow(selector, pattern));
  }

  seesErrors(count: number): Promise<void> {
    return eventually(async () => assert.equal(await this.page.locator('.squiggly-error').count(), count));
  }

  /** A toast goes away by itself, perhaps before a busy machine has looked, so this opens the list of them all. */
  async seesNotification(pattern: RegExp): Promise<void> {
    await this.runFromPalette('Notifications: Show Notifications');
    await this.sees('.notifications-center', pattern);
    await this.page.keyboard.press('Escape');
  }

  /** Only if the variable SCREENSHOTS names a folder. */
  async screenshot(name: string): Promise<void> {
    const folder = process.env.SCREENSHOTS;
    if (folder) await this.page.screenshot({ path: join(folder, `${name}.png`) });
  }

  async pick(text: string): Promise<void> {
    await this.page.locator('.quick-input-list .monaco-list-row').filter({ hasText: text }).first().click();
  }

  /** Opens our part of the context menu, waits until it has `expected`, and gives all its titles. */
  async contextMenuOf(text: string, expected: string): Promise<string> {
    const submenu = this.page.locator('.monaco-submenu');
    await this.retrying(async (timeout) => {
      await this.page.keyboard.press('Escape');
      await this.clickOn(text);
      await this.clickOn(text, 'right');
      await this.page.getByRole('menuitem', { name: 'xsdlens', exact: true }).hover({ timeout });
      await submenu.getByText(expected).waitFor({ timeout: timeout / 5 });
    });
    return submenu.innerText();
  }

  async pickFromMenu(title: string): Promise<void> {
    await this.page.locator('.monaco-submenu').getByText(title).hover();
    await this.page.keyboard.press('Enter');
  }

  async openFile(name: string): Promise<void> {
    await this.page.locator('.explorer-folders-view').getByText(name, { exact: true }).dblclick();
    await this.page
      .locator(`.editor-instance .monaco-editor[data-uri$="/${name}"] .view-line`)
      .first()
      .waitFor();
  }

  async closePayloadTab(): Promise<void> {
    await this.page.locator(PAYLOAD_TAB).click();
    await this.runFromPalette('View: Revert and Close Editor');
    await this.page.locator(PAYLOAD_TAB).waitFor({ state: 'detached' });
  }

  async runFromPalette(title: string): Promise<void> {
    const row = this.page.locator('.quick-input-list .monaco-list-row').filter({ hasText: title }).first();
    await this.retrying(async (timeout) => {
      await this.page.keyboard.press('F1');
      await this.page.locator('.quick-input-box input').fill(`>${title}`, { timeout });
      await row.click({ timeout });
    });
  }

  async clickOn(text: string, button: 'left' | 'right' = 'left'): Promise<void> {
    const { x, y } = await eventually(() => this.middleOf(text));
    await this.page.mouse.click(x, y, { button });
  }

  /** Types `text` in the place of a word. */
  async retype(word: string, text: string): Promise<void> {
    await this.clickOn(word);
    await this.page.keyboard.press('ControlOrMeta+d');
    await this.page.keyboard.type(text);
  }

  /** Lines and columns count from 1, as in the status bar. */
  async goTo(line: number, column: number): Promise<void> {
    await this.retrying(async (timeout) => {
      await this.page.keyboard.press('F1');
      await this.page.locator('.quick-input-box input').fill(`:${line}:${column}`, { timeout });
      await this.page.locator('.quick-input-list').getByText(`line ${line}`).waitFor({ timeout });
    });
    await this.page.keyboard.press('Enter');
    await this.sees('.statusbar', new RegExp(`Ln ${line}, Col ${column}\\b`));
  }

  async hoverOver(text: string, expected: RegExp): Promise<void> {
    await this.retrying(async (timeout) => {
      const { x, y } = await this.middleOf(text);
      await this.page.mouse.move(0, 0);
      await this.page.mouse.move(x, y, { steps: 3 });
      await this.page.locator('.monaco-hover:visible').filter({ hasText: expected }).waitFor({ timeout });
    });
  }

  /** Picks from the lightbulb's menu for the value that has `text`. */
  async quickFix(text: string, title: string): Promise<void> {
    await this.retrying(async (timeout) => {
      await this.clickOn(text);
      await this.page.keyboard.press('ControlOrMeta+.');
      await this.page.locator('.action-widget .focused').filter({ hasText: title }).waitFor({ timeout });
    });
    await this.page.keyboard.press('Enter');
  }

  private async seesNow(selector: string, pattern: RegExp): Promise<void> {
    const texts = await this.page.locator(selector).allInnerTexts();
    assert.match(texts.join('\n').replaceAll('\u00a0', ' '), pattern);
  }

  /** A hover or a menu is lost when anything else takes the focus, so the gesture is made again. */
  private retrying(gesture: (timeout: number) => Promise<void>): Promise<void> {
    return eventually(async () => {
      await this.page.keyboard.press('Escape');
      await gesture(15_000);
    });
  }

  /** The text may run across several coloured spans. */
  private middleOf(text: string): Promise<{ x: number; y: number }> {
    return this.page.evaluate((wanted) => {
      for (const line of document.querySelectorAll('.editor-instance .view-line')) {
        const index = line.textContent.replaceAll('\u00a0', ' ').indexOf(wanted);
        if (index < 0) continue;
        let offset = index + (wanted.length >> 1);
        const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
        while (offset >= walker.nextNode().length) offset -= walker.currentNode.length;
        const range = new Range();
        range.setStart(walker.currentNode, offset);
        range.setEnd(walker.currentNode, offset + 1);
        const { x, y, width, height } = range.getBoundingClientRect();
        return { x: x + width / 2, y: y + height / 2 };
      }
      throw new Error(`The editor does not show ${wanted}`);
    }, text);
  }
}
