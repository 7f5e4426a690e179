// A format that is read whole gives all its units at each edit. Only those that differ need be cut into sentences again.
import type { Markup } from '../text/types';
import type { Unit } from './format';
import type { Outline, Rereading } from './outline';

const isSameMarkup = (a: Markup, b: Markup): boolean =>
  a.start === b.start &&
  a.end === b.end &&
  a.written === b.written &&
  a.shown === b.shown &&
  a.role === b.role &&
  a.link?.target === b.link?.target &&
  a.link?.length === b.link?.length;

const isSame = (former: Unit, unit: Unit, moved: number): boolean =>
  former.start + moved === unit.start &&
  former.kind === unit.kind &&
  former.text === unit.text &&
  former.markup.length === unit.markup.length &&
  former.markup.every((each, at) => isSameMarkup(each, unit.markup[at]));

/** Without the units at either end that read as they did. */
export function onlyWhatDiffers(previous: Outline, rereading: Rereading): Rereading {
  const { units: former } = previous;
  if (!former) return rereading;
  const { outline, units } = rereading;
  const growth = outline.text.length - previous.text.length;
  const most = Math.min(former.length, units.length);
  let [head, tail] = [0, 0];
  while (head < most && isSame(former[head], units[head], 0)) head++;
  // The last of them stays in, since only its start is sure to be a place in both texts.
  head = Math.max(0, head - 1);
  const fromEnd = (list: readonly Unit[], count: number): Unit => list[list.length - count];
  while (head + tail + 1 < most && isSame(fromEnd(former, tail + 1), fromEnd(units, tail + 1), growth))
    tail++;
  const oldEnd = tail > 0 ? fromEnd(former, tail).start : previous.text.length;
  return {
    outline,
    stretch: { start: head > 0 ? units[head].start : 0, oldEnd, newEnd: oldEnd + growth },
    units: units.slice(head, units.length - tail),
  };
}
