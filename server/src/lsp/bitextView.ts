import type { Report } from '../checks/report';
import { entriesByBead, rowHtml, type RowContent } from '../formats/rows';
import { localize } from '../workspace/locale';
import type { ViewChange } from './protocol';

const NO_ENTRIES: RowContent['entries'] = [];

const signatureOf = ({ entries }: RowContent): string =>
  entries.map(({ remark, severity, isFirst }) => [severity, isFirst, ...remark.message.args].join()).join();

const isSameRow = (a: RowContent, b: RowContent): boolean =>
  a.bead === b.bead &&
  a.literalness === b.literalness &&
  (a.entries === b.entries || signatureOf(a) === signatureOf(b));

/** Remembers what one view shows, so that an edit sends only the rows that it changed. */
export class ViewFeed {
  private rows: readonly RowContent[] = [];
  /** Not from 0, so that a view that outlived another server never matches. */
  private revision = Date.now();

  changesSince(revision: number | undefined, { alignment, reviews, entries }: Report): ViewChange {
    const findings = entriesByBead(entries);
    const rows = alignment.beads.map((bead, at) => ({
      bead,
      literalness: reviews[at].literalness,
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
      start,
      removed: shown && shown.length - start - kept,
      rows: rows.slice(start, rows.length - kept).map((row) => rowHtml(row, localize)),
    };
  }
}
