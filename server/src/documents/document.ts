import type { SentenceStore } from '../text/sentences';
import { difference, partitionPoint } from '../text/spans';
import { splitSentences } from '../text/splitSentences';
import type { Block, BlockKind, Sentence, SentenceText, Span } from '../text/types';
import { parseMarkdown, proseOf, type MarkdownParse } from './markdownBlocks';
import { CONTEXT_LINES, lineSpans, plainBlocks } from './plainBlocks';

/** `lines` takes each line of text as a sentence; `paired` takes blank lines too. */
export type Layout = 'running' | 'markdown' | 'lines' | 'paired';

export interface ReadOptions {
  readonly store: SentenceStore;
  readonly layout: Layout;
}

export interface ProseDocument {
  readonly text: string;
  readonly sentences: readonly Sentence[];
  /** Where each sentence starts in `text`. */
  readonly starts: Int32Array;
  /** Those of the sentences, side by side for quick scanning. */
  readonly hashes: Int32Array;
  readonly markdown?: MarkdownParse;
}

class Collector {
  readonly sentences: Sentence[] = [];
  readonly starts: number[] = [];

  constructor(private readonly options: ReadOptions) {}

  add(text: string, start: number, block: BlockKind, opensBlock: boolean): void {
    this.sentences.push(this.options.store.get({ text, block, opensBlock }));
    this.starts.push(start);
  }

  addBlock(block: Block, prose: string): void {
    splitSentences(prose).forEach(({ start, end }, index) => {
      this.add(prose.slice(start, end), block.start + start, block.kind, index === 0);
    });
  }
}

export function sentenceSpan(document: ProseDocument, index: number): Span {
  const start = document.starts[index];
  return { start, end: start + document.sentences[index].text.length };
}

/** The last sentence that starts at or before `offset`, or -1. */
export function sentenceAt({ starts }: ProseDocument, offset: number): number {
  return partitionPoint(starts.length, (index) => starts[index] <= offset) - 1;
}

/** `previous` with the sentences of `replaced` exchanged for those collected. */
function splice(previous: ProseDocument, replaced: Span, fresh: Collector, text: string): ProseDocument {
  const { start, end } = replaced;
  const sentences = previous.sentences.slice(0, start).concat(fresh.sentences, previous.sentences.slice(end));
  const starts = new Int32Array(sentences.length);
  starts.set(previous.starts.subarray(0, start));
  starts.set(fresh.starts, start);
  const growth = text.length - previous.text.length;
  for (let from = end, to = start + fresh.starts.length; to < starts.length;)
    starts[to++] = previous.starts[from++] + growth;
  const hashes = new Int32Array(sentences.length);
  hashes.set(previous.hashes.subarray(0, start));
  hashes.set(
    fresh.sentences.map(({ hash }) => hash),
    start,
  );
  hashes.set(previous.hashes.subarray(end), start + fresh.sentences.length);
  return { text, sentences, starts, hashes };
}

/** `previous` as a document of `text`, with the sentences of `replaced` exchanged for the given ones as they are. */
export function replaceSentences(
  previous: ProseDocument,
  text: string,
  replaced: Span,
  sentences: readonly (SentenceText & { readonly start: number })[],
  options: ReadOptions,
): ProseDocument {
  const fresh = new Collector(options);
  for (const each of sentences) fresh.add(each.text, each.start, each.block, each.opensBlock);
  return { ...splice(previous, replaced, fresh, text), markdown: previous.markdown };
}

/** The first sentence of the block that is `count` blocks from sentence `index`, or an end of the document. */
function blocksAway({ sentences }: ProseDocument, index: number, count: number): number {
  const step = Math.sign(count);
  let at = Math.max(0, index);
  for (let left = Math.abs(count); left > 0;) {
    at += step;
    if (at <= 0 || at >= sentences.length) break;
    if (sentences[at].opensBlock) left--;
  }
  return Math.max(0, Math.min(sentences.length, at));
}

function readRunning(text: string, options: ReadOptions, previous: ProseDocument): ProseDocument {
  const change = difference(previous.text, text);
  const growth = text.length - previous.text.length;
  // Every block has a line, so blocks this far from the change cannot be affected by it.
  const widen = ({ start, end }: Span): Span => ({
    start: blocksAway(previous, start, -CONTEXT_LINES - 2),
    end: blocksAway(previous, end, CONTEXT_LINES + 2),
  });
  const inNewText = ({ start, end }: Span): Span => ({
    start: start === 0 ? 0 : previous.starts[start],
    end: end === previous.starts.length ? text.length : previous.starts[end] + growth,
  });
  const replaced = widen({
    start: sentenceAt(previous, change.start),
    end: sentenceAt(previous, change.oldEnd),
  });
  const kept = inNewText(replaced);
  const fresh = new Collector(options);
  const joinsWord = (before: string, after: string): boolean =>
    options.store.cutting.tokenizer.joinsWord(before, after);
  for (const block of plainBlocks(text, inNewText(widen(replaced)), joinsWord))
    if (block.start >= kept.start && block.start < kept.end)
      fresh.addBlock(block, text.slice(block.start, block.end));
  return splice(previous, replaced, fresh, text);
}

function readMarkdown(text: string, options: ReadOptions, previous: ProseDocument): ProseDocument {
  const markdown = parseMarkdown(text, previous.markdown);
  const { blocks } = markdown;
  const earlier = previous.markdown?.blocks ?? [];
  const change = difference(previous.text, text);
  const growth = text.length - previous.text.length;
  const isSame = (now: Block, then: Block, by: number): boolean =>
    now.start === then.start + by && now.end === then.end + by && now.kind === then.kind;
  const most = Math.min(blocks.length, earlier.length);
  let head = 0;
  while (head < most && blocks[head].end < change.start && isSame(blocks[head], earlier[head], 0)) head++;
  let tail = 0;
  for (; head + tail < most; tail++) {
    const block = blocks[blocks.length - 1 - tail];
    if (block.start <= change.newEnd || !isSame(block, earlier[earlier.length - 1 - tail], growth)) break;
  }
  const sentencesBefore = (block: number): number =>
    block < earlier.length ? sentenceAt(previous, earlier[block].start - 1) + 1 : previous.sentences.length;
  const replaced = { start: sentencesBefore(head), end: sentencesBefore(earlier.length - tail) };
  const fresh = new Collector(options);
  for (const block of blocks.slice(head, blocks.length - tail)) fresh.addBlock(block, proseOf(text, block));
  return { ...splice(previous, replaced, fresh, text), markdown };
}

const EMPTY: ProseDocument = {
  text: '',
  sentences: [],
  starts: new Int32Array(0),
  hashes: new Int32Array(0),
};

/** Finds the sentences of a text. Given the version before, it reads only what has changed. */
export function readDocument(text: string, options: ReadOptions, previous = EMPTY): ProseDocument {
  if (text === previous.text) return previous;
  if (options.layout === 'running') return readRunning(text, options, previous);
  if (options.layout === 'markdown') return readMarkdown(text, options, previous);
  const lines = new Collector(options);
  for (const { start, end } of lineSpans(text, { start: 0, end: text.length }))
    if (end > start || options.layout === 'paired')
      lines.add(text.slice(start, end), start, 'paragraph', true);
  return splice(EMPTY, { start: 0, end: 0 }, lines, text);
}

/** The same document, with its sentences as a renewed store has them. */
export function recut(document: ProseDocument, store: SentenceStore): ProseDocument {
  return { ...document, sentences: document.sentences.map((sentence) => store.get(sentence)) };
}
