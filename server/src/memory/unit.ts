// What a memory is made of.
import { Bead } from '../align/bead';
import { GENERAL_STATISTICS } from '../align/evidence/statistics';
import type { Engine } from '../analysis/engine';
import { LINE_BREAK, MARK } from '../documents/marks';
import { NO_GLOSSARY, type Glossary } from '../lexicon/glossary';
import { BLANK } from '../text/characters';
import { Passage } from '../text/passage';
import { SentenceStore } from '../text/sentences';
import { bySide, type Sides } from '../text/types';

/** A text and its translation. Each is one line, as a view has it: with marks for inline codes. */
export interface MemoryUnit extends Sides<string> {
  /** Its id in its file, or else its line there. */
  readonly place: string;
}

export interface PlacedUnit extends MemoryUnit {
  /** Undefined for the job in hand. */
  readonly file?: string;
}

/** The words of a line. It is as long as the line, so that spans hold for both. */
export function proseOfLine(line: string): string {
  return line.replace(MARK, (mark) => BLANK.repeat(mark.length)).replaceAll(LINE_BREAK, ' ');
}

/** Spans of the bead are spans of the lines. Its words are cut and linked on first use. */
export function beadOfUnit(unit: Sides<string>, engine: Engine, glossary: Glossary = NO_GLOSSARY): Bead {
  const findTerms = glossary.entries.length ? glossary.findTerms : undefined;
  const store = new SentenceStore({ tokenizer: engine.tokenizer, findTerms });
  const { en, zh } = bySide((language) => {
    const text = proseOfLine(unit[language]);
    return new Passage(text ? [store.get({ text, markup: [], block: 'paragraph', opensBlock: true })] : []);
  });
  return new Bead(en, zh, engine.aligner.wordsOf(GENERAL_STATISTICS, { method: 'combined', glossary }));
}
