// Past work, as one request about an open pair sees it.
import path from 'node:path';
import type { Position, TextEdit } from 'vscode-languageserver';
import { groupOfBead, locate } from '../align/alignment';
import { sourceOf } from '../analysis/input';
import { placeOfBead } from '../analysis/typing/placeToType';
import { inserting, type Replacement } from '../documents/replacements';
import { scriptOfTag } from '../documents/scriptTags';
import { isFinished, isTranslated, isUntranslated } from '../memory/finished';
import { LEAST_MATCH } from '../memory/index/query';
import { Filler, writing } from '../memory/insertion';
import { explain, matchesAt, type Explained } from '../memory/matches';
import { Recall, type Memories } from '../memory/recall';
import { scriptOfText } from '../memory/script';
import type { PlacedUnit } from '../memory/unit';
import { localize } from '../project/locale';
import { realFile } from '../project/sides';
import { endsSentence } from '../text/marks';
import { message } from '../text/message';
import type { Script } from '../text/script';
import { indexesOf } from '../text/spans';
import { otherLanguage, type Language } from '../text/types';
import type { Session } from './session';
import type { Snapshot } from './snapshot';

/** In UTF-16 units: as much of a line as tells whether a sentence stands on it. */
const LONGEST_LEAD = 80;

const scriptOfName = (file: string): Script | undefined =>
  scriptOfTag(file.match(/zh[-_][a-z]+/gi)?.at(-1) ?? '');

export function originOf({ file, place }: PlacedUnit): string {
  return file === undefined
    ? localize(message('this job:{0}', place))
    : `${path.basename(realFile(file))}:${place}`;
}

export class PastWork {
  readonly recall: Recall;
  readonly source: Language;
  readonly target: Language;

  constructor(
    readonly snapshot: Snapshot,
    private readonly session: Session,
    memories: Memories,
  ) {
    const { engine, alignment, input, documents } = snapshot;
    const source = (this.source = sourceOf(input));
    const target = (this.target = otherLanguage(source));
    const lineAt = (offset: number): number => documents[target].positionAt(offset).line + 1;
    const { words, beadInHand: inHand } = session;
    this.recall = new Recall(
      { engine, alignment, source, glossary: input.glossary, words, lineAt, inHand },
      memories,
    );
  }

  /** That of the job's Chinese; while there is none, the one that its file declares, or is named for. */
  get script(): Script | undefined {
    const { texts, views } = this.snapshot.input;
    return scriptOfText(texts.zh) ?? views?.zh?.script ?? scriptOfName(this.session.files.zh);
  }

  /** The bead at a cursor. After a finished sentence, it is the next one if that has nothing yet. */
  beadAt(language: Language, position: Position): number | undefined {
    const { snapshot, source, target } = this;
    const { alignment, documents } = snapshot;
    const { beads } = alignment;
    const at = snapshot.beadToWorkOn(language, position);
    if (at === undefined) return undefined;
    const goesOn =
      language === target &&
      beads.at(at + 1)?.[target].isEmpty &&
      groupOfBead(alignment, at) === groupOfBead(alignment, at + 1) &&
      documents[target].offsetAt(position) >= locate(alignment, at, target).end &&
      isTranslated(beads[at], source) &&
      endsSentence(beads[at][target].text);
    let bead = goesOn ? at + 1 : at;
    // Sentences that are missing from the head of a paragraph are typed before those that it has.
    const offset = documents[language].offsetAt(position);
    const isTypedHere = (each: number): boolean =>
      beads[each][target].isEmpty && placeOfBead(alignment, each, target).start === offset;
    if (language === target && !goesOn && beads[at].isMatch) while (bead > 0 && isTypedHere(bead - 1)) bead--;
    return beads[bead][source].isEmpty ? undefined : bead;
  }

  /** Whether a match may take the place of what stands for a bead. */
  isOpen(bead: number): boolean {
    const { alignment, inHand } = this.recall.job;
    if (this.snapshot.isReadOnly(this.target)) return false;
    return (
      isUntranslated(alignment, bead, this.source) ||
      (bead === inHand && !isFinished(alignment, bead, this.source))
    );
  }

  matches(bead: number, most: number): Explained[] {
    const { recall, script } = this;
    return matchesAt(recall, bead, { least: LEAST_MATCH, most }, script).map((match) =>
      explain(recall.job, match, script),
    );
  }

  /** `cursor` is an offset of the translation. Where the translator has made room for the sentence, it goes there. */
  editFor(match: Explained, cursor?: number): Replacement | undefined {
    const { job } = this.recall;
    const { source, target } = this;
    const { beads, documents } = job.alignment;
    const isEmpty = indexesOf(match.beads).every((at) => beads[at][target].isEmpty);
    if (match.isPart && !isEmpty)
      return cursor === undefined ? undefined : writing(job, inserting(cursor, match.text));
    if (cursor === undefined || !isEmpty || documents[target].groups) return new Filler(job).editFor(match);
    const before =
      /[^\r\n]*$/.exec(documents[target].text.slice(Math.max(0, cursor - LONGEST_LEAD), cursor))?.[0] ?? '';
    if (/\p{L}/u.test(before) && beads[match.beads.start][source].sentences[0].opensBlock)
      return new Filler(job).editFor(match);
    return writing(
      job,
      inserting(cursor, (target === 'en' && /[.!?”"')]$/.test(before) ? ' ' : '') + match.text),
    );
  }

  asTextEdit(edit: Replacement): TextEdit {
    return { range: this.snapshot.rangeOf(this.target, edit), newText: edit.text };
  }
}
