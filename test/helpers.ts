import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { DIST } from '../scripts/paths';
import { locate } from '../server/src/align/alignment';
import { NO_CORRECTIONS } from '../server/src/analysis/corrections';
import { LivePair } from '../server/src/analysis/livePair';
import { toFinding } from '../server/src/analysis/entries';
import { toBeads } from '../server/src/exchange/beadFormats';
import { Glossary, NO_GLOSSARY } from '../server/src/lexicon/glossary';
import { loadEngine } from '../server/src/project/engine';
import { DEFAULT_SETTINGS } from '../server/src/project/settings';
import { inEnglish } from '../server/src/text/message';
import { finish } from '../server/src/text/work';

export const engine = loadEngine(DIST, 'wasm');

export const sample = (name) => fs.readFileSync(path.join(DIST, '..', 'media', 'samples', name), 'utf8');

export function inputOf(
  en,
  zh,
  { layout = 'running', glossary = NO_GLOSSARY, notes = {}, tokenized = false, ...settings } = {},
) {
  const own =
    notes === NO_CORRECTIONS || Object.keys(notes).length === 0
      ? NO_CORRECTIONS
      : { ...NO_CORRECTIONS, ...notes };
  return {
    texts: { en, zh },
    layouts: { en: layout, zh: layout },
    tokenized,
    settings: { ...DEFAULT_SETTINGS, ...settings },
    glossary,
    notes: own,
  };
}

export function resultOf(pair) {
  const alignment = finish(pair.align());
  const report = finish(pair.check(alignment));
  const slice = (language, { start, end }) => pair.input.texts[language].slice(start, end);
  const placed = (links) =>
    alignment.beads.flatMap((bead, at) =>
      links(bead).map((link) => ({
        en: locate(alignment, at, 'en', link.en),
        zh: locate(alignment, at, 'zh', link.zh),
        confidence: link.tokens.confidence,
      })),
    );
  const findings = report.entries.map((entry) => toFinding(alignment, entry));
  return {
    alignment,
    report,
    beads: toBeads(alignment).trim().split('\n'),
    get links() {
      return placed((bead) => [...pair.engine.wordsOf(bead), ...pair.engine.marksOf(bead)]);
    },
    get pairs() {
      return this.links.map((link) => `${slice('en', link.en)}=${slice('zh', link.zh)}`);
    },
    findings: findings.map((finding) => ({
      ...finding,
      text: slice(finding.place.language, finding.place),
      otherText: slice(finding.counterpart.language, finding.counterpart),
      message: inEnglish(finding.message),
    })),
  };
}

export const analyse = (en, zh, options = {}) => resultOf(new LivePair(engine, inputOf(en, zh, options)));

export const warningsOf = (en, zh, options = {}) =>
  analyse(en, zh, options).findings.filter(({ severity }) => severity === 'warning' || severity === 'error');

export const glossaryOf = (...entries) =>
  new Glossary(
    entries.map(([en, zh, forbidden = []]) => ({
      en: [en].flat(),
      zh: [zh].flat(),
      forbidden: { en: [], zh: forbidden },
    })),
  );

/** Takes the ⟦marks⟧ out of a text, and gives the span that they held. */
export function unmark(marked) {
  return { text: marked.replace(/[⟦⟧]/g, ''), start: marked.indexOf('⟦'), end: marked.indexOf('⟧') - 1 };
}

/** The marked words are linked to each other, all of them, and to nothing else. */
export function expectCounterpart(english, chinese, options = {}) {
  const [en, zh] = [unmark(english), unmark(chinese)];
  const within = (inner, outer) => inner.start < outer.end && outer.start < inner.end;
  const links = analyse(en.text, zh.text, options).links.filter(
    (link) => within(link.en, en) || within(link.zh, zh),
  );
  const reach = (language, { text }) =>
    text.slice(
      Math.min(...links.map((link) => link[language].start)),
      Math.max(...links.map((link) => link[language].end)),
    );
  expect([reach('en', en), reach('zh', zh)]).toEqual([
    en.text.slice(en.start, en.end),
    zh.text.slice(zh.start, zh.end),
  ]);
}

/** A folder with the given files, removed after the test. Its path has a space and Chinese in it. */
export function folderWith(files) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'duizhao 译稿 ')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export function duizhao(folder, args, { dist = DIST, nodeFlags = [] } = {}) {
  const segmenter =
    /^(align|check|terms)$/.test(args[0]) && !args.includes('--segmenter') ? ['--segmenter', 'wasm'] : [];
  return spawnSync(process.execPath, [...nodeFlags, path.join(dist, 'cli.js'), ...args, ...segmenter], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    timeout: 170_000,
  });
}

/** Reference texts on two subjects, in which "bank" is always a river's. */
export function referenceTexts() {
  const subjects = [
    {
      en: 'bank river water boat fish reed mud willow flood bridge',
      zh: '河岸 河流 水 小船 鱼 芦苇 泥 柳树 洪水 桥',
    },
    {
      en: 'money loan interest account deposit credit cash debt profit customer',
      zh: '银行 贷款 利息 账户 存款 信用 现金 债务 利润 客户',
    },
  ];
  const lines = (language, step, joiner) =>
    Array.from({ length: 900 }, (_, line) => {
      const words = subjects[line % 2][language].split(' ');
      return [0, 1, 2, 3, 4]
        .map((at) => words[(Math.floor(line / 2) + at * step + at * Math.floor(line / 20)) % words.length])
        .join(joiner);
    }).join('\n');
  return { en: lines('en', 3, ' and '), zh: lines('zh', 7, '，') };
}
