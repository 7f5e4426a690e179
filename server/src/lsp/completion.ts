// What is offered at the cursor: matches for a sentence that is still to do, and the things that it must have.
import {
  CompletionItemKind,
  type CompletionItem,
  type InlineCompletionItem,
  type Position,
} from 'vscode-languageserver';
import { beadKey } from '../align/bead';
import { inserting, type Replacement } from '../documents/replacements';
import { matchLines, notesOf } from '../exchange/hover/match';
import { writing } from '../memory/insertion';
import { thingsToType, typedOf, type Thing } from '../memory/thingsToType';
import { localize } from '../project/locale';
import { abridge } from '../text/characters';
import { isSameList } from '../text/collections';
import type { Language, Span } from '../text/types';
import { asMarkdown, asPlainText } from './hoverText';
import { originOf, type PastWork } from './pastWork';

const MOST_MATCHES = 5;
const LONGEST_LABEL = 80;
const KINDS: Record<Thing['kind'], CompletionItemKind> = {
  term: CompletionItemKind.Keyword,
  name: CompletionItemKind.Text,
  number: CompletionItemKind.Value,
  placeholder: CompletionItemKind.Variable,
};
/** It means the same in every format, so the file need not be read back. */
const PLAIN = /^[\p{L}\p{N} ]*$/u;

/** The cursor in the translation, and the bead that it is at. */
interface Caret {
  readonly bead: number;
  readonly offset: number;
  readonly line: Span;
  /** The line up to the cursor, and from there on. */
  readonly before: string;
  readonly after: string;
}

function caretAt(work: PastWork, language: Language, position: Position): Caret | undefined {
  const { snapshot, target } = work;
  const bead =
    language === target && !snapshot.isReadOnly(target) ? work.beadAt(language, position) : undefined;
  if (bead === undefined) return undefined;
  const document = snapshot.documents[target];
  const [text, offset] = [document.getText(), document.offsetAt(position)];
  const [start, end] = [0, Infinity].map((character) =>
    document.offsetAt({ line: position.line, character }),
  );
  const after = text.slice(offset, end).replace(/[\r\n]+$/, '');
  return {
    bead,
    offset,
    line: { start, end: offset + after.length },
    before: text.slice(start, offset),
    after,
  };
}

/** Letters in lower case amid Chinese may be pinyin that an input method is still composing. */
const mayBeComposing = ({ target }: PastWork, { before }: Caret): boolean =>
  target === 'zh' && /(?<![A-Za-z%{<$`(_/])[a-zü][a-zü']*$/.test(before);

/** The protocol wants the main edit on the cursor's line, and round the cursor. */
function asCompletion(
  work: PastWork,
  { offset, line, before }: Caret,
  edit: Replacement,
): Partial<CompletionItem> {
  const text = work.snapshot.input.texts[work.target];
  const [start, end] = [Math.min(edit.start, offset), Math.max(edit.end, offset)];
  const main = { start: Math.max(start, line.start), end: Math.min(end, line.end) };
  const others = [
    { start, end: main.start, text: '' },
    { start: main.end, end, text: '' },
  ];
  return {
    textEdit: work.asTextEdit({
      ...main,
      text: text.slice(start, edit.start) + edit.text + text.slice(edit.end, end),
    }),
    additionalTextEdits: others.filter((each) => each.end > each.start).map((each) => work.asTextEdit(each)),
    // So that the editor does not take the text that is replaced for a word to filter by.
    filterText: before.slice(main.start - line.start) + edit.text,
  };
}

export class Completer {
  /** The names of a sentence take a search of the memory, which is not to be repeated at each keystroke. */
  private last: { readonly basis: readonly unknown[]; readonly things: readonly Thing[] } | undefined;

  constructor(private readonly isMarkdown: boolean) {}

  list(work: PastWork, language: Language, position: Position): CompletionItem[] {
    const caret = caretAt(work, language, position);
    if (!caret || mayBeComposing(work, caret)) return [];
    const things = this.thingsAt(work, caret.bead).map((thing) => ({
      thing,
      typed: typedOf(thing.text, caret.before),
    }));
    const items = [
      ...this.matchItems(work, caret),
      ...things
        .sort((a, b) => b.typed - a.typed)
        .flatMap(({ thing, typed }) =>
          this.thingItem(work, caret, thing, typed < thing.text.length ? typed : 0),
        ),
    ];
    return items.map((item, at) => ({ ...item, sortText: String(at).padStart(3, '0') }));
  }

  /** The rest of what the translator has begun to type, for an editor that shows it in grey. */
  inline(work: PastWork, language: Language, position: Position): InlineCompletionItem[] {
    const caret = caretAt(work, language, position);
    if (!caret || mayBeComposing(work, caret)) return [];
    const { before, after, offset } = caret;
    const begun = this.thingsAt(work, caret.bead).map(({ text }) => ({ text, typed: typedOf(text, before) }));
    const longest = Math.max(0, ...begun.map(({ typed }) => typed));
    return begun.flatMap(({ text, typed }) => {
      const rest = text.slice(typed);
      // One letter begins too many words.
      if (typed < longest || typed < (/^[A-Za-z]/.test(text) ? 2 : 1) || after.startsWith(rest)) return [];
      const edit = this.written(work, inserting(offset, rest));
      return edit?.start === offset && edit.end === offset
        ? { insertText: edit.text, range: { start: position, end: position } }
        : [];
    });
  }

  private thingsAt({ recall, script, source }: PastWork, bead: number): readonly Thing[] {
    const { alignment, glossary } = recall.job;
    const sentences = beadKey({ en: [], zh: [], [source]: alignment.beads[bead][source].sentences });
    const basis = [sentences, glossary, script, ...recall.memories.shelves];
    if (!this.last || !isSameList(basis, this.last.basis))
      this.last = { basis, things: thingsToType(recall, bead, script) };
    return this.last.things;
  }

  private written({ recall }: PastWork, edit: Replacement): Replacement | undefined {
    return PLAIN.test(edit.text) ? edit : writing(recall.job, edit);
  }

  private thingItem(
    work: PastWork,
    caret: Caret,
    { kind, text, original, note }: Thing,
    typed: number,
  ): CompletionItem[] {
    const edit = this.written(work, { start: caret.offset - typed, end: caret.offset, text });
    if (!edit) return [];
    const detail = original === text ? undefined : original;
    return [
      { label: text, kind: KINDS[kind], detail, documentation: note, ...asCompletion(work, caret, edit) },
    ];
  }

  private matchItems(work: PastWork, caret: Caret): CompletionItem[] {
    if (!work.isOpen(caret.bead)) return [];
    return work.matches(caret.bead, MOST_MATCHES).flatMap((match) => {
      const edit = work.editFor(match, caret.offset);
      if (!edit) return [];
      const origin = originOf(match.unit);
      const lines = matchLines(match, origin, localize);
      return {
        label: `${match.percent}%${match.repaired ? '*' : ''} ${abridge(match.text, LONGEST_LABEL)}`,
        kind: CompletionItemKind.Reference,
        detail: notesOf(match, origin, localize).join(' · '),
        documentation: this.isMarkdown ? asMarkdown(lines.slice(1), []) : asPlainText(lines.slice(1)).value,
        ...asCompletion(work, caret, edit),
      };
    });
  }
}
