import path from 'node:path';
import type { Layout } from '../text/document';
import { LANGUAGES, otherLanguage, type Language, type Sides } from '../text/types';

/** Absolute paths. */
export type PairFiles = Sides<string>;

export interface Member {
  readonly language: Language;
  /** Where its partner may be, the usual place first. */
  readonly partners: readonly string[];
}

const CHINESE_TAGS = ['zh', 'zh-CN', 'zh-Hans', 'zh-TW', 'zh-Hant', 'zh-HK'];
const TAGGED_NAME = /^(.+\.)(en|zh(?:[-_](?:cn|tw|hk|hans|hant))?)(\.(?:txt|md|markdown))?$/i;
const PROSE_NAME = /\.(?:txt|md|markdown|mdx|en|zh(?:-\w+)?)$|^[^.]+$/i;

const withSlashes = (file: string): string =>
  file.replaceAll('\\', '/').replace(/^[A-Z]:/, (drive) => drive.toLowerCase());

/** The path that `to` gives when its wildcards take what those of `from` match in `file`. */
function translate(file: string, from: string, to: string): string | undefined {
  const wildcard = /(\*\*\/|\*\*|\*)/;
  const meanings: Partial<Record<string, string>> = { '**/': '((?:.*/)?)', '**': '(.*)', '*': '([^/]*)' };
  const source = withSlashes(from)
    .split(wildcard)
    .map((part) => meanings[part] ?? part.replace(/[.+?^${}()|[\]\\]/g, '\\$&'));
  const parts = new RegExp(`^${source.join('')}$`).exec(withSlashes(file))?.slice(1);
  if (!parts) return undefined;
  const partner = withSlashes(to)
    .split(wildcard)
    .map((part, at) => (at % 2 ? parts[(at - 1) / 2] : part))
    .join('');
  return file.includes('\\') ? partner.replaceAll('/', '\\') : partner;
}

/** What a file is in a pair, by the user's patterns first and then by its name. */
export function memberOf(file: string, patterns: readonly PairFiles[] = []): Member | undefined {
  // Chinese first: in `*.md` beside `*.cn.md`, the English pattern matches both.
  for (const language of LANGUAGES.toReversed()) {
    // A pattern for a whole folder must not take in its pictures.
    const usable = patterns.filter(
      (pattern) => !pattern[language].endsWith('*') || PROSE_NAME.test(path.basename(file)),
    );
    const partners = usable.flatMap(
      (pattern) => translate(file, pattern[language], pattern[otherLanguage(language)]) ?? [],
    );
    if (partners.length) return { language, partners };
  }
  const [, stem, tag, extension = ''] = TAGGED_NAME.exec(file) ?? [];
  if (!tag) return undefined;
  if (tag.toLowerCase() !== 'en') return { language: 'zh', partners: [`${stem}en${extension}`] };
  const tags = [
    ...new Set(CHINESE_TAGS.flatMap((each) => [each, each.toLowerCase(), each.replace('-', '_')])),
  ];
  return { language: 'en', partners: tags.map((each) => stem + each + extension) };
}

export function pairOf(file: string, language: Language, partner: string): PairFiles {
  return language === 'en' ? { en: file, zh: partner } : { en: partner, zh: file };
}

export function layoutOf(file: string): Layout {
  return /\.(?:md|markdown|mdx)$/i.test(file) ? 'markdown' : 'running';
}

/** Named after the Chinese file, since one English text may have a translation in each script. */
export function notesFileOf(files: PairFiles): string {
  return `${files.zh}.duizhao.json`;
}
