// Takes the pictures in media/ from the packaged extension.
import fs from 'node:fs';
import path from 'node:path';
import { escapeMarkup } from '../../server/src/documents/xml';
import { LANGUAGES } from '../../server/src/text/types';
import { build } from '../build/bundles';
import { packageExtension } from '../build/vsix';
import { ROOT } from '../paths';
import { paragraph, wordFile } from '../wordFiles';
import { openBrowser, startEditor } from './hostedEditor';
import { bitextView, clickOn, hoverOver, openFile, openPairSideBySide, runCommand } from './workbench';

const MEDIA = path.join(ROOT, 'media');
const THEMES = { light: 'Default Light Modern', dark: 'Default Dark Modern' };

/** The sample as two Word files. Gives the English one. */
function writeWordPair(folder: string): string {
  for (const language of LANGUAGES) {
    const lines = fs.readFileSync(path.join(folder, `tea-house.${language}`), 'utf8').split(/\n+/);
    fs.writeFileSync(
      path.join(folder, `report.${language}.docx`),
      wordFile(lines.map((line) => paragraph(escapeMarkup(line)))),
    );
  }
  return path.join(folder, 'report.en.docx');
}

const icon = await openBrowser({ width: 256, height: 256 });
await icon.page.setContent(
  `<body style="margin: 0">${fs.readFileSync(path.join(MEDIA, 'icon.svg'), 'utf8')}</body>`,
);
await icon.page.screenshot({ path: path.join(MEDIA, 'icon.png'), omitBackground: true });
await icon.browser.close();

await build();
const { universal } = await packageExtension();
for (const [name, theme] of Object.entries(THEMES)) {
  const editor = await startEditor({
    vsix: universal,
    settings: { 'workbench.colorTheme': theme, 'duizhao.colorLinks': true, 'breadcrumbs.enabled': false },
  });
  const { browser, page } = await openBrowser({ width: 1440, height: 700 });
  const shoot = async (file: string): Promise<void> => {
    await page.waitForTimeout(700);
    await page.screenshot({ path: path.join(MEDIA, 'screenshots', `${file}.png`), animations: 'disabled' });
  };
  await openPairSideBySide(page, editor.url({ openFile: path.join(editor.workspace, 'tea-house.en') }));
  await clickOn(page, 'tea-house.en', 'invited');
  await hoverOver(page, 'tea-house.en', 'invited');
  await shoot(`hover-${name}`);
  await page.keyboard.press('Escape');
  if (name === 'light') {
    await runCommand(page, 'View: Toggle Problems');
    await page.mouse.move(0, 0);
    await shoot('findings');
    await runCommand(page, 'View: Toggle Problems');
  }
  await clickOn(page, 'tea-house.en', 'theatre');
  await runCommand(page, 'Duizhao: Show Bitext View');
  await bitextView(page).locator('path.link').first().waitFor({ state: 'attached' });
  await runCommand(page, 'View: Toggle Maximize Editor Group');
  await shoot(`view-${name}`);
  if (name === 'light') {
    await runCommand(page, 'View: Close All Editor Groups');
    await openFile(page, writeWordPair(editor.workspace));
    await runCommand(page, 'Duizhao: Open in Duizhao');
    await page.locator('.statusbar-item', { hasText: 'flagged' }).waitFor();
    await runCommand(page, 'View: Toggle Problems');
    await clickOn(page, 'report.en.docx.txt', 'invited');
    await hoverOver(page, 'report.en.docx.txt', 'invited');
    await shoot('word');
  }
  await browser.close();
  editor.stop();
}
