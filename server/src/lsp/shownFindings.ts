// The diagnostics of one open pair. Hundreds are sent at each keystroke, and nearly all are as they were.
import type { Diagnostic, Position } from 'vscode-languageserver';
import type { Bead } from '../align/bead';
import type { Entry } from '../analysis/entries';
import { Ranking } from '../analysis/ranking';
import type { Report } from '../analysis/report';
import type { ProseDocument } from '../documents/document';
import { unitAt } from '../documents/grouping';
import { indexesOf } from '../text/spans';
import { bySide, LANGUAGES, type Language } from '../text/types';
import type { Diagnostics } from './diagnostics';
import type { Snapshot } from './snapshot';

/**
 * For each file. VS Code keeps 1,000 and underlines 500. Hints are of use only near the cursor, and every one is sent
 * again at each keystroke.
 */
const MOST_SHOWN = { all: 400, hints: 100 };

/** It stands for as long as its bead's sentences start at the same line and character, in units of the same name. */
interface Shown {
  readonly diagnostic: Diagnostic;
  readonly bead: Bead;
  /** The English first. */
  readonly starts: readonly (Position & { readonly unit: string | undefined })[];
}

const nameOfUnit = ({ units }: ProseDocument, offset: number): string | undefined =>
  units?.facts[unitAt(units, offset)]?.id;

function startsOf({ alignment, documents }: Snapshot, bead: number): Shown['starts'] {
  return LANGUAGES.flatMap((language) =>
    indexesOf({ start: alignment.firsts[language][bead], end: alignment.firsts[language][bead + 1] }).map(
      (sentence) => {
        const offset = alignment.documents[language].starts[sentence];
        const { line, character } = documents[language].positionAt(offset);
        return { line, character, unit: nameOfUnit(alignment.documents[language], offset) };
      },
    ),
  );
}

function stands({ bead, starts }: Shown, { alignment, documents }: Snapshot, at: number): boolean {
  if (bead !== alignment.beads[at]) return false;
  let next = 0;
  for (const language of LANGUAGES) {
    const [firsts, prose] = [alignment.firsts[language], alignment.documents[language]];
    for (let sentence = firsts[at]; sentence < firsts[at + 1]; sentence++) {
      const start = starts[next++];
      const offset = prose.starts[sentence];
      if (documents[language].offsetAt(start) !== offset || start.unit !== nameOfUnit(prose, offset))
        return false;
    }
  }
  return true;
}

export class ShownFindings {
  private readonly ranking = new Ranking();
  private readonly latest = bySide(() => new Map<Entry, Shown>());
  private uris = '';

  constructor(private readonly diagnostics: Diagnostics) {}

  /** `near` is the bead that the translator is at. One that has not changed is the very same object. */
  of(snapshot: Snapshot, report: Report, language: Language, near: number): Diagnostic[] {
    const { alignment, documents } = snapshot;
    const uris = `${documents.en.uri} ${documents.zh.uri}`;
    if (uris !== this.uris) for (const side of LANGUAGES) this.latest[side].clear();
    this.uris = uris;
    const known = this.latest[language];
    const { shown, more } = this.ranking.worthShowing(report, language, MOST_SHOWN, near);
    if (known.size > 2 * MOST_SHOWN.all) known.clear();
    const all = shown.map((entry) => {
      const former = known.get(entry);
      if (former && stands(former, snapshot, entry.first)) return former.diagnostic;
      const [diagnostic, bead] = [this.diagnostics.ofEntry(snapshot, entry), alignment.beads[entry.first]];
      // The place of an empty side is read from outside the bead.
      if (bead.isMatch && entry.first === entry.last)
        known.set(entry, { diagnostic, bead, starts: startsOf(snapshot, entry.first) });
      return diagnostic;
    });
    return more === 0 ? all : [...all, this.diagnostics.ofLimit(more)];
  }
}
