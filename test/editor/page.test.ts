// The bitext view's page in a plain browser: as it is exported, and as the editor feeds it.
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { openBrowser } from '../../scripts/editor/hostedEditor';
import { NO_CORRECTIONS } from '../../server/src/analysis/corrections';
import { ViewFeed } from '../../server/src/lsp/bitextView';
import { exportHtml } from '../../server/src/project/exports';
import { finish } from '../../server/src/text/work';
import { analyse, engine } from '../helpers';

/** A row for each crate. Every seventh has a wrong number. */
function reportOf(crates, source = 'en') {
  const en = crates.map((crate) => `The ship carried ${crate} crates of tea.`);
  const zh = crates.map((crate) => `这艘船运了${crate % 7 ? crate : crate + 5000}箱茶叶。`);
  return analyse(en.join('\n'), zh.join('\n'), { layout: 'paired', source }).report;
}
const upTo = (count) => Array.from({ length: count }, (_, at) => 101 + at);

let browser;
beforeAll(async () => {
  ({ browser } = await openBrowser());
});
afterAll(() => browser?.close());

async function pageOf(report, { inEditor = false } = {}) {
  const page = await browser.newPage({ viewport: { width: 900, height: 600 } });
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.evaluate((isFed) => {
    // The oldest editor that is supported lacks it.
    delete Document.prototype.caretPositionFromPoint;
    window.sent = [];
    if (isFed) window.acquireVsCodeApi = () => ({ postMessage: (message) => window.sent.push(message) });
  }, inEditor);
  await page.setContent(finish(exportHtml(engine, report, { en: 'ship.en', zh: 'ship.zh' })).content);
  const post = (data) =>
    page.evaluate((message) => window.dispatchEvent(new MessageEvent('message', { data: message })), data);
  const feed = new ViewFeed();
  let revision;
  const show = (next) => {
    const change = feed.changesSince(revision, next, NO_CORRECTIONS);
    ({ revision } = change);
    return post({ kind: 'rows', title: 'ship', ...change });
  };
  if (inEditor) await show(report);
  const lastSent = () => page.evaluate(() => window.sent.findLast(({ kind }) => kind === 'reveal'));
  return { page, post, show, lastSent };
}

const numbersOf = async (page) => (await page.locator('.row:visible .number').allTextContents()).map(Number);

/** Where the current row is, once the browser has laid out what came into view. */
async function currentTop(page) {
  for (let frames = 0; frames < 5; frames++) await page.evaluate(() => new Promise(requestAnimationFrame));
  return (await page.locator('[aria-selected]').boundingBox()).y;
}

test.each([
  ['en', 'zh'],
  ['zh', 'en'],
])('an original in %s is on the left, and above in the drawing', async (source, target) => {
  const { page } = await pageOf(reportOf(upTo(3), source));
  const boxOf = (part, language) => page.locator(`${part} [lang=${language}]`).first().boundingBox();
  expect(await page.title()).toBe(`ship.${source} ⇄ ship.${target}`);
  expect((await boxOf('main', source)).x).toBeLessThan((await boxOf('main', target)).x);
  expect((await boxOf('footer', source)).y).toBeLessThan((await boxOf('footer', target)).y);
  // A link underlines its word in each line.
  const edges = await page.evaluate(() => {
    const origin = document.querySelector('footer svg').getBoundingClientRect().x;
    const starts = [...document.querySelectorAll('footer .side > span')].map(({ firstChild: text }) => {
      const range = document.createRange();
      range.setStart(text, text.data.search(/ship|船/));
      range.setEnd(text, text.length);
      return Math.round(range.getBoundingClientRect().x - origin + 1);
    });
    const links = [...document.querySelectorAll('path.link')].map((link) =>
      Array.from(link.getAttribute('d').matchAll(/M([\d.]+)/g), (move) => Math.round(move[1])).slice(0, 2),
    );
    return { starts, links };
  });
  expect(edges.links).toContainEqual(edges.starts);
});

test('the drawing spreads Chinese characters, but not the letters of a word among them', async () => {
  const { report } = analyse(
    'The ship that we call Endeavour carried a great deal of tea.',
    'Endeavour运了茶叶。',
  );
  const { page } = await pageOf(report);
  const spacingAt = (text) =>
    page
      .locator('footer [lang=zh]')
      .getByText(text)
      .evaluate((part) => getComputedStyle(part).letterSpacing);
  expect([await spacingAt('End'), await spacingAt('茶')]).toEqual(['normal', '10px']);
});

