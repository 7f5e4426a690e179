// Which cues of two sets of subtitles answer to each other. The two are often timed apart, and a sentence spans cues.
import { best } from '../text/collections';
import { endsSentence } from '../text/marks';
import { partitionPoint, shift } from '../text/spans';
import { bySide, LANGUAGES, type Language, type Sides, type Span } from '../text/types';
import type { Group } from './unitPairing';

export interface TimedText {
  /** In milliseconds. */
  readonly time: Span;
  readonly text: string;
}

/** In milliseconds: how near two people put the same start, and a silence that no sentence spans. */
const [NEAR, SILENCE] = [250, 3000];
/** With fewer starts near each other the times are of another cut of the film. By chance a sixth are. */
const LEAST_NEAR = 0.4;
/** Among these, two that belong together give the delay. */
const FIRST_CUES = 8;
/** Two cues are on the screen together if they share this much of the shorter one's time. */
const LEAST_OVERLAP = 0.3;
/** On either side. A longer sentence is cut, and so is a text with no full stops. */
export const MOST_CUES = 6;
/** Subtitles are punctuated if this share of their cues ends a sentence. */
const PUNCTUATED = 0.15;

/** How much later the Chinese comes, as after a longer opening. Undefined if no one delay makes the times agree. */
function delayOf(cues: Sides<readonly TimedText[]>): number | undefined {
  const { en, zh } = bySide((language) => Float64Array.from(cues[language], ({ time }) => time.start).sort());
  const least = Math.min(en.length, zh.length);
  const agreeing = (delay: number): number =>
    en.filter(
      (start) => zh[partitionPoint(zh.length, (at) => zh[at] < start + delay - NEAR)] <= start + delay + NEAR,
    ).length;
  if (agreeing(0) >= LEAST_NEAR * least) return 0;
  const delays = [...en.slice(0, FIRST_CUES)].flatMap((start) =>
    [...zh.slice(0, FIRST_CUES)].map((other) => other - start),
  );
  const delay = best(delays, agreeing) ?? 0;
  // The best of many delays agrees more often by chance.
  return agreeing(delay) >= Math.max(3, 1.5 * LEAST_NEAR * least) ? delay : undefined;
}

function areTogether(a: Span, b: Span): boolean {
  const shared = Math.min(a.end, b.end) - Math.max(a.start, b.start);
  return (
    a.start === b.start ||
    (shared > 0 && shared >= LEAST_OVERLAP * Math.min(a.end - a.start, b.end - b.start))
  );
}

/** The smallest groups that keep together the cues that are on the screen together. */
function clustersOf(cues: Sides<readonly TimedText[]>): Group[] {
  const all = LANGUAGES.flatMap((language) =>
    cues[language].map(({ time }, at) => ({ language, at, time })),
  ).sort((a, b) => a.time.start - b.time.start);
  const clusters: Group[] = [];
  let reach = -1;
  all.forEach(({ language, at, time }, index) => {
    if (index > reach) clusters.push({ en: [], zh: [] });
    clusters[clusters.length - 1][language].push(at);
    // A title may stay on the screen for minutes.
    for (
      let next = index + 1;
      next < Math.min(all.length, index + 2 * MOST_CUES) && all[next].time.start <= time.end;
      next++
    )
      if (all[next].language !== language && areTogether(time, all[next].time)) reach = Math.max(reach, next);
  });
  return clusters;
}

/** Whether the English goes on from one cue to the next. Chinese subtitles seldom have the marks to tell. */
export function runningOn(
  english: readonly { readonly text: string }[],
): (before: string, after: string) => boolean {
  const isPunctuated = english.filter(({ text }) => endsSentence(text)).length >= PUNCTUATED * english.length;
  return (before, after) => {
    const goesOn = /^(?:\.\.\.|…)?[a-z]/.test(after);
    return endsSentence(before) || /[)\]♪]$/.test(before)
      ? goesOn && /(?:\.\.|…)$/.test(before)
      : goesOn || (isPunctuated && !/^[-([♪]/.test(after));
  };
}

/** Undefined if the times of the two do not agree. */
export function byTime(given: Sides<readonly TimedText[]>): Group[] | undefined {
  const delay = delayOf(given);
  if (delay === undefined) return undefined;
  const cues = { en: given.en, zh: given.zh.map(({ time, text }) => ({ time: shift(time, -delay), text })) };
  const runsOn = runningOn(cues.en);
  const groups: Group[] = [];
  const lastEnd = (language: Language): number =>
    Math.max(-1, ...cues[language].flatMap(({ text, time }) => (text ? [time.end] : [])).slice(-1));
  // What is still to be translated joins no sentence that is.
  const translatedUntil = Math.min(lastEnd('en'), lastEnd('zh'));
  for (const cluster of clustersOf(cues)) {
    const group = groups.at(-1);
    const [before, after] = [cues.en[group?.en.at(-1) ?? -1], cues.en[cluster.en[0]]] as (
      TimedText | undefined
    )[];
    const joins =
      group &&
      before &&
      after &&
      LANGUAGES.every((language) => group[language].length + cluster[language].length <= MOST_CUES) &&
      after.time.start - before.time.end < SILENCE &&
      (after.time.start < translatedUntil || before.time.start >= translatedUntil) &&
      runsOn(before.text, after.text);
    if (joins) for (const language of LANGUAGES) group[language].push(...cluster[language]);
    else groups.push(cluster);
  }
  return groups;
}
