// The layouts that the user names in the setting duizhao.pairs.
import os from 'node:os';
import { LANGUAGES, otherLanguage, type Language, type Sides } from '../text/types';
import { normalized, type PathRules } from './pathRules';

const WILDCARD = /(\*\*\/|\*\*|\*)/;
const MEANINGS: Partial<Record<string, string>> = { '**/': '((?:.*/)?)', '**': '(.*)', '*': '([^/]*)' };
const PROSE_NAME = /\.(?:txt|md|markdown|mdx|en|zh(?:-\w+)?)$|[\\/][^.\\/]+$/i;

/** A path or a pattern from the settings, made absolute. */
export function resolveSetting(setting: string, root: string, rules: PathRules): string {
  const expanded = setting
    .replace(/^~(?=[\\/])/, () => os.homedir())
    .replace('${workspaceFolder}', () => root);
  return rules.path.resolve(root, expanded);
}

/** The path that `to` gives when its wildcards take what those of `from` match in `file`. */
function translate(file: string, from: string, to: string, rules: PathRules): string | undefined {
  // Settings are shared between systems, so either slash will do on any.
  const plain = (each: string): string =>
    normalized(each, rules)
      .replaceAll('\\', '/')
      .replace(/^[A-Z]:/, (drive) => drive.toLowerCase());
  const source = plain(from)
    .split(WILDCARD)
    .map((part) => MEANINGS[part] ?? part.replace(/[.+?^${}()|[\]\\]/g, '\\$&'));
  const parts = new RegExp(`^${source.join('')}$`, rules.ignoresCase ? 'i' : '').exec(plain(file))?.slice(1);
  if (!parts) return undefined;
  const partner = plain(to)
    .split(WILDCARD)
    .map((part, at) => (at % 2 ? parts[(at - 1) / 2] : part))
    .join('');
  return file.startsWith('/') ? partner : partner.replaceAll('/', '\\');
}

/** A file's language by the patterns, and where they put its partner. */
export function matchPatterns(
  file: string,
  patterns: readonly Sides<string>[],
  rules: PathRules,
): { language: Language; partners: string[] } | undefined {
  const matches = LANGUAGES.toReversed().flatMap((language) =>
    patterns.flatMap((pattern) => {
      const own = pattern[language];
      // A pattern for a whole folder must not take in its pictures.
      if (own.endsWith('*') && !PROSE_NAME.test(file)) return [];
      const partner = translate(file, own, pattern[otherLanguage(language)], rules);
      return partner === undefined ? [] : [{ language, partner, letters: own.replaceAll('*', '').length }];
    }),
  );
  // x.en.md matches both `*.en.md` and `*.md`: the pattern that spells out more of it decides.
  const language = matches.toSorted((a, b) => b.letters - a.letters).at(0)?.language;
  const partners = matches.filter((match) => match.language === language).map(({ partner }) => partner);
  return language && { language, partners };
}
