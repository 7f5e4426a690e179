// The command line's workspace: files as they are saved, and the project's settings with the options on top.
import type { SentenceMethod } from '../align/sentences/sentenceAligner';
import type { WordMethod } from '../align/words/types';
import type { Engine } from '../analysis/engine';
import type { Sensitivity } from '../checks/scorers';
import { containerOf } from '../documents/formats';
import type { Disk } from '../project/disk';
import { FileMap } from '../project/fileMap';
import { FileText } from '../project/fileText';
import type { Stage } from '../project/languages';
import { Loader, type LoadedPair } from '../project/loader';
import { isOneText, notesFileOf, type PairFiles } from '../project/pairing';
import { ProjectSettings } from '../project/projectSettings';
import type { SegmenterChoice } from '../project/segmenter';
import type { Settings } from '../project/settings';
import { readSide, realFile } from '../project/sides';
import { Views } from '../project/views';
import type { Workspace } from '../project/workspace';
import { obtain } from '../text/collections';
import { bySide, type Language } from '../text/types';
import { complain } from './terminal';

/** The options that every command on a pair takes. */
export interface PairOptions {
  readonly lines?: boolean;
  readonly paired?: boolean;
  readonly tokenized?: boolean;
  readonly source?: Language;
  readonly glossary?: string;
  readonly method?: WordMethod;
  readonly sentenceMethod?: SentenceMethod;
  readonly sensitivity?: Sensitivity;
  readonly segmenter?: SegmenterChoice;
}

/** What one run of the command shares between its pairs. */
export class Context implements Workspace {
  readonly views: Views;
  private readonly loader: Loader;
  private readonly projects: ProjectSettings;
  private readonly settings: FileMap<Settings>;
  /** Those of the pair that is being loaded. */
  private readonly texts = new Map<string, FileText>();
  /** One glossary serves many pairs, and is worth one line. */
  private readonly told = new Set<string>();

  constructor(
    private readonly options: PairOptions,
    readonly disk: Disk,
    loadEngine: (segmenter: SegmenterChoice) => Engine,
  ) {
    this.views = new Views(disk);
    this.loader = new Loader(this, loadEngine);
    this.projects = new ProjectSettings(disk);
    this.settings = new FileMap(disk.rules);
  }

  settingsIn(folder: string): Settings {
    return obtain(this.settings, folder, () => {
      const { options } = this;
      const project = this.projects.in(this.absolute(folder));
      return {
        ...project,
        method: options.method ?? project.method,
        sentenceMethod: options.sentenceMethod ?? project.sentenceMethod,
        sensitivity: options.sensitivity ?? project.sensitivity,
        segmenter: options.segmenter ?? project.segmenter,
        glossary: options.glossary === undefined ? project.glossary : this.absolute(options.glossary),
      };
    });
  }

  textOf(file: string): FileText {
    const { lines, paired } = this.options;
    const isReadRaw = (lines ?? paired) && containerOf(file)?.isText;
    return obtain(this.texts, file, () =>
      FileText.saved(file, file, this.disk, isReadRaw ? undefined : this.views),
    );
  }

  /** The files that a command on a pair reads. */
  inputsOf(files: PairFiles): (string | undefined)[] {
    const { glossary, thesaurus, referenceLexicon } = this.settingsIn(this.disk.rules.path.dirname(files.zh));
    return [
      realFile(files.en),
      realFile(files.zh),
      notesFileOf(files),
      glossary,
      thesaurus,
      referenceLexicon,
    ];
  }

  /** It is loaded on first use. */
  engineFor(settings: Settings): Engine {
    return this.loader.engineFor(settings);
  }

  /** Loads a pair, and tells its notices. */
  load(paths: PairFiles, stage: Stage): LoadedPair {
    const { lines, paired, tokenized, source } = this.options;
    const files = bySide((language) => this.absolute(paths[language]));
    // A bilingual file says itself how it is paired.
    const isBilingual = readSide(files.en).side ?? isOneText(files, this.disk.rules);
    const layout = isBilingual ? undefined : paired ? 'paired' : lines ? 'lines' : undefined;
    this.texts.clear();
    this.views.forget();
    const pair = this.loader.load(files, { stage, layout, tokenized, source });
    for (const notice of pair.problems) {
      if (!this.told.has(notice.message)) complain(notice);
      this.told.add(notice.message);
    }
    return pair;
  }

  private absolute(file: string): string {
    return this.disk.rules.path.resolve(file);
  }
}
