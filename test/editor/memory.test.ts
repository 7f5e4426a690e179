// Working with a memory in a real editor, with keyboard and input method.
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openBrowser, startEditor } from '../../scripts/editor/hostedEditor';
import {
  clickOn,
  editorOf,
  matchesPanel,
  openFile,
  openPairSideBySide,
  runCommand,
} from '../../scripts/editor/workbench';
import { ROOT } from '../../scripts/paths';
import { VERSION } from '../../server/src/project/version';
import { memory, tu } from '../clientFiles';

const [EN, ZH] = ['job.en', 'job.zh'];
const FILES = {
  [EN]: [
    'We sold 30 cups.',
    'The shop paid 750 dollars for the cups.',
    'This is a case of force majeure.',
    'Please wash the cups.',
    'The shop is closed on Sundays.\n',
  ].join('\n\n'),
  [ZH]: '我们卖了40杯。\n\n',
  'page.en.html': '<p>We open the door.</p>\n<p>This is a case of force majeure.</p>\n',
  'page.zh.html': '<p>我们开门。</p>\n<p>这</p>\n',
  'terms.csv': 'force majeure,不可抗力\n',
  'old.tmx': memory(
    [
      tu({
        en: 'The shop paid 500 dollars for the &lt;img src=x&gt; cups.',
        zh: '商店为&lt;img src=x&gt;杯子付了500美元。',
      }),
      tu({ en: 'The shop paid 500 dollars for the cups.', zh: '商店为这些杯子付了500美元。' }),
      tu({ en: 'Please wash the cups.', zh: '请把杯子洗干净。' }),
      tu({ en: 'The shop is closed on Sundays.', 'zh-TW': '商店星期天不營業。' }),
    ].join('\n'),
  ),
};
let editor, browser, page, input;
const inWorkspace = (name) => path.join(editor.workspace, name);
const shownIn = async (name) =>
  (await editorOf(page, name).locator('.view-lines').innerText()).replaceAll('\u00a0', ' ');
const ghost = async () => (await page.locator('.ghost-text-decoration').allInnerTexts()).join('');
const lists = () => page.locator('.suggest-widget.visible').count();
const position = () => page.locator('[id="status.editor.selection"]').innerText();

async function saved(name) {
  await runCommand(page, 'File: Save All');
  await expect.poll(() => page.locator('.tab.dirty').count()).toBe(0);
  return fs.readFileSync(inWorkspace(name), 'utf8');
}

/** Spells pinyin a letter at a time, and tells whether anything was offered meanwhile. */
async function compose(pinyin, characters) {
  let offered = 0;
  for (let end = 1; end <= pinyin.length; end++) {
    await input.send('Input.imeSetComposition', {
      text: pinyin.slice(0, end),
      selectionStart: end,
      selectionEnd: end,
    });
    await page.waitForTimeout(350);
    offered += (await lists()) + (await ghost()).length;
  }
  await input.send('Input.insertText', { text: characters });
  return offered > 0;
}

beforeAll(async () => {
  ({ browser, page } = await openBrowser({ width: 1300, height: 700 }));
  input = await page.context().newCDPSession(page);
  editor = await startEditor({
    vsix: path.join(ROOT, `duizhao-${VERSION}.vsix`),
    settings: { 'duizhao.memories': ['old.tmx'], 'duizhao.glossary': 'terms.csv' },
  });
  for (const [name, text] of Object.entries(FILES)) fs.writeFileSync(inWorkspace(name), text);
  await openPairSideBySide(page, editor.url({ openFile: inWorkspace(EN) }));
});

afterAll(async () => {
  await browser?.close();
  editor?.stop();
});

test('the panel follows the cursor, shows text as text, and inserts a match when asked', async () => {
  await clickOn(page, ZH, '我们');
  await runCommand(page, 'Duizhao: Show Matches');
  const panel = matchesPanel(page);
  await panel.getByText('No earlier translation').waitFor();
  await clickOn(page, ZH, '我们');
  await page.keyboard.press('Alt+n');
  await expect.poll(() => panel.locator('header b').allInnerTexts()).toEqual(['99%', '88%']);
  expect(await panel.locator('article').first().locator('ins, del').allInnerTexts()).toEqual([
    '750',
    '500',
    '500',
    '750',
  ]);
  expect([await panel.locator('img').count(), await panel.getByText('<img src=x>').count()]).toEqual([0, 2]);
  expect(await shownIn(ZH)).not.toContain('商店');
  await panel.getByRole('button', { name: 'Insert' }).first().click();
  await expect.poll(() => shownIn(ZH)).toContain('商店为这些杯子付了750美元。');
});

test('a term is offered in grey between compositions, never during one, and only Tab takes it', async () => {
  await expect.poll(position).toBe('Ln 3, Col 16');
  await page.keyboard.type('\n\n', { delay: 100 });
  expect(await compose('zheshibu', '这是不')).toBe(false);
  await expect.poll(ghost).toBe('可抗力');
  expect(await compose('ke', '可')).toBe(false);
  await expect.poll(ghost).toBe('抗力');
  await page.keyboard.press('Tab');
  await page.keyboard.type('。');
  expect(await saved(ZH)).toBe('我们卖了40杯。\n\n商店为这些杯子付了750美元。\n\n这是不可抗力。');
});

test('a match is in the list of completions', async () => {
  await clickOn(page, ZH, '这是');
  await page.keyboard.press('End');
  await page.keyboard.type('\n\n', { delay: 100 });
  await page.keyboard.press('Alt+/');
  await page.locator('.suggest-widget .monaco-list-row', { hasText: '100% 请把杯子洗干净。' }).waitFor();
  await page.keyboard.press('Enter');
  await expect.poll(() => shownIn(ZH)).toContain('请把杯子洗干净。');
  await page.keyboard.press('Control+z');
  await expect.poll(() => shownIn(ZH)).not.toContain('请把');
});

test('all exact matches are filled in from the source pane, and one Undo takes them back', async () => {
  const before = await saved(ZH);
  await clickOn(page, EN, 'sold');
  await runCommand(page, 'Duizhao: Fill In All Exact Matches');
  await page.locator('.notification-toast', { hasText: 'filled in: 2' }).waitFor();
  expect((await saved(ZH)).trimEnd()).toBe(`${before}请把杯子洗干净。\n\n商店星期天不营业。`);
  await clickOn(page, ZH, '我们');
  await page.keyboard.press('Control+z');
  expect(await saved(ZH)).toBe(before);
});

test('a key goes from the source to the next finding, and shows it', async () => {
  await clickOn(page, EN, 'Please');
  await page.keyboard.press('Alt+m');
  await page.locator('.monaco-hover:visible', { hasText: '30' }).waitFor();
  expect(await position()).toBe('Ln 1, Col 5');
});

test('in a mode that opens its list by itself, an input method is left alone too', async () => {
  await runCommand(page, 'View: Close All Editor Groups');
  await openFile(page, inWorkspace('page.zh.html'));
  await page.locator('.statusbar-item', { hasText: '% translated' }).waitFor();
  await clickOn(page, 'page.zh.html', '这');
  await page.keyboard.press('End');
  for (let left = 0; left < '</p>'.length; left++) await page.keyboard.press('ArrowLeft');
  await expect.poll(position).toBe('Ln 2, Col 5');
  await compose('shibu', '是不');
  await expect.poll(ghost).toBe('可抗力');
  expect(await page.locator('.suggest-widget.visible', { hasText: '不可抗力' }).count()).toBe(0);
});
