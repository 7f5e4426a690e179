// The views of containers as they are saved, and the writing back of a translation.
import { createHash } from 'node:crypto';
import type { Bilingual, Container, View } from '../documents/containers/container';
import { FormatError } from '../documents/formatError';
import { containerOf } from '../documents/formats';
import { viewTextLines } from '../documents/viewLines';
import { message } from '../text/message';
import type { Disk } from './disk';
import { InputError, withFile } from './errors';
import { FileCache, readFile, writeFile } from './files';
import { readSide } from './sides';

export interface SavedView extends View, Pick<Bilingual, 'source' | 'notices' | 'script'> {
  readonly isWritable: boolean;
}

export const textOfView = ({ lines }: View): string => lines.join('\n');

function readWhole(container: Container | undefined, bytes: Buffer): View {
  if (!container?.readWhole)
    throw new FormatError(message('it holds both languages itself, so give it alone'));
  return container.readWhole(bytes);
}

/** Differs whenever a unit does, on either side. */
function fingerprintOf(views: readonly View[]): string {
  const content = views.map(({ lines, facts }) => [lines, facts.map(({ id }) => id)]);
  return createHash('sha256').update(JSON.stringify(content)).digest('hex');
}

export class Views {
  private readonly wholes: FileCache<View>;
  private readonly bilinguals: FileCache<Bilingual>;

  constructor(private readonly disk: Disk) {
    this.wholes = new FileCache(disk, (file) =>
      readFile(file, (bytes) => readWhole(containerOf(file), bytes), disk),
    );
    this.bilinguals = new FileCache(disk, (file) =>
      readFile(file, (bytes) => this.containerAt(file).readBoth(bytes), disk),
    );
  }

  /** Its lines and facts are the same objects for as long as the file is unchanged. Throws an `InputError`. */
  of(path: string): SavedView {
    const { file, side } = readSide(path);
    if (!side) return { ...this.wholes.get(file), isWritable: false };
    const { views, source, notices, script } = this.bilinguals.get(file);
    const isWritable = this.containerAt(file).save !== undefined && side !== source;
    return { ...views[side], source, notices, script, isWritable };
  }

  versionOf(path: string): string {
    const { file, side } = readSide(path);
    return fingerprintOf(side ? Object.values(this.bilinguals.get(file).views) : [this.wholes.get(file)]);
  }

  /** `version` is that of the view which was edited. Whatever else has changed in the file since then is kept. */
  save(path: string, text: string, version: string): void {
    const { disk } = this;
    const { file } = readSide(path);
    const container = this.containerAt(file);
    const stamp = disk.statusOf(file)?.stamp;
    const bytes = readFile(file, (content) => content, disk);
    const changed = message(
      'it has been changed on disk since it was opened, and is not overwritten. Copy your changes, then run “Revert File”',
    );
    const saved = withFile(file, () => {
      if (!container.save || !this.of(path).isWritable)
        throw new FormatError(message('this view is read-only'));
      const { views } = container.readBoth(bytes);
      if (fingerprintOf(Object.values(views)) !== version) throw new FormatError(changed);
      return container.save(bytes, viewTextLines(text), new Date());
    });
    if (disk.statusOf(file)?.stamp !== stamp) throw new InputError(file, changed);
    if (saved !== bytes) writeFile(file, saved, disk);
  }

  forget(): void {
    this.wholes.clear();
    this.bilinguals.clear();
  }

  private containerAt(file: string): Container {
    const container = containerOf(file);
    if (!container) throw new InputError(file, message('it is text, and is opened as it is'));
    return container;
  }
}
