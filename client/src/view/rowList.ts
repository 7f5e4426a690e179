/** The browser lays out only the chunks in view, which keeps a book smooth. */
const CHUNK = 60;

export class RowList {
  rows: HTMLElement[];

  constructor(private readonly container: HTMLElement) {
    this.rows = [...container.querySelectorAll<HTMLElement>('.row')];
    this.regroup();
  }

  /** The markup comes from Duizhao's own server, which escapes all text. */
  splice(start: number, removed: number | undefined, markup: readonly string[]): void {
    const template = document.createElement('template');
    template.innerHTML = markup.join('');
    const added = [...template.content.children] as HTMLElement[];
    const end = start + (removed ?? this.rows.length);
    const neighbour = this.rows.at(end);
    for (const row of this.rows.slice(start, end)) row.remove();
    this.rows = [...this.rows.slice(0, start), ...added, ...this.rows.slice(end)];
    if (added.length > CHUNK || this.rows.length === added.length) this.regroup();
    else if (neighbour) neighbour.before(...added);
    else if (start > 0) this.rows[start - 1].after(...added);
    if (start + added.length !== end) this.renumberFrom(start + added.length);
  }

  /** A CSS counter would skip the rows that are filtered out, and start again in each chunk. */
  private renumberFrom(start: number): void {
    for (let at = start; at < this.rows.length; at++)
      this.rows[at].querySelector('.number')?.replaceChildren(String(at + 1));
  }

  private regroup(): void {
    const chunks = Array.from({ length: Math.ceil(this.rows.length / CHUNK) }, (_, at) => {
      const chunk = document.createElement('section');
      chunk.setAttribute('role', 'rowgroup');
      chunk.append(...this.rows.slice(at * CHUNK, (at + 1) * CHUNK));
      return chunk;
    });
    this.container.replaceChildren(...chunks);
  }
}
