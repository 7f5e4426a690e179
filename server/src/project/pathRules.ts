// How each system spells and compares paths. These are handed round, so that all can be tested on any one.
import path from 'node:path';

export interface PathRules {
  /** Separators, drive letters and network shares. */
  readonly path: typeof path.posix;
  readonly ignoresCase: boolean;
  /** Whether é is the same name written as one code point or as two. */
  readonly ignoresNormalization: boolean;
}

export const LINUX: PathRules = { path: path.posix, ignoresCase: false, ignoresNormalization: false };
export const MACOS: PathRules = { path: path.posix, ignoresCase: true, ignoresNormalization: true };
export const WINDOWS: PathRules = { path: path.win32, ignoresCase: true, ignoresNormalization: false };

export const THIS_SYSTEM =
  process.platform === 'win32' ? WINDOWS : process.platform === 'darwin' ? MACOS : LINUX;

export function normalized(name: string, rules: PathRules): string {
  return rules.ignoresNormalization ? name.normalize('NFC') : name;
}

/** The same for all spellings of one name. */
export function nameKey(name: string, rules: PathRules): string {
  // Lower-casing spells a sigma by its place in a word, and no disk does.
  return normalized(rules.ignoresCase ? name.toLowerCase().replaceAll('ς', 'σ') : name, rules);
}

/** A file's identity: the same for all spellings of an absolute path, whichever slashes, dots and prefix it has. */
export function fileKey(file: string, rules: PathRules): string {
  return nameKey(rules.path.toNamespacedPath(rules.path.resolve(file)), rules);
}

export function isSamePath(one: string, other: string, rules: PathRules): boolean {
  return one === other || fileKey(one, rules) === fileKey(other, rules);
}

/** Whether `inner` is `folder` or lies under it. */
export function isWithin(inner: string, folder: string, rules: PathRules): boolean {
  const { sep } = rules.path;
  // Only a root ends in a separator of its own.
  const asPrefix = (key: string): string => (key.endsWith(sep) ? key : key + sep);
  return asPrefix(fileKey(inner, rules)).startsWith(asPrefix(fileKey(folder, rules)));
}
