// The prose at any span of a file, whatever sentences it falls in.
import { shift } from '../text/spans';
import type { Markup, Span } from '../text/types';
import type { PlacedText, Unit } from './format';
import { FORMATS } from './formats';
import { asWritten, cut, NO_MARKUP, offsetInProse } from './mappedText';
import { reread, type Outline } from './outline';

/** The units that touch a span of `text`, which is the outline's own or an edited form of it. For formats with markup. */
export function unitsAt(outline: Outline, text: string, { start, end }: Span): Unit[] {
  const growth = text.length - outline.text.length;
  const including = { start, end: Math.min(outline.text.length, Math.max(end, end - growth)) };
  return reread(outline, text, () => false, including).units.filter(
    (unit) => unit.start <= end && unit.start + asWritten(unit).length >= start,
  );
}

/** Whatever stands between two units becomes a line break. */
function joined(file: string, units: readonly Unit[]): PlacedText {
  const markup: Markup[] = [];
  let [text, end] = ['', units[0].start];
  for (const unit of units) {
    const between = file.slice(end, unit.start);
    if (between) {
      markup.push({ start: text.length, end: text.length + 1, written: between });
      text += '\n';
    }
    for (const each of unit.markup) markup.push({ ...each, ...shift(each, text.length) });
    text += unit.text;
    end = unit.start + asWritten(unit).length;
  }
  return { start: units[0].start, text, markup };
}

/** The prose that a span of `text` holds, as for `unitsAt`. */
export function excerpt(outline: Outline, text: string, span: Span): PlacedText {
  if (!FORMATS[outline.layout].hasMarkup)
    return { start: span.start, text: text.slice(span.start, span.end), markup: NO_MARKUP };
  const units = unitsAt(outline, text, span);
  if (units.length === 0) return { start: span.start, text: '', markup: NO_MARKUP };
  const whole = joined(text, units);
  const [start, end] = [span.start, span.end].map((offset) => offsetInProse(whole, offset - whole.start));
  // The second span keeps the markup of the rest out of the first.
  return cut(whole, [
    { start, end },
    { start: end, end },
  ])[0];
}
