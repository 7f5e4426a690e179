// Jumps, scrolling and the bitext view in a long pair, whose panes do not hold the same sentences.
import fs from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openBrowser, startEditor } from '../../scripts/editor/hostedEditor';
import { bitextView, editorOf, openPairSideBySide, runCommand } from '../../scripts/editor/workbench';
import { ROOT } from '../../scripts/paths';
import { capture } from '../../scripts/processes';
import { VERSION } from '../../server/src/project/version';
import { story } from '../story';

const [EN, ZH] = ['long.en.md', 'long.zh.md'];
const { en, zh } = story(100);
const [WRONG, DONE] = [50, 90];
const CODE = ['```', ...Array.from({ length: 80 }, (_, at) => `step(${at});`), '```'].join('\n');
let editor, browser, page;
const inWorkspace = (name) => path.join(editor.workspace, name);
const shownIn = async (name) =>
  (await editorOf(page, name).locator('.view-lines').innerText()).replaceAll('\u00a0', ' ');
/** Long enough for one pane to have pulled the other away. */
const settle = () => page.waitForTimeout(1500);

async function startAtTop(group) {
  await page.keyboard.press('Escape');
  await page.keyboard.press(`Control+${group}`);
  await page.keyboard.press('Control+Home');
  await settle();
}

beforeAll(async () => {
  ({ browser, page } = await openBrowser({ width: 1300, height: 600 }));
  editor = await startEditor({ vsix: path.join(ROOT, `duizhao-${VERSION}.vsix`) });
  const draft = zh.slice(0, DONE).with(WRONG, zh[WRONG].replace('1450', '1950'));
  // Only the Chinese has the second block.
  fs.writeFileSync(inWorkspace(EN), en.toSpliced(2, 0, CODE).join('\n\n'));
  fs.writeFileSync(inWorkspace(ZH), draft.toSpliced(WRONG, 0, CODE).toSpliced(2, 0, CODE).join('\n\n'));
  await openPairSideBySide(page, editor.url({ openFile: inWorkspace(EN) }));
});

afterAll(async () => {
  await browser?.close();
  editor?.stop();
});

test('a finding that is jumped to stays on screen with its message, and so does its source', async () => {
  await startAtTop(2);
  await page.keyboard.press('Alt+m');
  await expect.poll(() => shownIn(ZH)).toContain('1950');
  await settle();
  expect(await shownIn(ZH)).toContain('1950');
  expect(await shownIn(EN)).toContain(en[WRONG]);
  expect(await page.locator('.monaco-hover:visible', { hasText: '1450' }).count()).toBe(1);
});

test('the partner scrolls along through a block of code', async () => {
  await startAtTop(1);
  await editorOf(page, EN).hover();
  while (!(await shownIn(EN)).includes('step(55)')) {
    await page.mouse.wheel(0, 200);
    await page.waitForTimeout(200);
  }
  await expect.poll(() => shownIn(ZH)).toContain('step(50)');
});

test('a click in the bitext view leaves it in sight, and a double click goes to the text under it', async () => {
  await startAtTop(1);
  await runCommand(page, 'Duizhao: Show Bitext View');
  const sentence = bitextView(page).locator('main').getByText(zh[30]);
  await sentence.click();
  await expect.poll(() => shownIn(EN)).toContain(en[30]);
  expect(await editorOf(page, ZH).isVisible()).toBe(false);
  await sentence.dblclick();
  await editorOf(page, ZH).and(page.locator('.focused')).waitFor();
  await settle();
  expect([await shownIn(EN), await shownIn(ZH)]).toEqual([
    expect.stringContaining(en[30]),
    expect.stringContaining(zh[30]),
  ]);
});

/** The language server of this test's editor. */
function serverId() {
  const extensions = path.join(path.dirname(editor.workspace), 'extensions');
  const listed = capture('pgrep', ['-f', `${extensions}/.*/dist/server.js`]);
  return Number(listed.trim());
}

test.each(['Alt+n', 'Alt+m', 'Alt+]', 'Alt+\\', 'F12'])(
  '%s does not jump in the middle of typing, when a busy server answers late',
  async (key) => {
    await startAtTop(2);
    const server = serverId();
    process.kill(server, 'SIGSTOP');
    try {
      await page.keyboard.press(key);
      // The command must have begun.
      await settle();
      await page.keyboard.type('又');
      await settle();
    } finally {
      process.kill(server, 'SIGCONT');
    }
    await settle();
    expect(await editorOf(page, ZH).and(page.locator('.focused')).count()).toBe(1);
    expect(await page.locator('[id="status.editor.selection"]').innerText()).toBe('Ln 1, Col 2');
    await page.keyboard.press('Backspace');
  },
);
