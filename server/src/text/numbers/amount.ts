// A number with all that the sentence says of it: its unit, sign and bound.
import type { Span } from '../types';
import type { DatePart } from './calendar';
import type { Bound, Change, Qualified } from './qualifiers';
import type { Quantity } from './quantity';
import type { Unit } from './units';

/** One thing that an amount may mean: "5m" is five million, or five metres. */
export interface Reading {
  readonly value: number;
  readonly unit?: Unit;
}

export interface Amount extends Quantity {
  /** The number with its sign, currency and unit, as a message quotes it. */
  readonly stated: Span;
  /** The name of its unit, where that follows it. */
  readonly unitName?: Span;
  readonly readings: readonly Reading[];
  /** The hour of km/h. */
  readonly per?: Unit;
  readonly datePart?: DatePart;
  /** The figures of a version or a clause, in which 3.10 is not 3.1. */
  readonly edition?: string;
  readonly isNegative: boolean;
  /** It is said to be rounded: "about", 余. */
  readonly isRounded: boolean;
  readonly bound?: Qualified<Bound>;
  readonly change?: Qualified<Change>;
  /** Less sure than `change`. */
  readonly changeEnd?: 'from' | 'to';
  readonly isOrdinal: boolean;
}
