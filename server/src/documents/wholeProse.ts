import { FORMATS, type Layout } from './formats';

/** What tells the language of a file. Keys, times and scripts would outweigh the prose of a format that is read whole. */
export function proseOf(text: string, layout: Layout): string {
  const format = FORMATS[layout];
  if (format.reach !== Infinity) return text;
  const sections = format.read(text, { start: 0, end: text.length }, () => false);
  return sections.flatMap(({ units }) => units.map((unit) => unit.text)).join('\n');
}
