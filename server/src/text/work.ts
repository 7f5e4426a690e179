/** A long computation that pauses often, yielding the share of it that is done, so that it can be dropped. */
export type Work<Result> = Generator<number, Result, undefined>;

export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

export function* eachOf<Item>(items: readonly Item[], visit: (item: Item) => unknown): Work<void> {
  for (let at = 0; at < items.length; at++) {
    visit(items[at]);
    yield at / items.length;
  }
}

/** Runs `work` as the part of a larger one that goes from share `from` to share `to`. */
export function* stage<Result>(work: Work<Result>, from: number, to: number): Work<Result> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield from + step.value * (to - from);
  }
}

/** Work that outlives those who wait for it: each call goes on where the last was dropped. */
export function resumable<Result>(work: Work<Result>): () => Work<Result> {
  // A generator that has finished still holds all its variables, so it is let go of.
  let state: { readonly work: Work<Result> } | { readonly result: Result } = { work };
  return function* () {
    while ('work' in state) {
      const step = state.work.next();
      if (step.done) state = { result: step.value };
      else yield step.value;
    }
    return state.result;
  };
}
