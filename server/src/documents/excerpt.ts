// The prose at a span that is being typed, whatever sentences it falls in.
import { shift, touches } from '../text/spans';
import type { Markup, Span } from '../text/types';
import type { PlacedText, Unit } from './format';
import { FORMATS } from './formats';
import { cut, NO_MARKUP, offsetInProse, writtenSpan } from './mappedText';
import { countBefore, type Outline } from './outline';

/** In UTF-16 units: how far on each hand markup is looked for. A section may be a whole book with no blank line. */
const REACH = 2000;

function unitsAt({ layout, starts }: Outline, text: string, span: Span): Unit[] {
  const section = starts[countBefore(starts, span.start) - 1] ?? 0;
  const range = {
    start: Math.max(section, span.start - REACH),
    end: Math.min(text.length, span.end + REACH),
  };
  return FORMATS[layout]
    .read(text, range, () => false)
    .flatMap(({ units }) => units)
    .filter((unit) => touches(writtenSpan(unit), span));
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
    end = writtenSpan(unit).end;
  }
  return { start: units[0].start, text, markup };
}

/** `text` must be the outline's own as far as the start of the span. */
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
