// What reaches the disk when a translator types into a file whose encoding cannot hold the text.
import fs from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import { openBrowser, startEditor } from '../../scripts/editor/hostedEditor';
import { editorOf, openFile, runCommand } from '../../scripts/editor/workbench';
import { ROOT } from '../../scripts/paths';
import { VERSION } from '../../server/src/project/version';

const ENGLISH = 'The café’s “best” tea costs £3 – and the crème brûlée is free.\n';
const SIMPLIFIED = '我们明天再去那家商店看看，他说这里的东西很好，每天早上都有很多人来买。\n';
const TRADITIONAL = '我們明天再去那家商店看看，他說這裡的東西很好，每天早上都有很多人來買。\n';

let editor, browser, page;
const inWorkspace = (name) => path.join(editor.workspace, name);
const stored = (name) => fs.readFileSync(inWorkspace(name));
const notice = (text) => page.locator('.notification-list-item', { hasText: text });
const isDirty = async () => (await page.locator('.tab.active.dirty').count()) > 0;

/** Opens one file of a new pair, with the cursor at its end. */
async function open(name, text, encoding, { hasPartner = true } = {}) {
  const isEnglish = name.includes('.en');
  const partner = isEnglish ? name.replace('.en', '.zh') : name.replace('.zh', '.en');
  if (hasPartner) fs.writeFileSync(inWorkspace(partner), isEnglish ? SIMPLIFIED : ENGLISH);
  fs.writeFileSync(inWorkspace(name), iconv.encode(text, encoding));
  await openFile(page, inWorkspace(name));
  await editorOf(page, name).and(page.locator('.focused')).waitFor();
  await page.keyboard.press('Control+End');
}

async function expectUtf8(name, text) {
  await expect.poll(() => stored(name).toString()).toBe(`\ufeff${text}`);
  await page.locator('.statusbar-item', { hasText: 'UTF-8 with BOM' }).waitFor();
  await expect.poll(isDirty).toBe(false);
  // The status bar names the encoding before the text is read again in it.
  const shown = async () =>
    (await editorOf(page, name).locator('.view-lines').innerText()).replace(/\s/g, '');
  await expect.poll(shown).toBe(text.replace(/\s/g, ''));
}

async function switchAutoSave(isOn) {
  await runCommand(page, 'File: Toggle Auto Save');
  const setting = () => JSON.parse(stored('../data/User/settings.json'))['files.autoSave'];
  await expect.poll(() => setting() !== 'off').toBe(isOn);
}

beforeAll(async () => {
  ({ browser, page } = await openBrowser({ width: 1500, height: 800 }));
  editor = await startEditor({
    vsix: path.join(ROOT, `duizhao-${VERSION}.vsix`),
    settings: {
      'duizhao.segmenter': 'wasm',
      'duizhao.pairs': [{ en: '*.en-doc.txt', zh: '*.zh-doc.txt' }],
      '[markdown]': { 'files.encoding': 'windows1252' },
      '[plaintext]': { 'files.encoding': 'gbk' },
      'files.autoSaveDelay': 100,
    },
  });
  await page.goto(editor.url({ openFile: inWorkspace('tea-house.en') }));
  await page.locator('.statusbar-item', { hasText: '% translated' }).waitFor({ timeout: 90_000 });
});

afterEach(() => runCommand(page, 'Notifications: Clear All Notifications'));

afterAll(async () => {
  await browser?.close();
  editor?.stop();
});

test('the notice comes before the save, and its button saves as UTF-8', async () => {
  await open('offer.zh.txt', ENGLISH, 'windows1252');
  await page.keyboard.insertText('茶馆');
  await notice('Windows 1252, which cannot hold “茶').waitFor();
  expect(stored('offer.zh.txt')).toEqual(iconv.encode(ENGLISH, 'windows1252'));
  await page.getByRole('button', { name: 'Save as UTF-8' }).click();
  await expectUtf8('offer.zh.txt', `${ENGLISH}茶馆`);
});

test.each([
  ['copy.zh.txt', 'windows1252', ENGLISH, '真的吗?'],
  ['source.en', 'windows1252', ENGLISH, '林梅'],
  ['mainland.zh', 'gbk', SIMPLIFIED, '𠮷'],
  ['taiwan.zh', 'big5', TRADITIONAL, '这们'],
  ['ascii.zh.md', 'ascii', '# Plain words\n', '茶馆'],
])('%s in %s keeps its text when the notice is ignored', async (name, encoding, text, typed) => {
  await open(name, text, encoding);
  await page.keyboard.insertText(typed);
  await notice('cannot hold').waitFor();
  await page.keyboard.press('Control+S');
  await expectUtf8(name, text + typed);
  await notice('was saved as UTF-8').waitFor();
  await page.keyboard.insertText('好');
  await page.keyboard.press('Control+S');
  await expectUtf8(name, `${text}${typed}好`);
});

