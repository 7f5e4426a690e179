// What a user does with mouse and keyboard, for the tests and the screenshots.
import path from 'node:path';
import type { FrameLocator, Locator, Page } from 'playwright-core';

const MOST_TRIES = 5;
/** In milliseconds. */
const PATIENCE = 8000;

async function pickFromPalette(page: Page, typed: string, rowText: string): Promise<void> {
  const row = page.locator('.quick-input-list .monaco-list-row', { hasText: rowText }).first();
  // The palette lists only what is enabled as it opens, and closes when an editor that was opening takes the focus.
  for (let tries = 1; ; tries++) {
    if (tries > 1) await page.keyboard.press('Escape');
    await page.keyboard.press('F1');
    try {
      await page.locator('.quick-input-box input').fill(typed, { timeout: PATIENCE });
      await row.click({ timeout: PATIENCE });
      return;
    } catch (error) {
      if (tries === MOST_TRIES) throw error;
    }
  }
}

export function runCommand(page: Page, title: string): Promise<void> {
  return pickFromPalette(page, `>${title}`, title);
}

export async function openFile(page: Page, file: string): Promise<void> {
  const name = path.basename(file);
  await pickFromPalette(page, file, name);
  await page.locator('.tab.active', { hasText: name }).waitFor();
}

export function editorOf(page: Page, fileName: string): Locator {
  return page.locator(`.monaco-editor[data-uri$="/${fileName}"]`);
}

/** The middle of the first character of `text` on screen. A word has no element of its own. */
export async function pointAt(editor: Locator, text: string): Promise<{ x: number; y: number }> {
  const line = editor.locator('.view-line', { hasText: text }).first();
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const point = await line.evaluate((element, wanted) => {
      // The editor replaces a line to colour it, and one that has left the page measures as the page's corner.
      if (!element.isConnected) return undefined;
      let offset = element.textContent.replaceAll('\u00a0', ' ').indexOf(wanted);
      const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      while (walker.nextNode() && offset >= (walker.currentNode as Text).length)
        offset -= (walker.currentNode as Text).length;
      const range = document.createRange();
      range.setStart(walker.currentNode, offset);
      range.setEnd(walker.currentNode, offset + 1);
      const { x, y, width, height } = range.getBoundingClientRect();
      return { x: x + width * 0.4, y: y + height / 2 };
    }, text);
    if (point) return point;
  }
  throw new Error(`The line with "${text}" was drawn anew each time that it was measured.`);
}

export async function clickOn(page: Page, fileName: string, text: string): Promise<void> {
  // A hover that is still open would take the click.
  await page.mouse.move(0, 0);
  await page.locator('.quick-input-widget').waitFor({ state: 'hidden' });
  const hover = page.locator('.monaco-hover:visible');
  for (let tries = 0; tries < 10 && (await hover.count()) > 0; tries++) {
    await page.keyboard.press('Escape');
    await page.waitForTimeout(300);
  }
  const { x, y } = await pointAt(editorOf(page, fileName), text);
  await page.mouse.click(x, y);
}

export async function hoverOver(page: Page, fileName: string, text: string): Promise<Locator> {
  const hover = page.locator('.monaco-hover:visible', { hasText: /→|counterpart/ });
  // The editor drops a hover whenever its layout shifts under the mouse.
  for (let tries = 0; tries < 15 && !(await hover.isVisible()); tries++) {
    const { x, y } = await pointAt(editorOf(page, fileName), text);
    await page.mouse.move(x, y + 60);
    await page.mouse.move(x, y, { steps: 4 });
    await hover.waitFor({ timeout: 2000 }).catch(() => undefined);
  }
  await hover.waitFor();
  return hover;
}

export function bitextView(page: Page): FrameLocator {
  return page.frameLocator('iframe.webview').frameLocator('#active-frame');
}

export function matchesPanel(page: Page): FrameLocator {
  return page.frameLocator('iframe.webview[src*="purpose=webviewView"]').frameLocator('#active-frame');
}

/** Waits for the first analysis, and opens the partner beside. */
export async function openPairSideBySide(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await page.locator('.statusbar-item', { hasText: '% translated' }).waitFor({ timeout: 90_000 });
  await runCommand(page, 'View: Toggle Primary Side Bar Visibility');
  await runCommand(page, 'Duizhao: Open Partner Beside');
  await page.locator('.editor-group-container').nth(1).locator('.view-line').first().waitFor();
}
