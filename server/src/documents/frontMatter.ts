// The YAML or TOML at the head of a page. Only the fields that a site shows to its readers are prose.
import type { Span } from '../text/types';
import type { Unit } from './format';
import { ProseBuilder } from './mappedText';

const FRONT_MATTER = /^(---|\+\+\+)[ \t]*(?=[\r\n])[^]*?[\r\n](?:\1|\.\.\.)[ \t]*(?=[\r\n]|$)/;

/** As Hugo, Jekyll, Docusaurus and VitePress name them. The value goes on through the indented lines below it. */
const FIELD =
  /^(title|subtitle|linktitle|sidebar_label|description|summary|excerpt)[ \t]*[:=][ \t]*(.*(?:[\r\n]+[ \t].*)*)/gim;

interface Scalar {
  /** Its groups are what opens the value, and the text. */
  readonly shape: RegExp;
  readonly escapes?: RegExp;
  readonly spell: (prose: string) => string[];
}

const SCALARS: readonly Scalar[] = [
  {
    shape: /^(")((?:[^"\\]|\\[^])*)"/,
    escapes: /\\(?:u[\da-f]{4}|["\\/nt])/gi,
    spell: (prose) => [JSON.stringify(prose).slice(1, -1)],
  },
  { shape: /^(')((?:[^']|'')*)'/, escapes: /''/g, spell: (prose) => [prose.replaceAll("'", "''")] },
  { shape: /^([|>][-+\d]*[ \t]*[\r\n])([^]*)/, spell: (prose) => [prose] },
  // A plain value has no escapes, and cannot hold a colon and a space. Lists, maps and references are not prose.
  {
    shape: /^(\s*)(?![\s"'[{&*!|>#%@`]|- |(?:null|~)\s*$)((?:[^:#]|:(?=\S)|(?<=\S)#)*)(?=#|$)/,
    spell: (prose) => [prose],
  },
];

const unescaped = (escape: string): string =>
  escape === "''" ? "'" : (JSON.parse(`"${escape.toLowerCase()}"`) as string);

/** 0 for a page that has none. */
export function frontMatterEnd(text: string): number {
  return FRONT_MATTER.exec(text)?.[0].length ?? 0;
}

function valueAt(text: string, { start, end }: Span): Omit<Unit, 'kind'> | undefined {
  for (const { shape, escapes, spell } of SCALARS) {
    const match = shape.exec(text.slice(start, end));
    if (!match) continue;
    const [, opening, value] = match;
    const from = start + opening.length;
    const builder = new ProseBuilder(text, from);
    for (const { 0: escape, index } of escapes ? value.matchAll(escapes) : [])
      builder.replace({ start: from + index, end: from + index + escape.length }, unescaped(escape));
    return { ...builder.finish(from + value.length), spell };
  }
  return undefined;
}

export function frontMatterUnits(text: string): Unit[] {
  return Array.from(text.slice(0, frontMatterEnd(text)).matchAll(FIELD)).flatMap((field): Unit[] => {
    const [whole, name, written] = field;
    const end = field.index + whole.length;
    const value = valueAt(text, { start: end - written.length, end });
    return value ? [{ ...value, kind: /title|label/i.test(name) ? 'heading' : 'paragraph' }] : [];
  });
}
