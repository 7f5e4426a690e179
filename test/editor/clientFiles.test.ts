// Bilingual and binary files in the installed extension, with mouse and keyboard.
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { openBrowser, startEditor } from '../../scripts/editor/hostedEditor';
import { clickOn, editorOf, hoverOver, openFile, runCommand } from '../../scripts/editor/workbench';
import { ROOT } from '../../scripts/paths';
import { VERSION } from '../../server/src/project/version';
import { memory, paragraph, subRip, transUnit, tu, wordFile, xliff1 } from '../clientFiles';

const JOB = xliff1(
  [
    transUnit('sold', 'We sold 30 cups.', '我们卖了40杯。 '),
    transUnit('door', 'Open the <g id="1">door</g>.'),
    transUnit('shut', 'The shop is closed.', '商店关门了。', ' mq:locked="locked"'),
  ].join('\n'),
);

let editor, browser, page;
const inWorkspace = (name) => path.join(editor.workspace, name);
const stored = (name) => fs.readFileSync(inWorkspace(name), 'utf8');
const notice = (text) => page.locator('.notification-list-item', { hasText: text });
const flagged = (count) => page.locator('.statusbar-item', { hasText: `${count} flagged` }).waitFor();
const shown = async (name) =>
  (await editorOf(page, name).locator('.view-lines').innerText()).replaceAll('\u00a0', ' ');

async function openInDuizhao(files, translation) {
  for (const [name, content] of Object.entries(files)) fs.writeFileSync(inWorkspace(name), content);
  await openFile(page, inWorkspace(Object.keys(files)[0]));
  await page.locator('.editor-actions [aria-label^="Open in Duizhao"]').click();
  await editorOf(page, translation).locator('.view-line').first().waitFor();
}

beforeAll(async () => {
  ({ browser, page } = await openBrowser({ width: 1500, height: 800 }));
  editor = await startEditor({
    vsix: path.join(ROOT, `duizhao-${VERSION}.vsix`),
    // None of these may touch a view.
    settings: {
      'duizhao.segmenter': 'wasm',
      'files.encoding': 'gbk',
      'files.trimTrailingWhitespace': true,
      'files.insertFinalNewline': true,
      'files.autoSave': 'off',
    },
  });
  await page.goto(editor.url({}));
  await page.locator('.explorer-folders-view').waitFor({ timeout: 90_000 });
});

afterEach(async () => {
  await runCommand(page, 'Notifications: Clear All Notifications');
  if (await page.locator('.tab.active.dirty').count()) await runCommand(page, 'File: Revert File');
  await runCommand(page, 'View: Close All Editor Groups');
});

afterAll(async () => {
  await browser?.close();
  editor?.stop();
});

test('an XLIFF is typed in side by side, and saved into its own unit', async () => {
  await openInDuizhao({ 'typed.xlf': JOB }, 'typed.xlf.zh');
  await flagged(1);
  expect(await (await hoverOver(page, 'typed.xlf.en', 'cups')).innerText()).toContain('杯');
  await clickOn(page, 'typed.xlf.zh', '我们');
  await page.keyboard.press('Enter');
  await page.keyboard.insertText('打开门');
  await page.locator('.statusbar-item', { hasText: 'Unit door' }).waitFor();
  await page.keyboard.press('Control+S');
  await notice('line 2, unit door: ‹1› is missing').waitFor();
  expect(stored('typed.xlf')).toBe(JOB);

  await page.keyboard.press('Shift+ArrowLeft');
  await page.keyboard.press('Alt+,');
  await expect.poll(() => shown('typed.xlf.zh')).toContain('打开‹1›门‹/1›');
  await page.keyboard.press('Control+S');
  await expect
    .poll(() => stored('typed.xlf'))
    .toBe(JOB.replace('</g>.</source>', '$&<target state="translated">打开<g id="1">门</g></target>'));
  await expect.poll(() => page.locator('.tab.dirty').count()).toBe(0);
});

