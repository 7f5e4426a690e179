/** The numbers of one entry; `next` is the entry before it under the same key. */
enum Entry {
  key,
  value,
  next,
  size,
}

/**
 * Lists of numbers under small whole keys, latest first. It is refilled for every bead, so it allocates nothing,
 * and is emptied in time linear in what it holds. Entry 0 ends a list:
 *
 *     for (let entry = postings.first(key); entry; entry = postings.next(entry)) use(postings.value(entry));
 */
export class Postings {
  private readonly heads: Int32Array;
  private entries = new Int32Array(Entry.size * 1024);
  private end: number = Entry.size;

  constructor(keyCount: number) {
    this.heads = new Int32Array(keyCount);
  }

  first(key: number): number {
    return this.heads[key];
  }

  next(entry: number): number {
    return this.entries[entry + Entry.next];
  }

  value(entry: number): number {
    return this.entries[entry + Entry.value];
  }

  add(key: number, value: number): void {
    if (this.end === this.entries.length) {
      const grown = new Int32Array(this.entries.length * 2);
      grown.set(this.entries);
      this.entries = grown;
    }
    const { entries, end } = this;
    entries[end + Entry.key] = key;
    entries[end + Entry.value] = value;
    entries[end + Entry.next] = this.heads[key];
    this.heads[key] = end;
    this.end += Entry.size;
  }

  /** Adds a value unless it was the last to be added under its key. */
  addOnce(key: number, value: number): void {
    const latest = this.first(key);
    if (!latest || this.value(latest) !== value) this.add(key, value);
  }

  clear(): void {
    for (let entry: number = Entry.size; entry < this.end; entry += Entry.size)
      this.heads[this.entries[entry + Entry.key]] = 0;
    this.end = Entry.size;
  }
}
