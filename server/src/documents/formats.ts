import type { Format } from './format';
import { lines, pairedLines } from './lines';
import { markdown } from './markdown';
import { mdx } from './mdx';
import { plainText } from './plainText';

const TABLE = {
  running: plainText,
  markdown,
  mdx,
  lines,
  paired: pairedLines,
};

/** The name of a format. */
export type Layout = keyof typeof TABLE;

export const FORMATS: Readonly<Record<Layout, Format>> = TABLE;

export const EXTENSIONS: readonly string[] = Object.values(FORMATS).flatMap(({ extensions }) => extensions);

export const MODES: readonly string[] = [...new Set(Object.values(FORMATS).map(({ mode }) => mode))].sort();

/** A file with any other extension, such as `.en`, is plain text. */
export function layoutOf(file: string): Layout {
  const name = file.toLowerCase();
  const claims = (layout: Layout): boolean => FORMATS[layout].extensions.some((each) => name.endsWith(each));
  return (Object.keys(FORMATS) as Layout[]).find(claims) ?? 'running';
}
