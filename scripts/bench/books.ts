import fs from 'node:fs';
import path from 'node:path';
import { endsSentence } from '../../server/src/text/marks';
import { bySide, LANGUAGES, type Sides } from '../../server/src/text/types';
import { Random } from '../data/random';
import type { DataFolder, TextPair } from '../data/sets';

export interface Book {
  readonly files: Sides<string>;
  readonly texts: Sides<string>;
}

const PAIRS = 5000;
const PER_SMALL_PAIR = 10;
const PER_PARAGRAPH = { usual: 5, fiction: 25 };

const GIVEN_NAMES = {
  en: ['Mary', 'Tom', 'Anna', 'Peter', 'Helen'],
  zh: ['玛丽', '汤姆', '安娜', '彼得', '海伦'],
};
const SURNAMES = { en: ['Brown', 'Smith', 'Green', 'Jones'], zh: ['布朗', '史密斯', '格林', '琼斯'] };
const PERSONS = { en: /\b(?:I|[Hh]e|[Ss]he)\b(?!['’])/, zh: /[我他她](?!们)/ };

function write(folder: string, name: string, pairs: readonly TextPair[], size = PER_PARAGRAPH.usual): Book {
  const paragraphs = Array.from({ length: Math.ceil(pairs.length / size) }, (_, at) =>
    pairs.slice(at * size, (at + 1) * size),
  );
  const texts = bySide(
    (language) =>
      paragraphs
        .map((paragraph) => paragraph.map((pair) => pair[language]).join(language === 'en' ? ' ' : ''))
        .join('\n\n') + '\n',
  );
  const files = bySide((language) => path.join(folder, `${name}.${language}`));
  for (const language of LANGUAGES) fs.writeFileSync(files[language], texts[language]);
  return { files, texts };
}

const finished = (pairs: readonly TextPair[]): TextPair[] =>
  pairs.map(({ en, zh }) => ({
    en: endsSentence(en) ? en : `${en}.`,
    zh: endsSentence(zh) ? zh : `${zh}。`,
  }));

const distinct = (pairs: readonly TextPair[]): TextPair[] => [
  ...new Map(pairs.map((pair) => [pair.en, pair])).values(),
];

const newsOf = (data: DataFolder): TextPair[] =>
  distinct(
    ['news-2017', 'news-2018', 'news-2021', 'general-2022', 'flores-hans'].flatMap((name) =>
      data.pairs('clean', name),
    ),
  );

export const pairsOfBook = (data: DataFolder): TextPair[] => finished(newsOf(data).slice(0, PAIRS));

export const writeLine = (folder: string): Book =>
  write(folder, 'line', [{ en: 'Let us begin.', zh: '开始吧。' }]);

/** The book's text as 500 pairs of files. Gives their folder. */
export function writeSmallPairs(data: DataFolder, folder: string): string {
  const [inside, pairs] = [path.join(folder, 'small'), pairsOfBook(data)];
  fs.mkdirSync(inside);
  for (let at = 0; at < PAIRS; at += PER_SMALL_PAIR)
    write(inside, `part-${at}`, pairs.slice(at, at + PER_SMALL_PAIR));
  return inside;
}

/** A book of 5,000 different pairs of news prose, and one with up to ten times its text, in which no pair comes twice. */
export function writeBooks(data: DataFolder, folder: string): { book: Book; large: Book } {
  const news = newsOf(data);
  const others = [
    ...['wikipedia', 'medical'].flatMap((name) => data.pairs('train', name)),
    ...new Random(1).shuffled(['captions', 'tatoeba'].flatMap((name) => data.pairs('train', name))),
  ];
  const book = write(folder, 'book', pairsOfBook(data));
  let room = 10 * book.texts.en.length;
  const large = distinct([...news, ...others]).filter(({ en }) => (room -= en.length + 1) > 0);
  return { book, large: write(folder, 'large', finished(large)) };
}

/** 5,000 pairs in long paragraphs. The novels are too short, so they are told again of other people; no pair comes twice. */
export function writeFiction(data: DataFolder, folder: string): Book {
  const novels = data.matchedBeads('novels');
  const personal = novels.filter((pair) => LANGUAGES.every((side) => PERSONS[side].test(pair[side])));
  const retold = SURNAMES.en.flatMap((_, surname) =>
    GIVEN_NAMES.en.flatMap((__, given) =>
      personal.map((pair) =>
        bySide((side) =>
          pair[side].replace(
            PERSONS[side],
            [GIVEN_NAMES[side][given], SURNAMES[side][surname]].join(side === 'en' ? ' ' : '·'),
          ),
        ),
      ),
    ),
  );
  return write(folder, 'fiction', [...novels, ...retold].slice(0, PAIRS), PER_PARAGRAPH.fiction);
}

/** Texts with no anchor, each at two sizes: one sentence over and over, and news beside an unrelated statute book. */
export function writeAnchorless(data: DataFolder, folder: string): Map<string, Book> {
  const sentences = (names: readonly ['clean' | 'train', string][]): TextPair[] =>
    names
      .flatMap(([kind, name]) => data.pairs(kind, name))
      .filter(({ en, zh }) => endsSentence(en) && endsSentence(zh));
  const news = sentences([
    ['clean', 'news-2017'],
    ['clean', 'news-2018'],
    ['clean', 'news-2021'],
    ['train', 'wikipedia'],
    ['train', 'medical'],
  ]);
  const law = sentences([['train', 'law']]);
  const kinds: Record<string, (at: number) => TextPair> = {
    repeated: () => ({ en: 'The cat sat on the mat.', zh: '猫坐在垫子上。' }),
    unrelated: (at) => ({ en: news[at % news.length].en, zh: law[at].zh }),
  };
  return new Map(
    Object.entries(kinds).flatMap(([kind, pairAt]) =>
      [PAIRS, 4 * PAIRS].map((length): [string, Book] => [
        `${kind}, ${length}`,
        write(
          folder,
          `${kind}-${length}`,
          Array.from({ length }, (_, at) => pairAt(at)),
        ),
      ]),
    ),
  );
}

/** As many different pairs of sentences as a large job has segments. */
export function segmentsOfJob(data: DataFolder, count: number): TextPair[] {
  const all = ['wikipedia', 'medical', 'law', 'tatoeba', 'captions'].flatMap((name) =>
    data.pairs('train', name),
  );
  return new Random(1).shuffled([...new Map(all.map((pair) => [pair.en, pair])).values()]).slice(0, count);
}
