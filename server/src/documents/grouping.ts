// Puts the sentences of two documents in the order in which their units answer to each other.
import { indexesOf } from '../text/spans';
import { bySide, type Language, type Sides, type Span } from '../text/types';
import { byTime, type TimedText } from './cuePairing';
import type { ProseDocument, UnitList } from './document';
import { countBefore } from './outline';
import { byKey, byPlace, type Group } from './unitPairing';

/** The first sentence of each unit, and last the number of sentences. */
function firstSentences({ starts }: ProseDocument, units: UnitList): Int32Array {
  const firsts = new Int32Array(units.starts.length + 1).fill(starts.length);
  for (let [unit, sentence] = [0, 0]; unit < units.starts.length; unit++) {
    while (sentence < starts.length && starts[sentence] < units.starts[unit]) sentence++;
    firsts[unit] = sentence;
  }
  return firsts;
}

function inGroups(
  document: ProseDocument,
  sentenceFirsts: Int32Array,
  groups: readonly (readonly number[])[],
): ProseDocument {
  const order = new Int32Array(document.sentences.length);
  const [firsts, leads] = [new Int32Array(groups.length + 1), new Int32Array(groups.length)];
  const ofUnit = new Int32Array(sentenceFirsts.length - 1);
  let count = 0;
  groups.forEach((units, group) => {
    leads[group] = units.at(0) ?? -1;
    for (const unit of units) {
      ofUnit[unit] = group;
      for (let sentence = sentenceFirsts[unit]; sentence < sentenceFirsts[unit + 1]; sentence++)
        order[count++] = sentence;
    }
    firsts[group + 1] = count;
  });
  if (order.every((sentence, at) => sentence === at))
    return { ...document, groups: { firsts, leads, ofUnit } };
  const inFileOrder = new Int32Array(order.length);
  order.forEach((sentence, at) => (inFileOrder[sentence] = at));
  return {
    ...document,
    sentences: Array.from(order, (sentence) => document.sentences[sentence]),
    starts: order.map((sentence) => document.starts[sentence]),
    hashes: order.map((sentence) => document.hashes[sentence]),
    groups: { firsts, leads, ofUnit, inFileOrder },
  };
}

function cuesOf({ sentences }: ProseDocument, { facts }: UnitList, firsts: Int32Array): TimedText[] {
  return facts.map(({ time = { start: 0, end: 0 } }, at) => ({
    time,
    text: indexesOf({ start: firsts[at], end: firsts[at + 1] })
      .map((sentence) => sentences[sentence].text)
      .join(' '),
  }));
}

/** Undefined unless the files tell which units belong together. The documents must be in the order of their files. */
export function grouped(documents: Sides<ProseDocument>, source: Language): Sides<ProseDocument> | undefined {
  const { en, zh } = bySide((language) => documents[language].units);
  if (!en?.pairing || en.pairing !== zh?.pairing) return undefined;
  const units = { en, zh };
  const firsts = bySide((language) => firstSentences(documents[language], units[language]));
  const facts = bySide((language) => units[language].facts);
  const ways = {
    place: (): Group[] => byPlace(facts),
    key: (): Group[] | undefined => byKey(facts, source),
    time: (): Group[] | undefined =>
      byTime(bySide((side) => cuesOf(documents[side], units[side], firsts[side]))),
  };
  const groups = ways[en.pairing]();
  return (
    groups &&
    bySide((side) =>
      inGroups(
        documents[side],
        firsts[side],
        groups.map((group) => group[side]),
      ),
    )
  );
}

/** The last unit that starts at or before an offset; the first, if none does. */
export function unitAt({ starts }: UnitList, offset: number): number {
  return Math.max(0, countBefore(starts, offset + 1) - 1);
}

export function groupAt({ units, groups }: ProseDocument, offset: number): number | undefined {
  return units && groups?.ofUnit[unitAt(units, offset)];
}

/** Where the line of a view is, without its line end. */
export function lineOfUnit({ text }: ProseDocument, { starts }: UnitList, unit: number): Span {
  const end = unit + 1 < starts.length ? starts[unit + 1] - 1 : text.length;
  return { start: starts[unit], end: end > starts[unit] && text[end - 1] === '\r' ? end - 1 : end };
}

/** In a file that has both languages: that of the text which starts last before an offset. */
export function languageAt(documents: Sides<ProseDocument>, offset: number): Language {
  const { en, zh } = bySide((language) => {
    const { starts } = documents[language].outline;
    return starts[countBefore(starts, offset + 1) - 1] ?? -1;
  });
  return en > zh ? 'en' : 'zh';
}
