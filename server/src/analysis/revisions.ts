// Recognises a sentence, and a word in it, after the sentence has been edited.
import { best, commonEnds, sum } from '../text/collections';

/** English words, numbers and single Han characters. */
const PIECE = /\p{Script=Han}|[^\P{L}\p{Script=Han}]+|\p{N}+/gu;

/** Two sentences that are this alike may be versions of one. Unrelated neighbours seldom pass 0.4. */
export const REVISED = 0.6;

/** From 0 to 1: Dice's coefficient over the words of two sentences, weighted by their length. */
export function likeness(one: string, other: string): number {
  const [own, theirs] = [one, other].map((text): string[] => text.toLowerCase().match(PIECE) ?? []);
  const total = sum([...own, ...theirs].map(({ length }) => length));
  let shared = 0;
  for (const piece of own) {
    const at = theirs.indexOf(piece);
    if (at >= 0) shared += theirs.splice(at, 1)[0].length;
  }
  return total ? (2 * shared) / total : Number(one === other);
}

export const squeeze = (text: string): string => text.replace(/[\s\u2063]/g, '');

/** A place where a word stands, as the text on each hand of it. */
export interface Surroundings {
  readonly before: string;
  readonly after: string;
}

/** Each place where `word` stands in `text`, other than inside an English word or a number. */
export function placesOf(word: string, text: string): Surroundings[] {
  const places: Surroundings[] = [];
  const isSplit = (at: number): boolean =>
    /^(?:[A-Za-z]{2}|\d{2})$/.test(text.slice(Math.max(0, at - 1), at + 1));
  for (let at = word ? text.indexOf(word) : -1; at >= 0; at = text.indexOf(word, at + 1))
    if (!isSplit(at) && !isSplit(at + word.length))
      places.push({ before: squeeze(text.slice(0, at)), after: squeeze(text.slice(at + word.length)) });
  return places;
}

function sharedSurroundings(one: Surroundings, other: Surroundings): number {
  const outwards = ({ before, after }: Surroundings): string[][] => [
    before.split('').reverse(),
    after.split(''),
  ];
  const [own, theirs] = [outwards(one), outwards(other)];
  return sum(own.map((hand, at) => commonEnds(hand, theirs[at]).head));
}

/** Which of a word's places `now` is the one that was `then[index]`; undefined if that one was deleted. */
export function followPlace<Place extends Surroundings>(
  then: readonly Surroundings[],
  index: number,
  now: readonly Place[],
): Place | undefined {
  const stored = then.at(index);
  if (!stored) return now.length === 1 ? now[0] : undefined;
  const nearest = best(now, (place) => sharedSurroundings(stored, place));
  if (!nearest) return undefined;
  const isAnother = then.some(
    (each) => sharedSurroundings(each, nearest) > sharedSurroundings(stored, nearest),
  );
  if (!isAnother) return nearest;
  return now.length === then.length ? now[index] : undefined;
}
