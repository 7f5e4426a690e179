/** The browser lays out only the chunks in view, which keeps a book smooth. */
const CHUNK = 60;

export class RowList {
  /** In the order of the text. */
  rows: HTMLElement[];
  private isSorted = false;

  constructor(private readonly container: HTMLElement) {
    this.rows = [...container.querySelectorAll<HTMLElement>('.row')];
    this.regroup();
  }

  /** In the order in which they are shown. */
  get shown(): HTMLElement[] {
    return this.isSorted ? [...this.container.querySelectorAll<HTMLElement>('.row')] : this.rows;
  }

  sortByRisk(isSorted: boolean): void {
    if (isSorted === this.isSorted) return;
    this.isSorted = isSorted;
    this.regroup();
  }

  /** The markup comes from Duizhao's own server, which escapes all text. */
  splice(start: number, removed: number | undefined, markup: readonly string[]): void {
    const template = document.createElement('template');
    template.innerHTML = markup.join('');
    const added = [...template.content.children] as HTMLElement[];
    const end = start + (removed ?? this.rows.length);
    const neighbour = this.rows.at(end);
    const replaced = this.rows.slice(start, end);
    // A row that is being mended keeps its place among the sorted ones.
    if (this.isSorted) added.forEach((row, at) => replaced.at(at)?.before(row));
    for (const row of replaced) row.remove();
    this.rows = [...this.rows.slice(0, start), ...added, ...this.rows.slice(end)];
    const unplaced = added.filter((row) => !row.isConnected).length;
    if (unplaced > CHUNK || this.rows.length === unplaced) this.regroup();
    else if (this.isSorted) this.placeAfterFormer(start, added.length);
    else if (neighbour) neighbour.before(...added);
    else if (start > 0) this.rows[start - 1].after(...added);
    if (start + added.length !== end) this.renumberFrom(start + added.length);
  }

  private placeAfterFormer(start: number, count: number): void {
    for (let at = start; at < start + count; at++)
      if (this.rows[at].isConnected) continue;
      else if (at > 0) this.rows[at - 1].after(this.rows[at]);
      else this.container.firstElementChild?.prepend(this.rows[at]);
  }

  /** A CSS counter would skip the rows that are filtered out, and start again in each chunk. */
  private renumberFrom(start: number): void {
    for (let at = start; at < this.rows.length; at++)
      this.rows[at].querySelector('.number')?.replaceChildren(String(at + 1));
  }

  private regroup(): void {
    const riskOf = (row: HTMLElement): number => Number(row.dataset.risk);
    const rows = this.isSorted ? this.rows.toSorted((a, b) => riskOf(b) - riskOf(a)) : this.rows;
    const chunks = Array.from({ length: Math.ceil(this.rows.length / CHUNK) }, (_, at) => {
      const chunk = document.createElement('section');
      chunk.setAttribute('role', 'rowgroup');
      chunk.append(...rows.slice(at * CHUNK, (at + 1) * CHUNK));
      return chunk;
    });
    this.container.replaceChildren(...chunks);
  }
}
