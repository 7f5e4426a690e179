/** Enough for the words of a few chapters. */
const CAPACITY = 4096;

/** The values that were last asked for. Those not asked for again are dropped in time, so it never grows with the text. */
export class Recent<Value> {
  private newer = new Map<string, Value>();
  private older = new Map<string, Value>();

  get(key: string): Value | undefined {
    let value = this.newer.get(key);
    if (value === undefined && (value = this.older.get(key)) !== undefined) this.set(key, value);
    return value;
  }

  set(key: string, value: Value): void {
    if (this.newer.size >= CAPACITY) [this.older, this.newer] = [this.newer, new Map<string, Value>()];
    this.newer.set(key, value);
  }
}

/** Makes a pure function of a word run once for each that is in use. */
export function remembering<Value>(compute: (word: string) => Value): (word: string) => Value {
  const recent = new Recent<Value>();
  return (word) => {
    let value = recent.get(word);
    if (value === undefined) recent.set(word, (value = compute(word)));
    return value;
  };
}

/** Makes `compute` run once, when its value is first needed. */
export function lazy<Value extends object>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}

/** Makes `compute` run once for as long as it is asked about the same thing, as the rules ask about a bead in turn. */
export function whileSame<Subject extends object, Value>(
  compute: (subject: Subject) => Value,
): (subject: Subject) => Value {
  let latest: { readonly subject: Subject; readonly value: Value } | undefined;
  return (subject) => {
    if (latest?.subject !== subject) latest = { subject, value: compute(subject) };
    return latest.value;
  };
}
