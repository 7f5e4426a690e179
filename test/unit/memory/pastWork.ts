import { LivePair } from '../../../server/src/analysis/livePair';
import { Shelf } from '../../../server/src/memory/index/shelf';
import { buildShelf } from '../../../server/src/memory/index/shelfData';
import { JobWords } from '../../../server/src/memory/jobWords';
import { Recall } from '../../../server/src/memory/recall';
import { bySide } from '../../../server/src/text/types';
import { finish } from '../../../server/src/text/work';
import { engine, inputOf } from '../../helpers';

export function shelfOf(pairs) {
  const units = pairs.map(([en, zh], at) => ({ en, zh, place: String(at + 1) }));
  return new Shelf(buildShelf([{ files: { en: 'old.en', zh: 'old.zh' }, stamp: '', units }]));
}

export function recallOf(en, zh, memory = [], options = {}) {
  const input = inputOf(en, zh, options);
  const alignment = finish(new LivePair(engine, input).align());
  const words = bySide((language) => new JobWords(language));
  const job = {
    engine,
    alignment,
    source: input.settings.source,
    glossary: input.glossary,
    words,
    lineAt: () => 1,
  };
  return new Recall(job, { shelves: [shelfOf(memory)] });
}

export const marked = ({ text, marks }) =>
  marks.reduceRight(
    (all, { start, end }) => `${all.slice(0, start)}⟦${all.slice(start, end)}⟧${all.slice(end)}`,
    text,
  );
