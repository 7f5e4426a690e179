// Short documents with the accidents of a draft, which the labelled sets lack: an unfinished end, a half-typed
// sentence, a lone heading, a sentence left out, two that change places, source text left standing.
import { splitSentences } from '../../server/src/text/splitSentences';
import type { Sides } from '../../server/src/text/types';
import type { Random } from '../data/random';
import type { GoldDocument, TextPair } from '../data/sets';

type Group = Sides<string[]>;

const split = (text: string): string[] =>
  splitSentences(text).map(({ start, end }) => text.slice(start, end));

function withAccidents(groups: readonly Group[], random: Random, heading: () => TextPair): Group[] {
  const [target, source] = random.next() < 0.65 ? (['zh', 'en'] as const) : (['en', 'zh'] as const);
  const only = (language: 'en' | 'zh', sentences: string[]): Group[] =>
    sentences.map((sentence) => ({ en: [], zh: [], [language]: [sentence] }));
  const result: Group[] = [];
  const stop = random.next() < 0.35 ? 1 + random.below(groups.length) : Infinity;
  const isOverwritten = random.next() < 0.2;
  for (let at = 0; at < groups.length; at++) {
    const [group, next] = [groups[at], groups.at(at + 1)];
    const isSimple = (each: Group): boolean => each.en.length === 1 && each.zh.length === 1;
    const dice = random.next();
    if (at >= stop)
      result.push(
        ...(isOverwritten
          ? group[source].map((text) => ({ en: [text], zh: [text] }))
          : only(source, group[source])),
      );
    else if (at === stop - 1 && isSimple(group) && !isOverwritten && dice < 0.5) {
      const [text] = group[target];
      result.push({
        ...group,
        [target]: [text.slice(0, Math.max(3, Math.floor(text.length * (0.2 + 0.6 * random.next()))))],
      });
    } else if (dice < 0.05) result.push(...only(source, group[source]));
    else if (dice < 0.07) result.push(...only(target, group[target]));
    else if (dice < 0.11) result.push(...only(source, [heading()[source]]), group);
    else if (dice < 0.15 && next && at + 1 < stop && isSimple(group) && isSimple(next)) {
      result.push({ en: [...group.en, ...next.en], zh: [...next.zh, ...group.zh] });
      at++;
    } else result.push(group);
  }
  return result;
}

export function seededDocuments(
  sources: readonly (readonly TextPair[])[],
  count: number,
  random: Random,
): GoldDocument[] {
  const short = sources.flat().filter(({ en }) => en.length < 22);
  const heading = (): TextPair => {
    const { en, zh } = random.pick(short);
    return { en: en.replace(/\W+$/, ''), zh: zh.replace(/[^\p{L}]+$/u, '') };
  };
  return Array.from({ length: count }, (_, number) => {
    const pairs = sources[number % sources.length];
    const first = random.below(pairs.length - 400);
    // Lists of short sentences are sorted, so that neighbours are near copies of each other.
    const stride = pairs[first].en.length < 40 ? 31 : 1;
    const groups = Array.from({ length: 2 + random.below(9) }, (__, at) => pairs[first + at * stride])
      .map(({ en, zh }) => ({ en: split(en), zh: split(zh) }))
      .filter(({ en, zh }) => Math.min(en.length, zh.length) === 1 && Math.max(en.length, zh.length) <= 3);
    const document = { id: `seeded-${number}`, en: [] as string[], zh: [] as string[] };
    const beads = withAccidents(groups, random, heading).map(
      ({ en, zh }) =>
        [en.map((text) => document.en.push(text) - 1), zh.map((text) => document.zh.push(text) - 1)] as const,
    );
    return { ...document, beads };
  }).filter(({ en, zh }) => en.length && zh.length);
}
