// A file as sentences, each with its place.
import { addFrom, overwrite, spliced } from '../text/collections';
import type { SentenceStore } from '../text/sentences';
import { partitionPoint } from '../text/spans';
import { splitSentences } from '../text/splitSentences';
import { bySide, type Sentence, type SentenceText, type Sides, type Span } from '../text/types';
import { onlyWhatDiffers } from './changedUnits';
import type { JoinsWord, Pairing, PlacedText, Unit, UnitFacts } from './format';
import { FORMATS, type Layout } from './formats';
import { cut, lengthInFile } from './mappedText';
import { countBefore, reread, type Outline } from './outline';

export type { Layout };

export interface ReadOptions {
  readonly store: SentenceStore;
  readonly layout: Layout;
  /** For a view: what its file says of each line. */
  readonly view?: Omit<UnitList, 'starts'>;
}

/** The units that a file names, in its own order. */
export interface UnitList {
  readonly starts: Int32Array;
  readonly facts: readonly UnitFacts[];
  readonly pairing?: Pairing;
}

/** One document's half of the groups of units that answer to each other. Its sentences are in their order. */
export interface Groups {
  /** The first sentence of each group, and last the number of sentences. */
  readonly firsts: Int32Array;
  /** The first unit of each group; -1 where this side has none. */
  readonly leads: Int32Array;
  readonly ofUnit: Int32Array;
  /** The numbers of the sentences as the file has them, if that is another order. */
  readonly inFileOrder?: Int32Array;
}

export interface ProseDocument {
  /** The whole file, with its markup. */
  readonly text: string;
  readonly sentences: readonly Sentence[];
  /** Where each sentence starts in `text`. */
  readonly starts: Int32Array;
  /** Those of the sentences, side by side for quick scanning. */
  readonly hashes: Int32Array;
  /** Of the text as it was last read, which is an earlier one while a sentence is being typed. */
  readonly outline: Outline;
  readonly units?: UnitList;
  readonly groups?: Groups;
}

export type PlacedSentence = SentenceText & PlacedText;

/** Past this many places, one reading of the whole file is quicker than one at each. */
const MOST_FAR_EFFECTS = 64;

/** In the file. */
export function sentenceSpan({ starts, sentences }: ProseDocument, index: number): Span {
  return { start: starts[index], end: starts[index] + lengthInFile(sentences[index]) };
}

export function sentencesIn(documents: Sides<ProseDocument>): Sides<readonly Sentence[]> {
  return bySide((language) => documents[language].sentences);
}

/** The last sentence that starts at or before `offset`, or -1. */
export function sentenceAt({ starts, groups }: ProseDocument, offset: number): number {
  const order = groups?.inFileOrder;
  if (!order) return countBefore(starts, offset + 1) - 1;
  return order[partitionPoint(order.length, (at) => starts[order[at]] <= offset) - 1] ?? -1;
}

/** `previous` as a document of `text`, with the sentences of `replaced` exchanged for the given ones as they are. */
export function replaceSentences(
  previous: ProseDocument,
  text: string,
  replaced: Span,
  placed: readonly PlacedSentence[],
  { store }: ReadOptions,
): ProseDocument {
  const { sentences, starts, hashes, outline } = previous;
  const added = placed.map((sentence) => store.get(sentence));
  const addedStarts = placed.map(({ start }) => start);
  const addedHashes = added.map(({ hash }) => hash);
  return {
    text,
    sentences: sentences.slice(0, replaced.start).concat(added, sentences.slice(replaced.end)),
    starts: spliced(starts, replaced, addedStarts, text.length - previous.text.length),
    hashes: spliced(hashes, replaced, addedHashes),
    outline,
  };
}

/** The same for a single sentence, but in place: `spent` is no longer to be read. */
export function rewriteSentence(
  spent: ProseDocument,
  text: string,
  index: number,
  placed: PlacedSentence,
  { store }: ReadOptions,
): ProseDocument {
  const { sentences, starts, hashes } = spent;
  overwrite(sentences, index, [store.get(placed)]);
  hashes[index] = sentences[index].hash;
  starts[index] = placed.start;
  addFrom(starts, index + 1, text.length - spent.text.length);
  return { ...spent, text };
}

function sentencesOf(unit: Unit): PlacedSentence[] {
  const spans = unit.isWhole ? [{ start: 0, end: unit.text.length }] : splitSentences(unit.text);
  return cut(unit, spans).map((piece, at) => ({ ...piece, block: unit.kind, opensBlock: at === 0 }));
}

function readAgain(
  previous: ProseDocument,
  text: string,
  options: ReadOptions,
  including?: Span,
): ProseDocument {
  const joinsWord: JoinsWord = (before, after) => options.store.cutting.tokenizer.joinsWord(before, after);
  const rereading = reread(previous.outline, text, joinsWord, including);
  const { outline, stretch, units } = onlyWhatDiffers(previous.outline, rereading);
  const { starts } = previous;
  const replaced = {
    start: countBefore(starts, stretch.start),
    // An empty sentence may stand at the very end.
    end: stretch.oldEnd === previous.text.length ? starts.length : countBefore(starts, stretch.oldEnd),
  };
  return { ...replaceSentences(previous, text, replaced, units.flatMap(sentencesOf), options), outline };
}

function emptyDocument(layout: Layout): ProseDocument {
  const none = new Int32Array(0);
  return { text: '', sentences: [], starts: none, hashes: none, outline: { layout, text: '', starts: none } };
}

function unitsOf(
  { text, outline: { starts, facts } }: ProseDocument,
  { layout, view }: ReadOptions,
): UnitList | undefined {
  if (!view) return facts && { starts, facts, pairing: FORMATS[layout].pairing };
  // An empty last line is no section.
  const lines = new Int32Array(view.facts.length).fill(text.length);
  lines.set(starts.subarray(0, lines.length));
  return { starts: lines, facts: view.facts, pairing: view.pairing };
}

/** Finds the sentences of a text. Given the version before, as this function gave it, it reads only what has changed. */
export function readDocument(text: string, options: ReadOptions, previous?: ProseDocument): ProseDocument {
  const document = readSentences(text, options, previous);
  const facts = options.view?.facts ?? document.outline.facts;
  return document.units?.facts === facts ? document : { ...document, units: unitsOf(document, options) };
}

function readSentences(text: string, options: ReadOptions, previous?: ProseDocument): ProseDocument {
  const { layout } = options;
  if (previous?.outline.layout !== layout) return readAgain(emptyDocument(layout), text, options);
  if (text === previous.text) return previous;
  const farEffects = FORMATS[layout].farEffects?.(previous.text, text) ?? [];
  if (farEffects.length > MOST_FAR_EFFECTS) return readSentences(text, options);
  let document = readAgain(previous, text, options);
  for (const span of farEffects) document = readAgain(document, text, options, span);
  return document;
}

/** The same document, with its sentences as a renewed store has them. */
export function recut(document: ProseDocument, store: SentenceStore): ProseDocument {
  return { ...document, sentences: document.sentences.map((sentence) => store.get(sentence)) };
}
