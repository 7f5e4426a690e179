// The installed extension in an editor whose display language is Chinese.
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openBrowser, startEditor } from '../../scripts/editor/hostedEditor';
import { bitextView, hoverOver, runCommand } from '../../scripts/editor/workbench';
import { ROOT } from '../../scripts/paths';
import { VERSION } from '../../server/src/project/version';

let editor, browser, page;

beforeAll(async () => {
  ({ browser, page } = await openBrowser());
  editor = await startEditor({ vsix: path.join(ROOT, `duizhao-${VERSION}.vsix`), locale: 'zh-cn' });
  await page.goto(editor.url({ openFile: path.join(editor.workspace, 'tea-house.en') }));
});

afterAll(async () => {
  await browser?.close();
  editor?.stop();
});

test('the client, the server, the manifest and the bitext view all speak Chinese', async () => {
  await page.locator('.statusbar-item', { hasText: /英译中 · 已译 \d+%/ }).waitFor({ timeout: 90_000 });
  expect(await (await hoverOver(page, 'tea-house.en', 'invited')).innerText()).toContain('词典相似度');
  await runCommand(page, 'Duizhao: 显示双语对照视图');
  await bitextView(page).getByText('高风险在前').waitFor();
  await bitextView(page).getByText('原文是 300，译文却是 800。').waitFor();
});
