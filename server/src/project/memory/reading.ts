// Reads the finished units of a memory: a file, or a folder of earlier jobs in any format.
import type { Engine } from '../../analysis/engine';
import { sourceOf } from '../../analysis/input';
import { LivePair } from '../../analysis/livePair';
import { LONGEST_ID } from '../../documents/format';
import { containerOf } from '../../documents/formats';
import { isWorthKeeping } from '../../memory/finished';
import { Shelf } from '../../memory/index/shelf';
import { buildShelf, type OriginWithUnits, type ShelfData } from '../../memory/index/shelfData';
import { unitOfJob } from '../../memory/recall';
import type { MemoryUnit } from '../../memory/unit';
import { abridge } from '../../text/characters';
import { message } from '../../text/message';
import { bySide, LANGUAGES, otherLanguage } from '../../text/types';
import { finish } from '../../text/work';
import type { Disk } from '../disk';
import { InputError, InputNotice, NoJob } from '../errors';
import { isFolder, readFile } from '../files';
import { FileText } from '../fileText';
import { Loader } from '../loader';
import { PairFinder } from '../pairFinder';
import { notesFileOf, pairKey, type PairFiles } from '../pairing';
import { DEFAULT_SETTINGS, type Settings } from '../settings';
import { readSide, realFile, sidesOf } from '../sides';
import { Views } from '../views';
import type { Workspace } from '../workspace';

/** What a memory is read from. */
export interface MemorySource extends Pick<Settings, 'pairs'> {
  readonly path: string;
}

export interface MemoryContent {
  readonly shelf: ShelfData;
  /** Of the files that are left out. */
  readonly problems: readonly Pick<InputError, 'file' | 'reason'>[];
}

export const filesOfPair = (files: PairFiles): string[] => [
  ...new Set([realFile(files.en), realFile(files.zh), notesFileOf(files)]),
];

/** A copy of its source is no translation. */
const isUsable = ({ en, zh }: MemoryUnit): boolean => en.trim() !== '' && zh.trim() !== '' && en !== zh;

export class MemoryReader implements Workspace {
  readonly views: Views;
  private readonly settings: Settings;
  private readonly loader: Loader;
  private readonly problems: InputError[] = [];

  /** No engine is made unless there is running text to align. */
  constructor(
    private readonly source: MemorySource,
    readonly disk: Disk,
    makeEngine: () => Engine,
  ) {
    this.views = new Views(disk);
    this.settings = { ...DEFAULT_SETTINGS, pairs: source.pairs };
    this.loader = new Loader(this, makeEngine);
  }

  settingsIn(): Settings {
    return this.settings;
  }

  textOf(file: string): FileText {
    return FileText.saved(file, file, this.disk, this.views);
  }

  /** Pairs that have not changed since `former` was made are taken from that. */
  read(former?: ShelfData): MemoryContent {
    const { disk, problems } = this;
    const kept = former && new Shelf(former);
    const known = new Map(
      former?.origins.map(({ files, stamp }, at) => [pairKey(files, disk.rules) + stamp, at]),
    );
    const origins = this.findPairs().flatMap(({ files, isDoubtful }): OriginWithUnits[] => {
      const stamp = filesOfPair(files)
        .map((file) => disk.statusOf(file)?.stamp)
        .join();
      const at = known.get(pairKey(files, disk.rules) + stamp);
      try {
        return [{ files, stamp, units: kept && at !== undefined ? kept.unitsOf(at) : this.unitsOf(files) }];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (!(isDoubtful && error instanceof NoJob)) problems.push(error);
        return [];
      }
    });
    if (problems.length === 0 && origins.every(({ units }) => units.length === 0))
      problems.push(new InputError(this.source.path, message('it holds no translated sentence')));
    return { shelf: buildShelf(origins), problems: problems.map(({ file, reason }) => ({ file, reason })) };
  }

  /** A table that is found in a folder may be anything, and is passed over if it has not both languages. */
  private findPairs(): { files: PairFiles; isDoubtful?: boolean }[] {
    const { path } = this.source;
    const finder = new PairFinder(this);
    if (isFolder(path, this.disk)) {
      const { pairs, references } = finder.under(path, (error) => this.problems.push(error));
      return [
        ...pairs.map((files) => ({ files })),
        ...references.map((file) => ({ files: sidesOf(file), isDoubtful: !containerOf(file)?.readAll })),
      ];
    }
    const pairs = this.disk.statusOf(path) ? finder.pairsOf(path) : undefined;
    if (!pairs?.length)
      this.problems.push(
        new InputError(
          path,
          pairs
            ? message('it is neither a bilingual file nor one of a pair')
            : message('no such file or folder'),
        ),
      );
    return (pairs ?? []).map((files) => ({ files }));
  }

  private unitsOf(files: PairFiles): MemoryUnit[] {
    const { file, side } = readSide(files.zh);
    const units = side ? this.unitsOfBilingual(file) : this.unitsOfTexts(files);
    this.views.forget();
    return units.filter(isUsable).map((unit) => ({ ...unit, place: abridge(unit.place, LONGEST_ID) }));
  }

  private unitsOfBilingual(file: string): MemoryUnit[] {
    const all = readFile(file, (bytes) => containerOf(file)?.readAll?.(bytes), this.disk);
    if (all) return all.map(({ id, en, zh }) => ({ en: en.trim(), zh: zh.trim(), place: id }));
    const files = sidesOf(file);
    const views = bySide((language) => this.views.of(files[language]));
    if (views.en.pairing !== 'place') return this.unitsOfTexts(files);
    return views.en.facts.flatMap(({ id }, at) => {
      const isSetAside = LANGUAGES.some((language) => {
        const { draft, isSpareForm } = views[language].facts[at];
        return draft !== undefined || isSpareForm;
      });
      return isSetAside ? [] : { ...bySide((language) => views[language].lines[at].trim()), place: id };
    });
  }

  private unitsOfTexts(files: PairFiles): MemoryUnit[] {
    const { engine, input, documents, problems } = this.loader.load(files, { stage: 'typing' });
    const fault = problems.find((problem) => !(problem instanceof InputNotice));
    if (fault) throw fault;
    const source = sourceOf(input);
    const alignment = finish(new LivePair(engine, input).align());
    const lineAt = (offset: number): number => documents[otherLanguage(source)].positionAt(offset).line + 1;
    return alignment.beads.flatMap((_, at) =>
      isWorthKeeping(alignment, at, source) ? unitOfJob({ alignment, source, lineAt }, at) : [],
    );
  }
}

/** So that the user knows why the file was read at all. */
export function asMemoryError({ file, reason }: MemoryContent['problems'][number]): InputError {
  return new InputError(file, message('not used as a memory: {0}', reason));
}
