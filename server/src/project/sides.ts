// One language of a bilingual container is known by the file's path with `#en` or `#zh` after it.
import { containerOf } from '../documents/formats';
import { bySide, type Language, type Sides } from '../text/types';

export function sidesOf(file: string): Sides<string> {
  return bySide((language) => (containerOf(file) ? `${file}#${language}` : file));
}

/** `side` is undefined for a path that is a file's own. */
export function readSide(path: string): { file: string; side?: Language } {
  const side = /#(en|zh)$/.exec(path.slice(-3))?.[1] as Language | undefined;
  return side && containerOf(path.slice(0, -3)) ? { file: path.slice(0, -3), side } : { file: path };
}

export const realFile = (path: string): string => readSide(path).file;

/** Whether the text at a path is a view of a container, and no file's own. */
export const isView = (path: string): boolean => containerOf(realFile(path)) !== undefined;
