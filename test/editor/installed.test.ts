// The packaged extension, installed in a real editor and used with mouse and keyboard.
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { openBrowser, startEditor } from '../../scripts/editor/hostedEditor';
import {
  bitextView,
  clickOn,
  editorOf,
  hoverOver,
  openFile,
  openPairSideBySide,
  runCommand,
} from '../../scripts/editor/workbench';
import { ROOT } from '../../scripts/paths';
import { VERSION } from '../../server/src/project/version';
import { referenceTexts } from '../helpers';

const [EN, ZH] = ['tea-house.en', 'tea-house.zh'];
let editor, browser, page;
const inWorkspace = (name) => path.join(editor.workspace, name);
const stored = (name) => (fs.existsSync(inWorkspace(name)) ? fs.readFileSync(inWorkspace(name), 'utf8') : '');
const input = (title) =>
  page.locator('.quick-input-widget', { hasText: title }).locator('.quick-input-box input');

beforeAll(async () => {
  ({ browser, page } = await openBrowser({ width: 1500, height: 800 }));
  editor = await startEditor({
    vsix: path.join(ROOT, `duizhao-${VERSION}.vsix`),
    settings: { 'workbench.colorTheme': 'Default Light Modern' },
  });
  await openPairSideBySide(page, editor.url({ openFile: inWorkspace(EN) }));
});

afterAll(async () => {
  await browser?.close();
  editor?.stop();
});

test('linked words are painted in one colour on both sides', async () => {
  const colourOf = (file, word) =>
    editorOf(page, file)
      .locator('.view-line span span')
      .getByText(word, { exact: true })
      .first()
      .evaluate((span) => getComputedStyle(span).color);
  await runCommand(page, 'Duizhao: Toggle Colours of Linked Words');
  await clickOn(page, EN, 'kitchen');
  // A word that is drawn anew while it is read has no colour at all.
  await vi.waitFor(
    async () => {
      const [kitchen, roof] = [await colourOf(EN, 'kitchen'), await colourOf(EN, 'roof')];
      expect([kitchen, roof]).not.toContain('');
      expect(kitchen).not.toBe(roof);
      expect([await colourOf(ZH, '厨房'), await colourOf(ZH, '屋顶')]).toEqual([kitchen, roof]);
    },
    { timeout: 60_000 },
  );
});

test('the mouse brings a hover, whose link corrects the alignment', async () => {
  const hover = await hoverOver(page, EN, 'lady');
  expect(await hover.innerText()).toMatch(/lady → 妇人 fù rén[^]*dictionary similarity/);
  await hover.getByText('Correct link').click();
  await page.locator('.quick-input-list .monaco-list-row', { hasText: '一位' }).click();
  await page.keyboard.press('Enter');
  await expect.poll(() => stored(`${ZH}.duizhao.json`)).toContain('"text": "一位"');
});

test('a term is added to a new glossary', async () => {
  await clickOn(page, EN, 'warehouse');
  await runCommand(page, 'Duizhao: Add to Glossary');
  await expect.poll(() => input('Add to Glossary').inputValue()).toBe('warehouse = 仓库');
  await input('Add to Glossary').fill('warehouse = 货栈');
  await page.keyboard.press('Enter');
  await page.locator('.statusbar-item', { hasText: '5 flagged' }).waitFor();
  expect(stored('glossary.tsv')).toContain('warehouse\t货栈');
});

test('terms are proposed', async () => {
  await runCommand(page, 'Duizhao: Propose Terms');
  await expect.poll(() => page.locator('.quick-input-list').innerText()).toContain('Lin Mei → 林梅');
  await page.keyboard.press('Escape');
});

