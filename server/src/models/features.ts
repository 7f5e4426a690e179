// The inputs of a trained scorer, as a table: each has its name beside the code that computes it, and its
// place follows from the table's order. A model stores the names that it was trained with.
import { LANGUAGES, type Sides } from '../text/types';

export type Values = Float32Array | number[];

/** Writes features into `out` from `start` on. Their places hold zeros until then. */
type Writer<Input> = (input: Input, out: Values, start: number) => void;

type Feature<Input> = (input: Input) => number | boolean;

type Step<Input> = { readonly place: number } & (
  { readonly compute: Feature<Input> } | { readonly write: Writer<Input> }
);

/** Makes each writer's source differ: V8 shares what it learns of calls between functions of equal source. */
let tableCount = 0;

/** A name in a nested table is a path, as in `rivals.share.en`. */
export interface FeatureTable<Input> {
  readonly [name: string]: Feature<Input> | Features<Input> | FeatureTable<Input>;
}

export class Features<Input> {
  readonly size: number;

  constructor(
    readonly names: readonly string[],
    readonly write: Writer<Input>,
  ) {
    this.size = names.length;
  }

  /** Makes ready the first rows of a matrix whose columns are these features. */
  clearRows(matrix: Float32Array, count: number): void {
    matrix.fill(0, 0, count * this.size);
  }

  /** The row must have been cleared. */
  writeRow(input: Input, matrix: Float32Array, row: number): void {
    this.write(input, matrix, row * this.size);
  }

  of(input: Input): number[] {
    const values = new Array<number>(this.size).fill(0);
    this.write(input, values, 0);
    return values;
  }
}

export function features<Input>(table: FeatureTable<Input>): Features<Input> {
  const names: string[] = [];
  const steps = Object.entries(table).map(([name, entry]): Step<Input> => {
    const place = names.length;
    if (typeof entry === 'function') {
      names.push(name);
      return { place, compute: entry };
    }
    const nested = entry instanceof Features ? entry : features(entry);
    names.push(...nested.names.map((inner) => `${name}.${inner}`));
    return { place, write: nested.write };
  });
  return new Features(names, unrolled(steps));
}

/**
 * A writer that takes the steps in turn, with a line of code for each. V8 inlines a call only where it always
 * has the same callee, and a loop over the steps makes a whole check a tenth slower. Only numbers enter the code.
 */
function unrolled<Input>(steps: readonly Step<Input>[]): Writer<Input> {
  const callees = steps.map((step) => ('compute' in step ? step.compute : step.write));
  const lines = steps.map((step, at) =>
    'compute' in step
      ? `out[start + ${step.place}] = +step${at}(input);`
      : `step${at}(input, out, start + ${step.place});`,
  );
  const source = `return (input, out, start) => { ${lines.join(' ')} }; // ${++tableCount}`;
  // eslint-disable-next-line @typescript-eslint/no-implied-eval
  const bind = new Function(...steps.map((_, at) => `step${at}`), source);
  return (bind as (...steps: typeof callees) => Writer<Input>)(...callees);
}

/** One feature for each name, of which the chosen one is `value` and the rest are 0. None is chosen by -1. */
export function oneOf<Input>(
  names: readonly string[],
  choose: (input: Input) => number,
  value = 1,
): Features<Input> {
  return new Features(names, (input, out, start) => {
    const chosen = choose(input);
    if (chosen >= 0) out[start + chosen] = value;
  });
}

/** The features of a part of the input. They are all 0 where that part is missing. */
export function ofPart<Input, Part>(
  partOf: (input: Input) => Part | undefined,
  table: FeatureTable<Part>,
): Features<Input> {
  const { names, write } = features(table);
  return new Features(names, (input, out, start) => {
    const part = partOf(input);
    if (part !== undefined) write(part, out, start);
  });
}

/** The same features for the English side and then the Chinese. They are all 0 for a side that is missing. */
export function ofEachSide<Side>(table: FeatureTable<Side>): Features<Partial<Sides<Side>>> {
  const { names, write, size } = features(table);
  return new Features(
    LANGUAGES.flatMap((language) => names.map((name) => `${language}.${name}`)),
    ({ en, zh }, out, start) => {
      if (en !== undefined) write(en, out, start);
      if (zh !== undefined) write(zh, out, start + size);
    },
  );
}

/** The names in an enum, in order. An enum names the features that a loop fills in by number. */
export function namesIn<Enum extends object>(members: Enum): (keyof Enum & string)[] {
  return Object.values(members).filter((member): member is keyof Enum & string => typeof member === 'string');
}

/** The places of the features whose paths pass through any of `kinds`, each a step or a run of steps. */
export function placesOf(names: readonly string[], kinds: readonly string[]): number[] {
  return names.flatMap((name, place) =>
    kinds.some((kind) => `.${name}.`.includes(`.${kind}.`)) ? [place] : [],
  );
}
