// The layouts that the user names in the setting duizhao.pairs.
import os from 'node:os';
import { posix, win32 } from 'node:path';
import { best } from '../text/collections';
import { LANGUAGES, otherLanguage, type Language, type Sides } from '../text/types';
import { isJobName } from './nameMarks';
import { nameKey, normalized, type PathRules } from './pathRules';

/** `*` stays within a name and `**` does not. As a step of its own, `**` may also stand for no folder at all. */
const WILDCARD = /((?<=\/)\*{2,}\/|\*+)/;
/** Stands for a star in the name of the project's folder, which is no wildcard. No path can hold it. */
const PLAIN_STAR = '\0';
/** A name with a language for its extension, or with none. */
const PLAIN_TEXT_NAME = /\.(?:en|zh(?:-\w+)?)$|[\\/][^.\\/]+$/i;

/** A path from the settings, made absolute. */
export function resolveSetting(setting: string, root: string, rules: PathRules): string {
  const expanded = setting
    .replace(/^~(?=[\\/])/, () => os.homedir())
    .replace('${workspaceFolder}', () => root);
  return rules.path.resolve(root, expanded);
}

/** Settings are shared between systems, so either slash will do on any. */
export function resolvePattern(pattern: string, root: string, rules: PathRules): string {
  return resolveSetting(pattern.replaceAll('\\', '/'), root.replaceAll('*', PLAIN_STAR), rules);
}

/** Elsewhere an absolute path begins with a slash, and a backslash may be part of a name. */
const isOfWindows = (path: string): boolean => !path.startsWith('/');

/** With forward slashes, and a drive's letter small, as the editor writes it. */
function withSlashes(path: string, rules: PathRules): string {
  const name = normalized(path, rules);
  return isOfWindows(path)
    ? name.replaceAll('\\', '/').replace(/^[A-Z]:/, (drive) => drive.toLowerCase())
    : name;
}

/** Plain text and wildcards in turn, beginning and ending with plain text. */
const piecesOf = (pattern: string, rules: PathRules): string[] =>
  withSlashes(pattern, rules)
    .split(WILDCARD)
    .map((piece) => piece.replaceAll(PLAIN_STAR, '*'));

function mayTake(wildcard: string, text: string): boolean {
  if (wildcard === '*') return !text.includes('/');
  return !wildcard.endsWith('/') || text === '' || text.endsWith('/');
}

/** What each wildcard takes of a path, the first as much as it can. A regular expression could backtrack for hours. */
function takenBy(pieces: readonly string[], path: string, rules: PathRules): string[] | undefined {
  const deadEnds = new Set<number>();
  const from = (piece: number, offset: number): string[] | undefined => {
    const [plain, wildcard] = [pieces[piece], pieces.at(piece + 1)];
    const start = offset + plain.length;
    const state = piece * (path.length + 1) + offset;
    if (deadEnds.has(state) || nameKey(path.slice(offset, start), rules) !== nameKey(plain, rules))
      return undefined;
    if (wildcard === undefined) return start === path.length ? [] : undefined;
    for (let end = path.length; end >= start; end--) {
      const text = path.slice(start, end);
      const rest = mayTake(wildcard, text) && from(piece + 2, end);
      if (rest) return [wildcard.endsWith('/') ? text.slice(0, -1) : text, ...rest];
    }
    deadEnds.add(state);
    return undefined;
  };
  return from(0, 0);
}

/** The path that `to` gives when its wildcards take what those of `from` match in `file`. */
function translate(file: string, from: string, to: string, rules: PathRules): string | undefined {
  const taken = takenBy(piecesOf(from, rules), withSlashes(file, rules), rules);
  if (!taken) return undefined;
  const filled = piecesOf(to, rules).map((piece, at) =>
    at % 2 ? piece.replace(/\*+/, () => taken[(at - 1) / 2] ?? '') : piece,
  );
  return (isOfWindows(file) ? win32 : posix).normalize(filled.join(''));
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
      // A pattern for a whole folder must not take in its pictures, or the corrections beside a translation.
      if (own.endsWith('*') && !isJobName(rules.path.basename(file)) && !PLAIN_TEXT_NAME.test(file))
        return [];
      const partner = translate(file, own, pattern[otherLanguage(language)], rules);
      return partner === undefined ? [] : [{ language, partner, letters: own.replaceAll('*', '').length }];
    }),
  );
  // x.en.md matches both `*.en.md` and `*.md`: the pattern that spells out more of it decides.
  const language = best(matches, ({ letters }) => letters)?.language;
  const partners = matches.filter((match) => match.language === language).map(({ partner }) => partner);
  return language && { language, partners };
}
