// Takes the pictures in media/ from the packaged extension.
import fs from 'node:fs';
import path from 'node:path';
import { escapeMarkup } from '../../server/src/documents/xml';
import { writeTmx } from '../../server/src/exchange/tmx';
import { LANGUAGES } from '../../server/src/text/types';
import { build } from '../build/bundles';
import { packageExtension } from '../build/vsix';
import { ROOT } from '../paths';
import { paragraph, wordFile } from '../wordFiles';
import { openBrowser, startEditor } from './hostedEditor';
import {
  bitextView,
  clickOn,
  hoverOver,
  matchesPanel,
  openFile,
  openPairSideBySide,
  runCommand,
} from './workbench';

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

/** A lease whose first sentence is done, and a memory of last year's. Gives the English. */
function writeLease(folder: string): string {
  const earlier = [
    [
      'The tenant shall pay 4,000 yuan for the garden before 1 May 2024.',
      '承租人应在2024年5月1日前支付花园的费用4000元。',
    ],
    [
      'The tenant shall pay 900 yuan for the tea house before 1 March 2023.',
      '承租人应在2023年3月1日前支付茶馆的费用900元。',
    ],
  ].map(([en, zh]) => ({ en, zh }));
  const files = {
    'leases.tmx': writeTmx(earlier, { source: 'en', tags: { en: 'en', zh: 'zh-CN' }, version: '' }).xml,
    'lease.zh': '本租约为期两年。\n\n',
    'lease.en':
      'This lease runs for two years.\n\nThe tenant shall pay 6,500 yuan for the tea house before 15 June 2026.\n\nThe keys shall be returned on the last day.\n',
  };
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  return path.join(folder, 'lease.en');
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
  // The manual shows the light pictures; the walkthrough follows the theme.
  const suffix = name === 'light' ? '' : `-${name}`;
  await runCommand(page, 'View: Toggle Problems');
  await page.mouse.move(0, 0);
  await shoot(`findings${suffix}`);
  await runCommand(page, 'View: Toggle Problems');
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
  await runCommand(page, 'View: Close All Editor Groups');
  await openFile(page, writeLease(editor.workspace));
  await runCommand(page, 'Duizhao: Open Partner Beside');
  await clickOn(page, 'lease.zh', '本租约');
  await runCommand(page, 'Duizhao: Add Memory');
  for (const hasText of ['TMX or other', 'leases.tmx'])
    await page.locator('.quick-input-list .monaco-list-row', { hasText }).click();
  await matchesPanel(page).locator('body').waitFor();
  await runCommand(page, 'Notifications: Clear All Notifications');
  await clickOn(page, 'lease.zh', '本租约');
  await page.keyboard.press('Alt+n');
  await matchesPanel(page).getByText('repaired').first().waitFor();
  await page.keyboard.press('Alt+/');
  await shoot(`matches${suffix}`);
  await browser.close();
  editor.stop();
}
