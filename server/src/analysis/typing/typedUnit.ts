// The unit that is being typed, where units are paired by their file. Its source is never in doubt, so nothing is laid
// over the alignment: only its findings wait.
import { beadsOfGroup, type Alignment } from '../../align/alignment';
import type { ProseDocument } from '../../documents/document';
import { groupAt } from '../../documents/grouping';
import { endsSentence } from '../../text/marks';
import { otherLanguage, type Language, type Sides, type Span } from '../../text/types';
import { hasOpenMark } from './hand';

/** In UTF-16 units of English to one of Chinese. A translation of less than half the usual length is not finished. */
const USUAL_RATIO = 3.5;

export class TypedUnit {
  private readonly group: number | undefined;

  constructor(
    documents: Sides<ProseDocument>,
    private readonly language: Language,
    caret: number,
  ) {
    this.group = groupAt(documents[language], caret);
  }

  /** Looking something up in its source is not leaving it. */
  holds(documents: Sides<ProseDocument>, language: Language, offset: number): boolean {
    return groupAt(documents[language], offset) === this.group;
  }

  beadsIn(alignment: Alignment): Span | undefined {
    return this.group === undefined ? undefined : beadsOfGroup(alignment, this.group);
  }

  /** A label has no full stop to end it, so there its length must tell. */
  seemsFinished(documents: Sides<ProseDocument>): boolean {
    const { group = 0, language } = this;
    const [own, other] = [language, otherLanguage(language)].map((side) => {
      const { sentences, groups } = documents[side];
      return sentences.slice(groups?.firsts[group], groups?.firsts[group + 1]);
    });
    const [typed, original] = [own, other].map((sentences) => sentences.map(({ text }) => text).join(''));
    const isComposing = language === 'zh' && /(?<![A-Za-z%])[a-z]+$/.test(typed);
    const expected = language === 'zh' ? original.length / USUAL_RATIO : original.length * USUAL_RATIO;
    const isTerminated = endsSentence(typed) || !endsSentence(original) || own.at(0)?.block !== 'paragraph';
    return !isComposing && !hasOpenMark(typed) && isTerminated && typed.length >= expected / 2;
  }
}
