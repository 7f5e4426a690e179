// Translation probabilities by EM: IBM Model 1, then a hidden Markov model (Vogel, Ney and Tillmann 1996),
// trained in both directions by agreement (Liang, Taskar and Klein 2006).

export interface NumberedPair {
  readonly en: readonly number[];
  readonly zh: readonly number[];
  readonly weight: number;
}

/** Expected counts of the links between each pair of words that ever meet. */
export interface LinkCounts {
  readonly en: Int32Array;
  readonly zh: Int32Array;
  readonly counts: Float64Array;
}

const MODEL_1_ROUNDS = 4;
const HMM_ROUNDS = 4;
const NULL_CHANCE = 0.15;
const LONGEST_JUMP = 7;
/** Added to a word's count, so that a rare word cannot claim all the words round it. */
const SMOOTHING = 0.4;
const MOST_WORD_PAIRS = 50_000_000;

function numberCells(pairs: readonly NumberedPair[]): { cells: Int32Array; en: Int32Array; zh: Int32Array } {
  const cells = new Int32Array(pairs.reduce((total, pair) => total + pair.en.length * pair.zh.length, 0));
  const most = Math.min(cells.length, MOST_WORD_PAIRS);
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(most * 1.2))).fill(-1);
  const [en, zh] = [new Int32Array(most), new Int32Array(most)];
  let [at, size] = [0, 0];
  for (const pair of pairs)
    for (const e of pair.en)
      for (const z of pair.zh) {
        let slot = (Math.imul(Math.imul(e, 0x9e3779b1) ^ z, 0x85ebca6b) >>> 5) & (slots.length - 1);
        while (slots[slot] >= 0 && (en[slots[slot]] !== e || zh[slots[slot]] !== z))
          slot = (slot + 1) & (slots.length - 1);
        if (slots[slot] < 0) {
          if (size === most) throw new Error(`More than ${most} pairs of words meet in this text.`);
          en[size] = e;
          zh[size] = z;
          slots[slot] = size++;
        }
        cells[at++] = slots[slot];
      }
  return { cells, en: en.slice(0, size), zh: zh.slice(0, size) };
}

/** One direction: the words of one side are emitted by those of the other. */
class Direction {
  readonly probabilities: Float32Array;
  readonly posteriors = new Float64Array(1 << 16);
  private readonly nulls: Float64Array;
  private readonly nullCounts: Float64Array;
  private readonly jumps: Float64Array;
  /** By the number of states: for each, 1 over the total of the jumps from it. */
  private readonly scales: (Float64Array | undefined)[] = [];
  private readonly weighed = new Float64Array(1 << 8);
  private readonly moved = new Float64Array(1 << 8);
  private readonly forward = new Float64Array(1 << 16);
  private readonly emissions = new Float64Array(1 << 16);

  constructor(
    private readonly emitters: Int32Array,
    emitted: Int32Array,
    stay: number,
  ) {
    this.probabilities = new Float32Array(emitters.length).fill(0.01);
    this.nulls = new Float64Array(emitted.reduce((most, id) => Math.max(most, id), 0) + 1).fill(0.01);
    this.nullCounts = new Float64Array(this.nulls.length);
    // Fixed, since jumps learned on short captions would be too narrow for other text.
    this.jumps = Float64Array.from({ length: 2 * LONGEST_JUMP + 1 }, (_, at) => {
      const jump = at - LONGEST_JUMP;
      return jump === 0 ? stay : jump > 0 ? jump ** -1.4 : 0.4 * (-jump) ** -0.9;
    });
  }

  /** Fills `posteriors[t * states + s]`: that emitted word `t` comes from word `s`. */
  infer(
    words: readonly number[],
    states: number,
    cellAt: (t: number, s: number) => number,
    ordered: boolean,
  ): void {
    const { posteriors, forward, emissions, weighed, moved } = this;
    const nothing = words.map((word) => NULL_CHANCE * this.nulls[word] + 1e-12);
    for (let t = 0; t < words.length; t++)
      for (let s = 0; s < states; s++)
        emissions[t * states + s] = (1 - NULL_CHANCE) * this.probabilities[cellAt(t, s)];
    const scales = ordered ? this.scalesFor(states) : undefined;
    let previous = new Float64Array(states).fill(1 / states);
    for (let t = 0; t < words.length; t++) {
      let total = 0;
      if (scales) {
        for (let s = 0; s < states; s++) weighed[s] = previous[s] * scales[s];
        this.jump(states, 1);
      }
      for (let s = 0; s < states; s++) {
        posteriors[t * states + s] = (scales ? moved[s] : 1 / states) * emissions[t * states + s];
        // A word from nowhere leaves the position as it was.
        total += forward[t * states + s] = posteriors[t * states + s] + previous[s] * nothing[t];
      }
      for (let at = t * states; at < (t + 1) * states; at++) {
        forward[at] /= total;
        posteriors[at] /= total;
      }
      previous = forward.subarray(t * states, (t + 1) * states);
    }
    if (!scales) return;
    let after = new Float64Array(states).fill(1);
    let before = new Float64Array(states);
    for (let t = words.length - 1; t >= 0; t--) {
      let total = 0;
      for (let s = 0; s < states; s++) total += forward[t * states + s] * after[s];
      for (let s = 0; s < states; s++) posteriors[t * states + s] *= after[s] /= total;
      for (let s = 0; s < states; s++) weighed[s] = emissions[t * states + s] * after[s];
      this.jump(states, -1);
      for (let s = 0; s < states; s++) before[s] = nothing[t] * after[s] + scales[s] * moved[s];
      [after, before] = [before, after];
    }
  }

