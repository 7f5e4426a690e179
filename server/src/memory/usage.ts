// How a word or phrase is usually rendered, from a sample of its uses that is small enough for a hover.
import type { Bead } from '../align/bead';
import type { Lexicon } from '../lexicon/lexicon';
import { best, obtain, sum } from '../text/collections';
import { fold } from '../text/fold';
import { otherLanguage, type Span } from '../text/types';
import { finderOf, renderingKey, renderingOf, type Phrase } from './concordance';
import type { Recall } from './recall';

export interface Usage {
  readonly key: string;
  readonly spelling: string;
  count: number;
}

/** In sentence pairs. Those of a memory must be linked first, at a few milliseconds each, so they are fewer and short. */
const SAMPLE = { job: 24, memory: 12 };
const MOST_WORDS = 60;
/** A Chinese word may be only scattered characters in most of the units that the index names. */
const MOST_TRIED = 200;
/** A rendering that is this far ahead will not be overtaken. */
const SURE_LEAD = 3;

/** The segmenter may give the last syllable of a foreign name to the next word: 科瓦尔斯, 基买. */
function asHeard({ language, words }: Phrase, { zh }: Bead, span: Span, { sounds }: Lexicon): Span {
  const last = words[words.length - 1];
  if (language !== 'en' || last.tag !== 'name' || !sounds.isTransliteration(fold(zh.quote(span))))
    return span;
  const heard = sounds.find(sounds.spell(last.norm), fold(zh.unbroken.slice(span.start, span.end + 2)));
  return {
    start: span.start,
    end: Math.max(span.end, span.start + (best(heard, ({ score }) => score)?.end ?? 0)),
  };
}

/** The commonest first. The count ends early once the rendering of key `expected` is well ahead; with none, once any is. */
export function usagesOf(recall: Recall, phrase: Phrase, near: number, expected?: string): Usage[] {
  const { language } = phrase;
  const other = otherLanguage(language);
  const find = finderOf(phrase);
  const usages = new Map<string, Usage>();
  const ranked = (): Usage[] => [...usages.values()].sort((a, b) => b.count - a.count);
  const isSettled = (): boolean => {
    const [first, second] = ranked() as (Usage | undefined)[];
    return (
      !!first && first.key === (expected ?? first.key) && first.count - (second?.count ?? 0) >= SURE_LEAD
    );
  };
  const count = (beads: Iterable<Bead>, most: number): void => {
    let [taken, tried] = [0, 0];
    for (const bead of beads) {
      if (taken === most || tried++ === MOST_TRIED || isSettled()) return;
      const span = find(bead[language]).at(0);
      if (!span) continue;
      taken++;
      const { engine } = recall.job;
      const spans = renderingOf(bead, engine.wordsOf(bead), language, span).map((each) =>
        asHeard(phrase, bead, each, engine.lexicon),
      );
      if (spans.length !== 1) continue;
      const key = renderingKey(bead[other], other, spans);
      obtain(usages, key, () => ({ key, spelling: bead[other].quote(spans[0]), count: 0 })).count++;
    }
  };
  function* ofMemories(): Generator<Bead> {
    for (const { bead } of recall.holding(phrase, MOST_WORDS)) yield bead;
  }
  count(recall.holdingInJob(phrase, near), SAMPLE.job);
  count(ofMemories(), SAMPLE.memory);
  return ranked();
}

/** What the phrase is elsewhere, and among how many uses, if that is clearly not the rendering of key `here`. */
export function usualInPlaceOf(
  recall: Recall,
  phrase: Phrase,
  near: number,
  here: string,
): (Usage & { among: number }) | undefined {
  const usages = usagesOf(recall, phrase, near, here);
  const usual = best(usages, ({ count }) => count);
  const among = sum(usages.map(({ count }) => count));
  const same = sum(
    usages.filter(({ key }) => key.includes(here) || here.includes(key)).map(({ count }) => count),
  );
  return usual && usual.count >= 2 && 2 * usual.count >= among && usual.count >= 3 * same
    ? { ...usual, among }
    : undefined;
}