test('a rescued file that is read in its old encoding again is not left garbled', async () => {
  await open('reloaded.zh', `\ufeff${SIMPLIFIED}`, 'utf8');
  // The garbled text may be gone too soon to be seen, so its coming is recorded.
  await page.evaluate(() =>
    new MutationObserver(() => (window.wasGarbled ||= document.body.textContent.includes('ï»¿'))).observe(
      document.body,
      { childList: true, subtree: true },
    ),
  );
  const wasGarbled = () => page.evaluate(() => window.wasGarbled);
  // It may even be gone before it is drawn, and then this round has shown nothing.
  for (let round = 0; round < 5 && !(await wasGarbled()); round++) {
    await runCommand(page, 'Change File Encoding');
    await page.locator('.quick-input-list .monaco-list-row', { hasText: 'Reopen' }).click();
    await page.locator('.quick-input-list .monaco-list-row', { hasText: 'UTF-16 LE' }).waitFor();
    await page.keyboard.insertText('1252');
    await page.locator('.quick-input-list .monaco-list-row', { hasText: 'Windows 1252' }).click();
    await page.waitForFunction(() => window.wasGarbled, null, { timeout: 5000 }).catch(() => undefined);
  }
  expect(await wasGarbled()).toBe(true);
  await expectUtf8('reloaded.zh', SIMPLIFIED);
});

test('a file keeps an encoding that holds what was typed', async () => {
  await open('kept.zh', SIMPLIFIED, 'gbk');
  await page.keyboard.insertText('好吗?');
  await page.keyboard.press('Control+S');
  await expect.poll(() => stored('kept.zh')).toEqual(iconv.encode(`${SIMPLIFIED}好吗?`, 'gbk'));
  await expect.poll(isDirty).toBe(false);
  expect(await notice('UTF-8').count()).toBe(0);
});

test('auto-save loses nothing while the translator types on', async () => {
  // For every mode, since plain text is given another once its partner is found.
  await switchAutoSave(true);
  onTestFinished(() => switchAutoSave(false));
  await open('auto.zh-doc.txt', SIMPLIFIED, 'gbk');
  await page.locator('[id="status.editor.mode"]', { hasText: '(Duizhao)' }).waitFor();
  const typed = '𠮷先生说这里的茶很好喝';
  for (const [at, character] of [...typed].entries()) {
    await page.keyboard.insertText(character);
    // Round the delay of auto-save, so that some keys fall between a save and its repair.
    await page.waitForTimeout(110 + 10 * at);
  }
  await expectUtf8('auto.zh-doc.txt', SIMPLIFIED + typed);
  expect(await notice('Failed to save').count()).toBe(0);
});

test('saving on the way out of a file loses nothing', async () => {
  await open('closed.zh', ENGLISH, 'windows1252');
  await page.keyboard.insertText('再见');
  await runCommand(page, 'View: Close Editor');
  await page.locator('.monaco-dialog-box').getByRole('button', { name: 'Save', exact: true }).click();
  await expect.poll(() => stored('closed.zh').toString()).toBe(`\ufeff${ENGLISH}再见`);
});

const HONG_KONG = `${TRADITIONAL}他住在深水埗。\n`;

test("Hong Kong's Big5, which the editor guesses wrongly, is reopened and saved as it is", async () => {
  await open('hongkong.zh', HONG_KONG, 'big5hkscs');
  await editorOf(page, 'hongkong.zh').getByText('深水埗').waitFor();
  await page.keyboard.press('Control+End');
  await page.keyboard.insertText('屋邨');
  await page.keyboard.press('Control+S');
  await expect.poll(() => stored('hongkong.zh')).toEqual(iconv.encode(`${HONG_KONG}屋邨`, 'big5hkscs'));
});

test('a file that is saved while it is shown garbled leaves a copy of its bytes', async () => {
  const bytes = iconv.encode(HONG_KONG, 'big5hkscs');
  await open('garbled.zh.md', HONG_KONG, 'big5hkscs', { hasPartner: false });
  await page.keyboard.insertText('好');
  await page.keyboard.press('Control+S');
  await notice('the original is kept as garbled.zh.md.bak').waitFor();
  expect(stored('garbled.zh.md.bak')).toEqual(bytes);
});
