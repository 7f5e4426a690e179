import { beadOfSentence, type Alignment } from '../align/alignment';
import type { Corrections } from '../analysis/corrections';
import { placePins } from '../analysis/pins';
import type { Report } from '../analysis/report';
import { risksOf } from '../analysis/risks';
import { sentencesIn } from '../documents/document';
import { entriesByBead, rowHtml, type RowContent } from '../exchange/rows';
import { localize } from '../project/locale';
import type { ViewChange } from './protocol';

const NO_ENTRIES: RowContent['entries'] = [];

const signatureOf = ({ entries }: RowContent): string =>
  entries
    .map(({ remark, severity, isFirst }) => [severity, isFirst, JSON.stringify(remark.message.args)].join())
    .join();

const isSameRow = (a: RowContent, b: RowContent): boolean =>
  a.bead === b.bead &&
  a.source === b.source &&
  a.isPinned === b.isPinned &&
  a.literalness === b.literalness &&
  a.risk === b.risk &&
  (a.entries === b.entries || signatureOf(a) === signatureOf(b));

function pinnedBeads(alignment: Alignment, corrections: Corrections): Set<number> {
  const sentences = sentencesIn(alignment.documents);
  return new Set(placePins(sentences, corrections).map(({ en }) => beadOfSentence(alignment, 'en', en)));
}

/** Remembers what one view shows, so that an edit sends only the rows that it changed. */
export class ViewFeed {
  private rows: readonly RowContent[] = [];
  /** Not from 0, so that a view that outlived another server never matches. */
  private revision = Date.now();

  changesSince(revision: number | undefined, report: Report, corrections: Corrections): ViewChange {
    const { alignment, source, reviews, entries } = report;
    const risks = risksOf(report);
    const pinned = pinnedBeads(alignment, corrections);
    const findings = entriesByBead(entries);
    const rows = alignment.beads.map((bead, at) => ({
      bead,
      source,
      isPinned: pinned.has(at),
      literalness: reviews[at].literalness,
      risk: risks[at],
      entries: findings.get(at) ?? NO_ENTRIES,
    }));
    const shown = revision === this.revision ? this.rows : undefined;
    let [start, kept] = [0, 0];
    const most = Math.min(rows.length, shown?.length ?? 0);
    while (shown && start < most && isSameRow(rows[start], shown[start])) start++;
    while (
      shown &&
      start + kept < most &&
      isSameRow(rows[rows.length - 1 - kept], shown[shown.length - 1 - kept])
    )
      kept++;
    this.rows = rows;
    return {
      revision: ++this.revision,
      source,
      start,
      removed: shown && shown.length - start - kept,
      rows: rows.slice(start, rows.length - kept).map((row, at) => rowHtml(row, start + at, localize)),
    };
  }
}
