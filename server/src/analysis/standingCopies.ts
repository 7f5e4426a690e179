// Over a copy of the source, a translation with no full stop yet runs into the copied sentence after it. This
// cuts the two apart, so that each is paired with its own source.
import { replaceSentences, type ProseDocument, type ReadOptions } from '../documents/document';
import { cut } from '../documents/mappedText';
import { hashText } from '../text/characters';
import { Measures } from '../text/follower';
import { whileSame } from '../text/recent';
import { oncePerSentence } from '../text/sentences';
import { indexesOf } from '../text/spans';
import { bySide, type Language, type Sentence } from '../text/types';

/** In UTF-16 units: how far from the change of script the copy may begin, since both may hold figures or names. */
const REACH = 24;
/** A shorter sentence may be quoted on purpose. */
const SHORTEST: Record<Language, number> = { en: 12, zh: 5 };

/** Where a sentence in `source`'s language could begin within one that starts in the other. */
function possibleCuts({ text }: Sentence, source: Language): number[] {
  const change =
    source === 'en' ? text.search(/\p{Script=Han}\P{Script=Han}*$/u) : text.search(/\p{Script=Han}/u);
  if (change < 0) return [];
  const range =
    source === 'en'
      ? { start: change + 1, end: change + REACH }
      : { start: Math.max(1, change - REACH), end: change + 1 };
  return indexesOf({ ...range, end: Math.min(range.end, text.length - SHORTEST[source] + 1) }).filter(
    (at) => /\S/.test(text[at]) && (source === 'zh' || /\s/.test(text[at - 1])),
  );
}

const CUTS = bySide((source) =>
  oncePerSentence((sentence) =>
    possibleCuts(sentence, source).map((at) => ({ at, hash: hashText(sentence.text.slice(at)) })),
  ),
);

const setOf = whileSame((hashes: Int32Array) => new Set(hashes));

/** How many places of each sentence of a translation could be the start of a copy. Few have any. */
export const countingCuts = (source: Language): Measures<Sentence> =>
  new Measures((sentence) => possibleCuts(sentence, source).length);

export function splitOffCopies(
  translation: ProseDocument,
  original: ProseDocument,
  source: Language,
  options: ReadOptions,
  cutCounts: Measures<Sentence>,
): ProseDocument {
  if (options.layout === 'lines' || options.layout === 'paired') return translation;
  let document = translation;
  const counts = cutCounts.of(translation.sentences);
  for (let index = translation.sentences.length - 1; index >= 0; index--) {
    if (counts[index] === 0) continue;
    const sentence = translation.sentences[index];
    const { text, markup, block, opensBlock } = sentence;
    const cuts = CUTS[source](sentence);
    const known = setOf(original.hashes);
    const copy = known.has(sentence.hash) ? undefined : cuts.find(({ hash }) => known.has(hash));
    if (!copy) continue;
    const [own, copied] = cut({ text, markup, start: translation.starts[index] }, [
      { start: 0, end: text.slice(0, copy.at).trimEnd().length },
      { start: copy.at, end: text.length },
    ]);
    const pieces = [
      { ...own, block, opensBlock },
      { ...copied, block, opensBlock: false },
    ];
    const place = { start: index, end: index + 1 };
    document = replaceSentences(document, document.text, place, pieces, options);
  }
  return document;
}
