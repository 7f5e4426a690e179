// The settings in a project's own `.vscode/settings.json`, for the command line and for clients that offer none.
import { parse, type ParseError } from 'jsonc-parser';
import { decode } from '../documents/encoding';
import { FormatError } from '../documents/formatError';
import { message } from '../text/message';
import type { Disk } from './disk';
import { exists, FileCache, readFile } from './files';
import { asRecord, DEFAULT_SETTINGS, parseSettings, type Settings } from './settings';

function readJson(bytes: Buffer): unknown {
  const { text } = decode(bytes);
  const errors: ParseError[] = [];
  try {
    const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (errors.length === 0) return value;
  } catch {
    // The parser calls itself for each level.
    throw new FormatError(message('its JSON is nested too deeply'));
  }
  const line = text.slice(0, errors[0].offset).split(/\r\n?|\n/).length;
  throw new FormatError(message('line {0} is not valid JSON', line));
}

/** The `duizhao` section of a settings file, in which a key may be written whole, as in `duizhao.rules.number`. */
function sectionOf(bytes: Buffer): unknown {
  const all = asRecord(readJson(bytes));
  const section = new Map(Object.entries(asRecord(all.duizhao)));
  for (const [key, value] of Object.entries(all)) {
    const [scope, name, code] = key.split('.') as [string, string?, string?];
    if (scope === 'duizhao' && name)
      section.set(name, code ? { ...asRecord(section.get(name)), [code]: value } : value);
  }
  return Object.fromEntries(section);
}

export class ProjectSettings {
  private readonly files: FileCache<Settings>;

  constructor(private readonly disk: Disk) {
    const { rules } = disk;
    this.files = new FileCache(disk, (file) => {
      const root = rules.path.dirname(rules.path.dirname(file));
      return readFile(file, (bytes) => parseSettings(sectionOf(bytes), root, rules), disk);
    });
  }

  /** Those of the nearest file at or above a folder. Throws an `InputError` if that is at fault. */
  in(folder: string): Settings {
    const { path } = this.disk.rules;
    const file = path.join(folder, '.vscode', 'settings.json');
    if (exists(file, this.disk)) return this.files.get(file);
    return path.dirname(folder) === folder ? DEFAULT_SETTINGS : this.in(path.dirname(folder));
  }
}