test('a locked unit stays as it is', async () => {
  await openInDuizhao({ 'locked.xlf': JOB }, 'locked.xlf.zh');
  await flagged(1);
  await page.keyboard.press('Control+End');
  await page.keyboard.insertText('这家');
  await page.keyboard.press('Control+S');
  expect(await notice('unit shut: It is locked').innerText()).not.toContain('FileSystemError');
  expect(stored('locked.xlf')).toBe(JOB);
});

test('a change on disk is shown, and one that meets unsaved edits is never overwritten', async () => {
  await openInDuizhao({ 'shared.xlf': JOB }, 'shared.xlf.zh');
  fs.writeFileSync(inWorkspace('shared.xlf'), JOB.replace('40', '50'));
  await expect.poll(() => shown('shared.xlf.zh')).toContain('50');
  await clickOn(page, 'shared.xlf.zh', '我们');
  await page.keyboard.insertText('今天');
  await page.locator('.tab.dirty').waitFor();
  const theirs = JOB.replace('40', '三十');
  fs.writeFileSync(inWorkspace('shared.xlf'), theirs);
  await page.keyboard.press('Control+S');
  await notice('has been changed on disk').waitFor();
  expect([stored('shared.xlf'), await shown('shared.xlf.zh')]).toEqual([
    theirs,
    expect.stringContaining('今天'),
  ]);

  await runCommand(page, 'File: Revert File');
  await clickOn(page, 'shared.xlf.zh', '三十');
  await page.keyboard.insertText('共');
  await page.keyboard.press('Control+S');
  await expect.poll(() => stored('shared.xlf')).toContain('共三十');
});

test('an export does not offer to replace the job itself', async () => {
  await openInDuizhao({ 'own.tmx': memory(tu({ en: 'Tea is hot.', zh: '茶很烫。' })) }, 'own.tmx.zh');
  await flagged(0);
  await runCommand(page, 'Duizhao: Export Translation Memory');
  const name = page
    .locator('.quick-input-widget', { hasText: 'Export a translation memory' })
    .locator('.quick-input-box input');
  await expect.poll(() => name.inputValue()).toBe(inWorkspace('own-export.tmx'));
  await page.keyboard.press('Escape');
});

test('a Word pair is checked, and a problem leads to its words', async () => {
  const files = {
    'deal.en.docx': wordFile(['Tea is hot.', 'We sold 30 cups.'].map(paragraph)),
    'deal.zh.docx': wordFile(['茶很烫。', '我们卖了40杯。'].map(paragraph)),
  };
  await openInDuizhao(files, 'deal.zh.docx.txt');
  await flagged(1);
  await runCommand(page, 'View: Toggle Problems');
  await page.locator('.markers-panel .monaco-list-row', { hasText: 'The source says 30' }).dblclick();
  await page.locator('.statusbar-item', { hasText: 'Ln 2, Col 7 (2 selected)' }).waitFor();
  await editorOf(page, 'deal.zh.docx.txt').and(page.locator('.focused')).waitFor();
  await page.keyboard.press('Alt+Enter');
  await page.locator('.quick-input-list .monaco-list-row', { hasText: 'The source says 30' }).click();
  await flagged(0);
});

test('a lone Word source is offered a text translation', async () => {
  await openInDuizhao({ 'brief.docx': wordFile(paragraph('We sold 30 cups.')) }, 'brief.docx.txt');
  await page.getByRole('button', { name: 'Create brief.zh.txt' }).click();
  await editorOf(page, 'brief.zh.txt').and(page.locator('.focused')).waitFor();
  await page.keyboard.insertText('我们卖了40杯。\n');
  await flagged(1);
});

test('bilingual subtitles are checked in their own text', async () => {
  fs.writeFileSync(
    inWorkspace('film.srt'),
    `\ufeff${subRip([
      [1, 3, '打开门', 'Open the door.'],
      [4, 6, '我们卖了40杯', 'We sold 30 cups.'],
    ])}`,
  );
  await openFile(page, inWorkspace('film.srt'));
  await flagged(1);
  expect(await (await hoverOver(page, 'film.srt', 'door')).innerText()).toContain('门');
});
