// The table of formats. Nothing outside this folder names one.
import type { Language } from '../text/types';
import { ass } from './ass';
import type { Container } from './containers/container';
import { csv } from './csv';
import { docx } from './docx';
import type { FileKind, Format } from './format';
import { html } from './html';
import { json } from './json';
import { lines, pairedLines } from './lines';
import { markdown } from './markdown';
import { mdx } from './mdx';
import { plainText } from './plainText';
import { po } from './po';
import { srt } from './srt';
import { tmx } from './tmx';
import { viewLines } from './viewLines';
import { xliff } from './xliff';
import { xlsx } from './xlsx';
import { yaml } from './yaml';

const TABLE = {
  running: plainText,
  markdown,
  mdx,
  lines,
  paired: pairedLines,
  view: viewLines,
  html,
  json,
  yaml,
  srt,
  ass,
};

const CONTAINERS: readonly Container[] = [xliff, po, tmx, docx, xlsx, csv];

type Name = keyof typeof TABLE;

/** The name of a format, or of its reading of one language in a file that has both. */
export type Layout = Name | `${Name}:${Language}`;

export const FORMATS = Object.fromEntries(
  Object.entries(TABLE).flatMap(([name, format]) => [
    [name, format],
    ...Object.entries(format.both?.sides ?? {}).map(([language, side]) => [`${name}:${language}`, side]),
  ]),
) as Readonly<Record<Layout, Format>>;

const extensionsOf = (kinds: readonly FileKind[]): string[] => kinds.flatMap(({ extensions }) => extensions);

/** Those of the files that may be one half of a pair. */
export const EXTENSIONS = extensionsOf([
  ...Object.values(TABLE),
  ...CONTAINERS.filter((each) => 'readWhole' in each),
]);

/** Those of the files that can be read as running text. */
export const PROSE_EXTENSIONS = extensionsOf([plainText, markdown, mdx]);

export const CONTAINER_EXTENSIONS = extensionsOf(CONTAINERS);

export const MODES: readonly string[] = [...new Set(Object.values(FORMATS).map(({ mode }) => mode))].sort();

function claims({ extensions }: FileKind, file: string): boolean {
  const name = file.toLowerCase();
  return extensions.some((each) => name.endsWith(each));
}

export function containerOf(file: string): Container | undefined {
  return CONTAINERS.find((each) => claims(each, file));
}

/** A file with any other extension, such as `.en`, is plain text. `side` is for a file that has both languages. */
export function layoutOf(file: string, side?: Language): Layout {
  if (containerOf(file)) return 'view';
  const name = (Object.keys(TABLE) as Name[]).find((each) => claims(TABLE[each], file)) ?? 'running';
  return side && TABLE[name].both ? `${name}:${side}` : name;
}

/** The extensions that the partner of a file may have besides the file's own. */
export function partnerExtensionsOf(extension: string): string[] {
  const own = extension.toLowerCase();
  const others = [...Object.values(TABLE), ...CONTAINERS].flatMap(({ extensions, pairsWith = [] }) => [
    ...(extensions.includes(own) ? pairsWith : []),
    ...(pairsWith.includes(own) ? extensions : []),
  ]);
  return [...new Set(others)].filter((each) => each !== own);
}