  countUnlinked(word: number, count: number): void {
    this.nullCounts[word] += count;
  }

  maximise(counts: Float64Array): void {
    const totals = totalsBy(this.emitters, counts);
    for (let at = 0; at < counts.length; at++)
      this.probabilities[at] = counts[at] / (totals[this.emitters[at]] + SMOOTHING) + 1e-9;
    const unlinked = this.nullCounts.reduce((total, count) => total + count, 1);
    this.nullCounts.forEach((count, word) => (this.nulls[word] = count / unlinked));
    this.nullCounts.fill(0);
  }

  /** Spreads `weighed` into `moved` by the jumps, forwards or backwards. All long jumps are alike, so they are summed once. */
  private jump(states: number, direction: 1 | -1): void {
    const { jumps, weighed, moved } = this;
    const ahead = jumps[LONGEST_JUMP * (1 + direction)];
    const back = jumps[LONGEST_JUMP * (1 - direction)];
    let farBefore = 0;
    let farAfter = 0;
    for (let s = LONGEST_JUMP; s < states; s++) farAfter += weighed[s];
    for (let s = 0; s < states; s++) {
      if (s >= LONGEST_JUMP) farBefore += weighed[s - LONGEST_JUMP];
      let total = farBefore * ahead + Math.max(0, farAfter) * back;
      const end = Math.min(states, s + LONGEST_JUMP);
      for (let from = Math.max(0, s - LONGEST_JUMP + 1); from < end; from++)
        total += weighed[from] * jumps[LONGEST_JUMP + direction * (s - from)];
      moved[s] = total;
      if (end < states) farAfter -= weighed[end];
    }
  }

  private scalesFor(states: number): Float64Array {
    return (this.scales[states] ??= Float64Array.from({ length: states }, (_, from) => {
      let total = 0;
      for (let to = 0; to < states; to++)
        total += this.jumps[Math.max(-LONGEST_JUMP, Math.min(LONGEST_JUMP, to - from)) + LONGEST_JUMP];
      return 1 / total;
    }));
  }
}

export function totalsBy(words: Int32Array, counts: Float64Array): Float64Array {
  const totals = new Float64Array(words.reduce((most, id) => Math.max(most, id), 0) + 1);
  for (let at = 0; at < counts.length; at++) totals[words[at]] += counts[at];
  return totals;
}

/** `unitsPerWord` is how many Chinese units an English word usually has: 1 for words, more for characters. */
export function countLinks(pairs: readonly NumberedPair[], unitsPerWord: number): LinkCounts {
  const { cells, en, zh } = numberCells(pairs);
  const toEnglish = new Direction(zh, en, 0.35);
  const toChinese = new Direction(en, zh, unitsPerWord > 1 ? 1.2 : 0.2);
  const counts = new Float64Array(en.length);
  for (let round = 0; round < MODEL_1_ROUNDS + HMM_ROUNDS; round++) {
    counts.fill(0);
    let first = 0;
    for (const pair of pairs) {
      const [rows, columns] = [pair.en.length, pair.zh.length];
      const ordered = round >= MODEL_1_ROUNDS && rows > 3;
      toEnglish.infer(pair.en, columns, (i, j) => cells[first + i * columns + j], ordered);
      toChinese.infer(pair.zh, rows, (j, i) => cells[first + i * columns + j], ordered);
      const columnSums = new Float64Array(columns);
      for (let i = 0; i < rows; i++) {
        let rowSum = 0;
        for (let j = 0; j < columns; j++) {
          const [a, b] = [toEnglish.posteriors[i * columns + j], toChinese.posteriors[j * rows + i]];
          // The geometric mean: the plain product would forbid the many-to-one links that are common here.
          counts[cells[first + i * columns + j]] += pair.weight * Math.sqrt(a * b);
          rowSum += a;
          columnSums[j] += b;
        }
        toEnglish.countUnlinked(pair.en[i], pair.weight * Math.max(0, 1 - rowSum));
      }
      pair.zh.forEach((word, j) => {
        toChinese.countUnlinked(word, pair.weight * Math.max(0, 1 - columnSums[j]));
      });
      first += rows * columns;
    }
    toEnglish.maximise(counts);
    toChinese.maximise(counts);
  }
  return { en, zh, counts };
}
