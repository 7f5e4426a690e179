import type { Disk } from './disk';
import type { FileText } from './fileText';
import type { Settings } from './settings';
import type { Views } from './views';

/** Where pairs are loaded from. The editor and the command line each supply one. */
export interface Workspace {
  readonly disk: Disk;
  readonly views: Views;
  /** Where the samples are copied to. That is outside any project, so no glossary is expected there. */
  readonly sampleFolder?: string;
  /** The same object for as long as nothing changes. */
  settingsIn(folder: string): Settings;
  /** What the user sees of a file, saved or not. Throws an `InputError` if it cannot be read. */
  textOf(file: string): FileText;
}
