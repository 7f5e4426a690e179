// Replays the typing of published translations, a character at a time, in each way of working.
// With SHOW set, it prints each sentence that was wrongly lit and each passing warning.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { endsSentence } from '../../server/src/text/marks';
import { contains } from '../../server/src/text/spans';
import { bySide, LANGUAGES, otherLanguage, type Language, type Span } from '../../server/src/text/types';
import { BareClient } from '../bench/client';
import type { TextPair } from '../data/sets';
import type { Harness } from './harness';
import { Typist, type Screen, type Warning } from './typist';

export const WAYS = ['into an empty partner', 'over a copy', 'revising'] as const;

type Way = (typeof WAYS)[number];

/** In pairs. */
const PAGE = 20;
const PARAGRAPH = 4;
/** In milliseconds: long enough for the server to survey the finished page. */
const REST = 1500;
/** The first pair of the pages whose errors are not to be read, so that their figure stays a fair one. */
const UNREAD = 500;

interface Replay {
  readonly way: Way;
  readonly source: Language;
  readonly inPinyin?: boolean;
}

interface Tally {
  keystrokes: number;
  rightlyLit: number;
  /** Warnings seen on the way that the finished text does not have. */
  passing: number;
  /** Warnings of the finished text, and how many of those were shown while it was typed. */
  lasting: number;
  shown: number;
}

/** A headline or a list item, which has no full stop, ends its paragraph too. */
function gapBefore(pairs: readonly TextPair[], at: number, language: Language): string {
  if (at === 0) return '';
  const isOpenEnded = LANGUAGES.some((side) => !endsSentence(pairs[at - 1][side]));
  return at % PARAGRAPH === 0 || isOpenEnded ? '\n\n' : language === 'en' ? ' ' : '';
}

/** The text of a page, and the span of each of its sentences. */
function layOut(sentences: readonly string[], gap: (at: number) => string): { text: string; spans: Span[] } {
  let text = '';
  const spans = sentences.map((sentence, at) => {
    text += gap(at) + sentence;
    return { start: text.length - sentence.length, end: text.length };
  });
  return { text, spans };
}

async function replayPage(
  client: BareClient,
  stem: string,
  pairs: readonly TextPair[],
  { way, source, inPinyin }: Replay,
  tally: Tally,
): Promise<void> {
  const target = otherLanguage(source);
  const files = bySide((language) => `${stem}.${language}`);
  // A copy keeps the source's spaces between sentences, and English needs them.
  const gap = (language: Language) => (at: number) =>
    gapBefore(pairs, at, language === target && way === 'over a copy' ? 'en' : language);
  const finished = bySide((language) =>
    layOut(
      pairs.map((pair) => pair[language]),
      gap(language),
    ),
  );
  const typist = new Typist(client, files, target);
  const open = (translation: string): void => {
    client.open(files[source], finished[source].text);
    client.open(files[target], translation);
  };
  const close = (): void => {
    for (const language of LANGUAGES) client.close(files[language]);
  };
  // A warning is known by its rule and its pair. Text after the cursor moves, so that is counted from the end.
  const keyOf = ({ code, language, offset }: Warning, caret = Infinity): string => {
    const { text, spans } = finished[language];
    const moved = language === target && way === 'revising' && offset >= caret;
    const place = moved ? offset + text.length - client.document(files[target]).getText().length : offset;
    return `${code} in pair ${spans.findLastIndex(({ start }) => start <= place)}`;
  };
  open(finished[target].text);
  const lasting = new Set((await typist.look()).warnings.map((warning) => keyOf(warning)));
  close();

  const seen = new Map<string, string>();
  const watch = ({ warnings }: Screen): void => {
    for (const warning of warnings) seen.set(keyOf(warning, typist.caret), warning.message);
  };
  open(
    { 'into an empty partner': '', 'over a copy': finished[source].text, revising: finished[target].text }[
      way
    ],
  );
  watch(await typist.select(0));
  for (const [at, pair] of pairs.entries()) {
    const { start, end } = finished[target].spans[at];
    const own = finished[source].spans[at];
    const isGapMissing = way === 'into an empty partner' || (way === 'over a copy' && gap(source)(at) === '');
    if (isGapMissing) for await (const screen of typist.type(gap(target)(at))) watch(screen);
    if (way === 'over a copy') watch(await typist.select(start, start + own.end - own.start));
    if (way === 'revising') watch(await typist.select(start, end));
    // Some people delete a sentence first, and some type straight over it.
    if (way !== 'into an empty partner' && at % 2) watch(await typist.press(''));
    let wrong = 0;
    for await (const screen of typist.type(pair[target], inPinyin)) {
      watch(screen);
      tally.keystrokes++;
      if (screen.lit && contains(own, screen.lit)) tally.rightlyLit++;
      else wrong++;
    }
    if (wrong && process.env.SHOW)
      console.log(`${way}: wrongly lit ${wrong} times: ${pair[source]} | ${pair[target]}`);
  }
  if (client.document(files[target]).getText() !== finished[target].text)
    throw new Error('The replay did not arrive at the finished text.');
  watch(await typist.select(0));
  await setTimeout(REST);
  watch(await typist.look());
  close();
  const passing = [...seen].filter(([key]) => !lasting.has(key));
  if (process.env.SHOW)
    for (const [key, words] of passing) console.log(`${way}: ${path.basename(stem)}: ${key}: ${words}`);
  tally.passing += passing.length;
  tally.lasting += lasting.size;
  tally.shown += seen.size - passing.length;
}

async function replay(pairs: readonly TextPair[], options: Replay): Promise<Tally> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'duizhao-typing-'));
  const client = new BareClient(folder, {
    initialize: { capabilities: { workspace: { configuration: true } } },
    settings: () => ({ source: options.source }),
  });
  const tally = { keystrokes: 0, rightlyLit: 0, passing: 0, lasting: 0, shown: 0 };
  try {
    await client.ready;
    for (let at = 0; at < pairs.length; at += PAGE)
      await replayPage(client, path.join(folder, `page-${at}`), pairs.slice(at, at + PAGE), options, tally);
  } finally {
    client.kill();
    fs.rmSync(folder, { recursive: true, force: true });
  }
  return tally;
}

export async function evaluateTyping(harness: Harness): Promise<void> {
  const each = harness.quick ? PAGE : 100;
  const pairsFrom = (start: number): TextPair[] =>
    ['flores-hans', 'news-2021'].flatMap((set) =>
      harness.data.pairs('clean', set).slice(start, start + each),
    );
  const kinds: Record<string, Omit<Replay, 'way'> & { start?: number }> = {
    'Typing Chinese': { source: 'en' },
    ...(harness.quick
      ? {}
      : {
          'Typing Chinese, unread pages': { source: 'en', start: UNREAD },
          'Typing English': { source: 'zh' },
          'Typing pinyin': { source: 'en', inPinyin: true },
        }),
  };
  for (const [title, { start = 0, ...kind }] of Object.entries(kinds)) {
    const pairs = pairsFrom(start);
    const rows: Record<string, Record<string, number>> = {};
    for (const way of WAYS) {
      const { keystrokes, rightlyLit, passing, lasting, shown } = await replay(pairs, { ...kind, way });
      rows[way] = {
        keystrokes,
        'rightly lit, %': (100 * rightlyLit) / keystrokes,
        'passing warnings': passing,
        'lasting warnings': lasting,
        'of those shown': shown,
      };
    }
    harness.table(title, 1, rows);
  }
}
