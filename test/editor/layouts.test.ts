// The packaged extension in a repository that was not laid out for it.
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openBrowser, startEditor } from '../../scripts/editor/hostedEditor';
import { editorOf, openFile, runCommand } from '../../scripts/editor/workbench';
import { ROOT } from '../../scripts/paths';
import { VERSION } from '../../server/src/project/version';

const EN = 'The cat sleeps by the door. It cost 3 million yuan.\n';
const ZH = '猫在门边睡觉。花了3万元。\n';

const LAYOUTS = [
  ['tool/README.md', 'tool/README_CN.md'],
  ['app/README.md', 'app/README.en.md', 'zh'],
  ['job/contract_en.txt', 'job/contract_zh.txt'],
  ['site/page.en.mdx', 'site/page.zh.mdx'],
  ['docs/start.md', 'docs/zh/start.md'],
  ['content/zh-cn/post.md', 'content/en/post.md', 'zh'],
];
const FILES = {
  ...Object.fromEntries(
    LAYOUTS.flatMap(([first, second, language]) => [
      [first, language === 'zh' ? ZH : EN],
      [second, language === 'zh' ? EN : ZH],
    ]),
  ),
  'CHANGELOG.md': EN,
  'words_en.txt': EN,
  'in/letter.md': EN,
  'story.zh.txt': ZH,
  'notes.md': ZH,
  'copy.en.txt': EN,
  'copy.zh.txt': EN,
  '.vscode/settings.json': JSON.stringify({ 'duizhao.pairs': [{ en: 'in/*', zh: 'out/*' }] }),
};

let editor, browser, page;
const inWorkspace = (name) => path.join(editor.workspace, name);
const status = async () =>
  (await page.locator('.statusbar-item[id$="duizhao.status"]').allInnerTexts()).join();
const problems = async () => (await page.locator('[id="status.problems"]').innerText()).match(/\d+/g).join();
const notices = () => page.locator('.notification-toast .notification-list-item-message').allInnerTexts();
const shown = (name) => editorOf(page, name).locator('.view-line').first().waitFor();

async function open(name) {
  await openFile(page, inWorkspace(name));
  await shown(name);
}

async function openAlone(name) {
  await runCommand(page, 'View: Close All Editor Groups');
  await page.locator('.tabs-container .tab').first().waitFor({ state: 'hidden' });
  await open(name);
}

beforeAll(async () => {
  ({ browser, page } = await openBrowser());
  editor = await startEditor({ vsix: path.join(ROOT, `duizhao-${VERSION}.vsix`) });
  page.setDefaultTimeout(90_000);
  for (const [name, text] of Object.entries(FILES)) {
    fs.mkdirSync(path.dirname(inWorkspace(name)), { recursive: true });
    fs.writeFileSync(inWorkspace(name), text);
  }
  await page.goto(editor.url({ openFile: inWorkspace('CHANGELOG.md') }));
  await shown('CHANGELOG.md');
});

afterAll(async () => {
  await browser?.close();
  editor?.stop();
});

test('the status bar shows the server starting, and is never blank after that', async () => {
  const seen = await page.evaluateHandle(() => {
    const texts = [];
    new MutationObserver(() => {
      const text = document.querySelector('.statusbar-item[id$="duizhao.status"]')?.textContent.trim() ?? '';
      if (text !== (texts.at(-1) ?? '')) texts.push(text);
    }).observe(document.querySelector('.statusbar'), { subtree: true, childList: true });
    return texts;
  });
  await open('tool/README.md');
  await expect.poll(status).toContain('1 flagged');
  const texts = await seen.jsonValue();
  expect(texts[0]).toBe('Duizhao is starting…');
  expect(texts).not.toContain('');
});

test.each(LAYOUTS)('%s pairs with %s', async (first, second) => {
  await openAlone(first);
  await expect.poll(status).toContain('1 flagged');
  await runCommand(page, 'Duizhao: Open Partner Beside');
  await shown(second);
  await page.locator('.squiggly-warning').first().waitFor();
  await expect.poll(problems).toBe('0,1');
});

test('plain text in a pair is treated as prose', async () => {
  await openAlone('job/contract_zh.txt');
  await expect.poll(() => page.locator('[id="status.editor.mode"]').innerText()).toContain('中文 (Duizhao)');
  await expect.poll(problems).toBe('0,1');
});

test('findings go with the last tab of their pair, and files in no pair are left in peace', async () => {
  await openAlone('words_en.txt');
  await expect.poll(status).toContain('No partner');
  await expect.poll(problems).toBe('0,0');
  await open('CHANGELOG.md');
  await expect.poll(status).toBe('');
  expect(await notices()).toEqual([]);
});

test('a file under a pattern is offered its partner', async () => {
  await openAlone('in/letter.md');
  await page.getByRole('button', { name: 'Create out/letter.md' }).click();
  await shown('out/letter.md');
  await expect.poll(status).toContain('EN → ZH · 0% translated');
});

test('the file that was there first is the original', async () => {
  await openAlone('story.zh.txt');
  await page.getByRole('button', { name: 'Create story.en.txt' }).click();
  await shown('story.en.txt');
  await expect.poll(status).toContain('ZH → EN · 0% translated');
});

test('a file with no mark gets a partner on request, by the language of its text', async () => {
  await openAlone('notes.md');
  await runCommand(page, 'Duizhao: Open Partner Beside');
  await page.getByRole('button', { name: 'Create notes.en.md' }).click();
  await shown('notes.en.md');
  await expect.poll(status).toContain('ZH → EN · 0% translated');
});

test('a partner that is still a copy takes the keys when it is opened', async () => {
  await openAlone('copy.en.txt');
  await expect.poll(status).toContain('EN → ZH');
  await runCommand(page, 'Duizhao: Open Partner Beside');
  await expect.poll(() => editorOf(page, 'copy.zh.txt').getAttribute('class')).toContain('focused');
});

test('a refused command says why, once', async () => {
  fs.writeFileSync(inWorkspace('docs/zh/start.md.duizhao.json'), '{"version": 1, "links": [');
  await openAlone('docs/start.md');
  await expect.poll(status).toContain('translated');
  await runCommand(page, 'Duizhao: Switch Direction');
  await expect.poll(notices).toContainEqual(expect.stringContaining('start.md.duizhao.json'));
  expect(await notices()).toHaveLength(1);
});
