// Translating with keyboard and input method, in a real editor.
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { openBrowser, startEditor } from '../../scripts/editor/hostedEditor';
import { clickOn, editorOf, openPairSideBySide, pointAt, runCommand } from '../../scripts/editor/workbench';
import { ROOT } from '../../scripts/paths';
import { VERSION } from '../../server/src/project/version';
import { story } from '../story';

const [EN, ZH] = ['long.en', 'long.zh'];
const { en, zh } = story(120);
const DONE = 60;
let editor, browser, page;
const inWorkspace = (name) => path.join(editor.workspace, name);
const shownIn = async (name) =>
  (await editorOf(page, name).locator('.view-lines').innerText()).replaceAll('\u00a0', ' ');
const tabs = () => page.locator('.editor-group-container .tab').allInnerTexts();
const squiggles = () => page.locator('.squiggly-warning').count();

beforeAll(async () => {
  ({ browser, page } = await openBrowser({ width: 1300, height: 600 }));
  editor = await startEditor({ vsix: path.join(ROOT, `duizhao-${VERSION}.vsix`) });
  fs.writeFileSync(inWorkspace(EN), en.join('\n\n'));
  fs.writeFileSync(inWorkspace(ZH), zh.slice(0, DONE).join('\n\n'));
  await openPairSideBySide(page, editor.url({ openFile: inWorkspace(EN) }));
});

afterAll(async () => {
  await browser?.close();
  editor?.stop();
});

test('the source sentence in hand stays on screen as the translation grows', async () => {
  await clickOn(page, ZH, '1400');
  await page.keyboard.press('Control+End');
  for (let at = DONE; at < DONE + 8; at++) {
    await page.keyboard.type('\n\n' + zh[at].slice(0, -3), { delay: 40 });
    await expect.poll(() => shownIn(EN)).toContain(en[at]);
    // A jump back would come after the scrolling of this pane.
    await page.waitForTimeout(600);
    expect(await shownIn(EN)).toContain(en[at]);
    expect(await squiggles()).toBe(0);
    await page.keyboard.type(zh[at].slice(-3), { delay: 40 });
  }
});

test('pinyin in composition draws nothing, and a wrong sentence is flagged once it is finished', async () => {
  const input = await page.context().newCDPSession(page);
  await page.keyboard.type('\n\n');
  const pinyin = "yi'si'liu'ba'nian'you'ren'zai";
  for (let end = 1; end <= pinyin.length; end++)
    await input.send('Input.imeSetComposition', {
      text: pinyin.slice(0, end),
      selectionStart: end,
      selectionEnd: end,
    });
  await page.waitForTimeout(3000);
  expect(await shownIn(ZH)).toContain(pinyin);
  expect(await squiggles()).toBe(0);
  await input.send('Input.insertText', { text: '1864年' });
  await page.keyboard.type(zh[DONE + 8].slice(5), { delay: 40 });
  await expect.poll(squiggles).toBeGreaterThan(0);
});

test('F12 and Ctrl+click go to the partner where it is', async () => {
  const active = () =>
    page.locator('.editor-group-container.active .tab.active').getAttribute('data-resource-name');
  await clickOn(page, EN, '1466');
  await page.keyboard.press('F12');
  await expect.poll(active).toContain(ZH);
  expect(await tabs()).toHaveLength(2);

  const word = zh[DONE + 6].slice(6, 8);
  const { x, y } = await pointAt(editorOf(page, ZH), zh[DONE + 6].slice(6));
  await page.keyboard.down('Control');
  onTestFinished(() => page.keyboard.up('Control'));
  // The editor drops the underline whenever it repaints under the mouse.
  const underlined = async () => {
    await page.mouse.move(x, y + 60);
    await page.mouse.move(x, y, { steps: 3 });
    await page.waitForTimeout(1000);
    return page.locator('.goto-definition-link').allInnerTexts();
  };
  await expect.poll(underlined).toEqual([word]);
  await page.mouse.down();
  await page.mouse.up();
  await page.keyboard.up('Control');
  await expect
    .poll(async () => [await active(), (await tabs()).length])
    .toEqual([expect.stringContaining(EN), 2]);
});

test('a word that is typed in the list of counterparts is linked', async () => {
  await clickOn(page, ZH, zh[DONE + 6].slice(6, 8));
  await runCommand(page, 'Duizhao: Correct Link');
  await page
    .locator('.quick-input-widget', { hasText: 'Which words' })
    .locator('.quick-input-box input')
    .fill('1466');
  await page.keyboard.press('Enter');
  const stored = inWorkspace(`${ZH}.duizhao.json`);
  await expect
    .poll(() => fs.existsSync(stored) && fs.readFileSync(stored, 'utf8'))
    .toContain('"text": "1466"');
});

test('a pin leaves a mark, and follows a rename', async () => {
  const marks = () =>
    page
      .locator('.view-line span span')
      .evaluateAll(
        (spans) => spans.filter((span) => getComputedStyle(span, '::before').content.includes('⇄')).length,
      );
  await runCommand(page, 'Duizhao: Pin the Sentences at Both Cursors');
  await expect.poll(marks).toBe(2);
  await runCommand(page, 'File: Save All');
  await clickOn(page, ZH, '1466');
  await runCommand(page, 'File: Reveal Active File in Explorer View');
  await page.locator('.explorer-folders-view .monaco-list-row.focused', { hasText: ZH }).waitFor();
  await page.keyboard.press('F2');
  await page.locator('.explorer-folders-view input').fill('other.zh');
  await page.keyboard.press('Enter');
  await expect.poll(() => fs.existsSync(inWorkspace('other.zh.duizhao.json'))).toBe(true);
});

test('a quotation that is typed over a selected line replaces it, with no stray mark', async () => {
  await clickOn(page, 'other.zh', '1466');
  await page.keyboard.press('Control+End');
  await page.keyboard.type('\n\nWe are closed.');
  await page.keyboard.press('Shift+Home');
  await page.keyboard.type('“关门了。”她说。', { delay: 40 });
  await runCommand(page, 'File: Save All');
  await expect
    .poll(() => fs.readFileSync(inWorkspace('other.zh'), 'utf8').split('\n').at(-1))
    .toBe('“关门了。”她说。');
});