test("under a system's high contrast, flagged words can be read, and the current row stands out", async () => {
  const { page } = await pageOf(reportOf(upTo(7)));
  await page.emulateMedia({ forcedColors: 'active', colorScheme: 'dark' });
  const styleOf = (selector, name) =>
    page
      .locator(selector)
      .first()
      .evaluate((part, property) => getComputedStyle(part)[property], name);
  expect(await styleOf('main mark', 'color')).toBe(await styleOf('body', 'color'));
  expect(await styleOf('[aria-selected]', 'borderLeftColor')).not.toBe(
    await styleOf('.flagged', 'borderLeftColor'),
  );
});

test('rows keep their numbers under the filter', async () => {
  const { page } = await pageOf(reportOf(upTo(20)));
  expect(await numbersOf(page)).toEqual(upTo(20).map((crate) => crate - 100));
  await page.keyboard.press('n');
  await page.keyboard.press('f');
  expect(await numbersOf(page)).toEqual([5, 12, 19]);
});

test.each([
  ['flagged', 301],
  ['not flagged', 302],
])('the current row, %s, stays in its place when the filter is toggled', async (_, crate) => {
  const { page, post } = await pageOf(reportOf(upTo(420)), { inEditor: true });
  await post({ kind: 'select', bead: crate - 101, block: 'center' });
  const top = await currentTop(page);
  expect(top).toBeGreaterThan(150);
  expect(top).toBeLessThan(300);
  for (let toggles = 0; toggles < 4; toggles++) {
    await page.locator('#filter').click();
    expect(Math.abs((await currentTop(page)) - top)).toBeLessThan(3);
    expect(await page.locator('[aria-selected]').innerText()).toContain(`${crate} crates`);
  }
});

test('after an edit the rows are numbered again, and the current one is still current', async () => {
  const { page, post, show } = await pageOf(reportOf([101, 102, 103]), { inEditor: true });
  await post({ kind: 'select', bead: 2, block: 'nearest' });
  const row = '<div class="row"><span class="number">2</span></div>';
  await post({ kind: 'rows', title: 'ship', start: 1, removed: 0, rows: [row] });
  expect(await numbersOf(page)).toEqual([1, 2, 3, 4]);
  expect(await page.locator('[aria-selected]').innerText()).toMatch(/^4\s.*103 crates/s);
  await post({ kind: 'rows', title: 'ship', start: 0, removed: 1, rows: [] });
  expect(await numbersOf(page)).toEqual([1, 2, 3]);
  await show(reportOf([101, 102, 103], 'zh'));
  expect(await page.locator('[aria-selected]').innerText()).toMatch(/^3\s+这艘船运了103/);
});

test('a click goes to the character, and Enter to the translation', async () => {
  const { page, lastSent } = await pageOf(reportOf(upTo(3), 'zh'), { inEditor: true });
  await page
    .locator('main [lang=zh] > span')
    .nth(1)
    .click({ position: { x: 2 * 14 + 2, y: 8 } });
  expect(await lastSent()).toMatchObject({ bead: 1, language: 'zh', offset: 2 });
  await page.keyboard.press('Enter');
  expect(await lastSent()).toMatchObject({ bead: 1, language: 'en' });
  await page.keyboard.press('Shift+Enter');
  expect(await lastSent()).toMatchObject({ bead: 1, language: 'zh' });
});

test('an exported page follows light and dark mode without light-dark(), which older browsers lack', async () => {
  const { page } = await pageOf(reportOf(upTo(3)));
  const background = async (colorScheme) => {
    await page.emulateMedia({ colorScheme });
    return page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  };
  expect([await background('light'), await background('dark')]).toEqual([
    'rgb(255, 255, 255)',
    'rgb(30, 31, 34)',
  ]);
  expect(await page.content()).not.toContain('light-dark(');
});

test('R puts the riskiest pairs first, the keys follow that order, and a mended row keeps its place', async () => {
  const { page, show } = await pageOf(reportOf(upTo(14)), { inEditor: true });
  const current = async () => Number(await page.locator('[aria-selected] .number').textContent());
  await page.keyboard.press('r');
  const sorted = await numbersOf(page);
  expect(sorted.slice(0, 2).sort((a, b) => a - b)).toEqual([5, 12]);
  expect(await current()).toBe(sorted[0]);
  await page.keyboard.press('ArrowDown');
  expect(await current()).toBe(sorted[1]);
  await show(reportOf(upTo(14).with(4, 99)));
  expect(await numbersOf(page)).toEqual(sorted);
  await page.keyboard.press('r');
  expect(await numbersOf(page)).toEqual(upTo(14).map((crate) => crate - 100));
});
