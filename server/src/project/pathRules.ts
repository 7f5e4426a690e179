// How each system spells and compares paths. Pairing is handed these, so that all can be tested on any one.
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

/** The same for all spellings of one name or path. */
export function nameKey(name: string, rules: PathRules): string {
  return normalized(rules.ignoresCase ? name.toLowerCase() : name, rules);
}

/** Whether `inner` is `folder` or lies under it. */
export function isWithin(inner: string, folder: string, rules: PathRules): boolean {
  const asPrefix = (each: string): string => nameKey(rules.path.join(each, rules.path.sep), rules);
  return asPrefix(inner).startsWith(asPrefix(folder));
}