test('the concordance counts renderings, and goes to a closed pair without covering the other pane', async () => {
  fs.writeFileSync(inWorkspace('memory.en'), 'The $(zap) kitchen is clean.\n');
  fs.writeFileSync(inWorkspace('memory.zh'), '$(zap) 灶间很干净。\n');
  await clickOn(page, EN, 'kitchen');
  await page.keyboard.press('Shift+F12');
  await input(/kitchen → 厨房 \d+, 灶间 1/).fill('灶间');
  const rows = page.locator('.quick-input-list .monaco-list-row', { hasText: 'memory.en:1' });
  await expect.poll(() => rows.innerText()).toMatch(/\(zap\) 【kitchen】[^]*【灶间】/);
  await page.keyboard.press('Enter');
  await editorOf(page, 'memory.en').waitFor();
  expect(await editorOf(page, ZH).isVisible()).toBe(true);
  await runCommand(page, 'View: Close Editor');
  await editorOf(page, EN).waitFor();
});

test('the memory is exported', async () => {
  await runCommand(page, 'Duizhao: Export Translation Memory');
  await expect.poll(() => page.locator('.quick-input-box input').inputValue()).toMatch(/tea-house\.tmx$/);
  await page.keyboard.press('Enter');
  await expect.poll(() => stored('tea-house.tmx')).toContain('<seg>桥边的茶馆</seg>');
});

test('a lexicon is learned from reference folders', async () => {
  for (const [language, text] of Object.entries(referenceTexts())) {
    fs.mkdirSync(inWorkspace(language));
    fs.writeFileSync(inWorkspace(`${language}/notes.txt`), text);
  }
  await runCommand(page, 'Duizhao: Learn from Reference Texts');
  for (const [language, title] of [
    ['en', 'English reference'],
    ['zh', 'Chinese reference'],
  ]) {
    await expect.poll(() => input(title).inputValue()).not.toBe('');
    // The editor's dialog ignores OK, or resets its path, while it is still listing a folder.
    const folder = inWorkspace(language) + '/';
    for (let tries = 0; tries < 10 && (await input(title).isVisible()); tries++) {
      await input(title).fill(folder);
      await page.waitForTimeout(1000);
      if ((await input(title).inputValue()) !== folder) continue;
      await page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
      await input(title)
        .waitFor({ state: 'hidden', timeout: 5000 })
        .catch(() => undefined);
    }
  }
  await expect.poll(() => stored('.vscode/settings.json')).toContain('reference-lexicon.tsv');
  await expect
    .poll(async () => (await hoverOver(page, EN, 'river')).innerText().finally(() => page.mouse.move(5, 400)))
    .toContain('In your field: 河流');
});

test('the bitext view draws links, filters by keyboard, goes to the place and follows edits', async () => {
  await clickOn(page, ZH, '屋顶');
  await runCommand(page, 'Duizhao: Show Bitext View');
  const view = bitextView(page);
  await expect.poll(() => view.locator('path.link').count()).toBeGreaterThan(4);
  await expect.poll(() => view.locator('[aria-selected]').innerText()).toContain('屋顶漏雨');
  await view
    .getByText('屋顶漏雨')
    .first()
    .click({ position: { x: 1, y: 8 } });
  await page.keyboard.press('f');
  await expect.poll(() => view.locator('.row:visible:not([aria-selected])').count()).toBe(6);
  expect(await view.locator('[aria-selected]').isVisible()).toBe(true);
  await page.keyboard.press('n');
  expect(await view.locator('[aria-selected]').innerText()).toContain('800');
  await page.keyboard.press('Enter');
  await editorOf(page, ZH).and(page.locator('.focused')).waitFor();
  await page.keyboard.insertText('<script>');
  await expect.poll(() => view.locator('main').innerText()).toContain('<script>不到一年');
});

test('a file with no partner offers to create one', async () => {
  fs.writeFileSync(inWorkspace('letter.en'), 'Dear Ann, the roses are out.');
  await openFile(page, inWorkspace('letter.en'));
  await page.getByRole('button', { name: 'Create letter.zh' }).click();
  await editorOf(page, 'letter.zh').waitFor();
  await page.locator('.statusbar-item', { hasText: ' 0% translated' }).waitFor();
  expect(fs.existsSync(inWorkspace('letter.zh'))).toBe(true);
});
