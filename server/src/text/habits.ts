// How a pair's documents are set, where there is more than one right way.
import { increment, ranked, sum } from './collections';
import { scriptOf, type Script } from './script';
import { bySide, type Sentence, type Sides } from './types';

export const QUOTES = { straight: '""', curly: '“”', corner: '「」' } as const;

export type QuoteStyle = keyof typeof QUOTES;

/** Each is undefined where the document has too few examples, or is of two minds. */
export interface Habits {
  readonly script?: Script;
  /** Whether a space parts Chinese from Latin letters, and from digits. */
  readonly spacing: { readonly letters?: 'spaced' | 'tight'; readonly digits?: 'spaced' | 'tight' };
  readonly quotes: Sides<QuoteStyle | undefined>;
  /** The Chinese keeps English words in lower case, as manuals for programmers do. */
  readonly keepsEnglish: boolean;
}

export const NO_HABITS: Habits = {
  spacing: {},
  quotes: { en: undefined, zh: undefined },
  keepsEnglish: false,
};

/** A place where Chinese meets Latin letters or digits. The match is the space there, if any. */
export const JOINTS = {
  letters: /(?<=\p{Script=Han}) ?(?=[A-Za-z]{2})|(?<=[A-Za-z]{2}) ?(?=\p{Script=Han})/gu,
  // The number of a figure is set off from its caption.
  digits: /(?<=\p{Script=Han})(?<!^[图圖表]示?) ?(?=\d)|(?<=\d)(?<!^[图圖表]示? ?\d+) ?(?=\p{Script=Han})/gmu,
};
/** A habit is that of this share of the examples, and of at least so many. */
const HABIT = { share: 0.75, examples: 5 };
/** So many different English words make a habit of keeping them, and so many for each sentence. */
const KEPT = { words: 4, share: 0.03 };
/** In sentences, taken evenly from a longer document. */
const SAMPLE = 600;

function habitAmong<Choice>(
  examples: Iterable<Choice | undefined>,
  { share, examples: least } = HABIT,
): Choice | undefined {
  const counts = new Map<Choice, number>();
  for (const example of examples) if (example !== undefined) increment(counts, example);
  const [choice, count = 0] = ranked(counts).at(0) ?? [];
  return count >= least && count >= share * sum(counts.values()) ? choice : undefined;
}

export function quoteStyleOf(mark: string): QuoteStyle | undefined {
  return (Object.keys(QUOTES) as QuoteStyle[]).find((style) => QUOTES[style].includes(mark));
}

export function habitsOf(documents: Sides<readonly Sentence[]>): Habits {
  const texts = bySide((language) => {
    const step = Math.ceil(documents[language].length / SAMPLE);
    return documents[language]
      .filter((_, at) => at % step === 0)
      .map(({ text }) => text.replace(/`[^`]*`|<[^<>]*>/g, '|'))
      .join('\n');
  });
  const spacing = (joint: RegExp): Habits['spacing']['letters'] =>
    habitAmong(Array.from(texts.zh.matchAll(joint), ([space]) => (space ? 'spaced' : 'tight')));
  const kept = new Set(texts.zh.match(/(?<=\p{Script=Han} ?)[a-z]{3,}(?![\w.])/gu));
  return {
    script: habitAmong(texts.zh.match(/\p{Script=Han}/gu)?.map(scriptOf) ?? [], { share: 0.7, examples: 1 }),
    spacing: { letters: spacing(JOINTS.letters), digits: spacing(JOINTS.digits) },
    quotes: bySide((language) => habitAmong(texts[language].match(/["“”「」]/g)?.map(quoteStyleOf) ?? [])),
    keepsEnglish: kept.size >= Math.max(KEPT.words, KEPT.share * Math.min(SAMPLE, documents.zh.length)),
  };
}
