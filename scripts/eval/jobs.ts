// The published translations that the checks are measured on, and the warnings that they draw.
import type { Engine } from '../../server/src/analysis/engine';
import { toFinding } from '../../server/src/analysis/entries';
import type { Report } from '../../server/src/analysis/report';
import type { Finding } from '../../server/src/checks/types';
import { bySide, type Language, type Sides } from '../../server/src/text/types';
import { finish } from '../../server/src/text/work';
import type { DataFolder, TextPair } from '../data/sets';
import { analyse, type Reading } from './harness';

/** Two files, line by line. */
export interface Job extends Sides<readonly string[]> {
  readonly source: Language;
  readonly layout?: Reading['layout'];
}

export interface PairedText<Pair extends TextPair = TextPair> {
  readonly pairs: readonly Pair[];
  readonly source: Language;
}

/** Each pair is a paragraph of running text, so that the sentences are aligned as in use. */
function asJob({ pairs, source }: PairedText): Job {
  return {
    source,
    ...bySide((language) => pairs.flatMap((pair) => [pair[language].replace(/\s+/g, ' ').trim() || '-', ''])),
  };
}

export function reportOn(engine: Engine, job: Job, reading?: Reading): Report {
  const { pair, alignment } = analyse(engine, job, {
    layout: job.layout ?? 'running',
    source: job.source,
    ...reading,
  });
  return finish(pair.check(alignment));
}

export function warningsIn({ entries, alignment }: Report): Finding[] {
  return entries
    .filter(({ severity }) => severity === 'warning' || severity === 'error')
    .map((entry) => toFinding(alignment, entry));
}

/** For each pair, whether a warning begins in it. */
export function flaggedPairs(engine: Engine, text: PairedText, reading?: Reading): boolean[] {
  const job = asJob(text);
  const flagged = text.pairs.map(() => false);
  for (const { place } of warningsIn(reportOn(engine, job, reading))) {
    let line = 0;
    for (let end = job[place.language][0].length; end < place.start;)
      end += job[place.language][++line].length + 1;
    flagged[Math.floor(line / 2)] = true;
  }
  return flagged;
}

/** `news-2021` has its English originals first, and its Chinese ones last. */
export function news(data: DataFolder, count: number): PairedText[] {
  const pairs = data.pairs('clean', 'news-2021');
  return [
    { source: 'en', pairs: pairs.slice(0, count) },
    { source: 'zh', pairs: pairs.slice(-count) },
  ];
}

export function jobsByGenre(data: DataFolder): Record<string, Job[]> {
  const fromEnglish = (pairs: readonly TextPair[], count: number): Job =>
    asJob({ source: 'en', pairs: pairs.slice(0, count) });
  const books = (name: string): Job[] => data.sentences(name).map(({ en, zh }) => ({ en, zh, source: 'zh' }));
  const documents = (genre: string): Job[] =>
    data
      .documents()
      .filter((document) => document.genre === genre)
      .map((document) => ({
        ...bySide((language) => data.text(`documents/${document[language]}`).split(/\r?\n/)),
        source: document.source,
        layout: document.en.endsWith('.md') ? 'markdown' : 'running',
      }));
  return {
    software: [fromEnglish(data.pairs('clean', 'software'), 800)],
    finance: [fromEnglish(data.pairs('clean', 'finance-hant'), 400)],
    news: news(data, 600).map(asJob),
    speeches: books('political'),
    manuals: documents('manuals'),
    law: documents('law'),
    fiction: [...books('novels'), fromEnglish(data.negationPairs(), 600)],
  };
}
