import path from 'node:path';
import { SingleBar } from 'cli-progress';
import type { SentenceMethod } from '../align/sentences/sentenceAligner';
import type { WordMethod } from '../align/words/types';
import type { Engine } from '../analysis/engine';
import { sourceOf } from '../analysis/input';
import { LivePair } from '../analysis/livePair';
import type { Sensitivity } from '../checks/scorers';
import { printable } from '../exchange/terminal';
import { readPair } from '../project/closedPair';
import { loadEngine } from '../project/engine';
import type { InputError } from '../project/errors';
import { localize } from '../project/locale';
import { damageNotices, glossaryNotices, strayNotices } from '../project/notices';
import type { PairFiles } from '../project/pairing';
import { Project } from '../project/project';
import type { SegmenterChoice } from '../project/segmenter';
import {
  DEFAULT_SETTINGS,
  findProjectSettings,
  readProjectSettings,
  type Settings,
} from '../project/settings';
import { obtain } from '../text/collections';
import type { Message } from '../text/message';
import { bySide, type Language } from '../text/types';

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

/** A path as the user would type it. */
export function displayPath(file: string): string {
  const relative = path.relative(process.cwd(), file);
  return relative.startsWith('..') || !path.isAbsolute(file) ? file : relative || '.';
}

export function tell(words: Message): void {
  process.stderr.write(printable(localize(words)) + '\n');
}

export function complain({ file, reason }: InputError): void {
  process.stderr.write(printable(`duizhao: ${displayPath(file)}: ${localize(reason)}`) + '\n');
}

/** A progress bar on standard error, if that is a terminal. */
export class Progress {
  private readonly bar = new SingleBar({
    format: '{bar} {percentage}% {step}',
    clearOnComplete: true,
    barsize: 24,
  });
  private isShown = false;

  report(share: number, step = ''): void {
    // The editor runs this command as a child process, and listens.
    process.send?.({ share });
    if (!process.stderr.isTTY) return;
    const payload = { step: printable(step) };
    if (this.isShown) this.bar.update(100 * share, payload);
    else this.bar.start(100, 100 * share, payload);
    this.isShown = true;
    // The bar's own timer cannot fire while the work holds the thread.
    this.bar.render();
  }

  /** Clears the bar, so that other output can follow. */
  pause(): void {
    if (this.isShown) this.bar.stop();
    this.isShown = false;
  }
}

/** What one run of the command shares between its pairs. */
export class Context {
  private readonly project = new Project();
  private readonly settingsByFile = new Map<string, Settings>();
  private readonly settingsByFolder = new Map<string, Settings>();
  private readonly engines = new Map<SegmenterChoice, Engine>();
  /** One glossary serves many pairs, and is worth one line. */
  private readonly told = new Set<string>();

  constructor(
    private readonly dist: string,
    private readonly options: PairOptions,
  ) {}

  /** The project's settings, with the options on top. */
  readonly settingsFor = (folder: string): Settings =>
    obtain(this.settingsByFolder, folder, () => {
      const file = findProjectSettings(folder);
      const project = file ? obtain(this.settingsByFile, file, readProjectSettings) : DEFAULT_SETTINGS;
      const {
        method = project.method,
        sentenceMethod = project.sentenceMethod,
        sensitivity = project.sensitivity,
        segmenter = project.segmenter,
        glossary,
      } = this.options;
      return {
        ...project,
        method,
        sentenceMethod,
        sensitivity,
        segmenter,
        glossary: glossary === undefined ? project.glossary : path.resolve(glossary),
      };
    });

  open(paths: PairFiles, allowsDraft: boolean, allowsEmpty = false): LivePair {
    const { lines, paired, tokenized, source } = this.options;
    const files = bySide((language) => path.resolve(paths[language]));
    const settings = this.settingsFor(path.dirname(files.zh));
    const layout = paired ? 'paired' : lines ? 'lines' : undefined;
    const input = readPair(files, settings, this.project, {
      layout,
      tokenized,
      source,
      allowsDraft,
      allowsEmpty,
    });
    for (const notice of [
      ...glossaryNotices(settings.glossary, input.glossary),
      ...damageNotices(files, input.texts),
      ...strayNotices(files, this.project.strays.unclaimed(files), sourceOf(input)),
    ]) {
      if (!this.told.has(notice.message)) complain(notice);
      this.told.add(notice.message);
    }
    return new LivePair(this.engine(settings.segmenter).withThesaurus(input.thesaurus), input);
  }

  private engine(choice: SegmenterChoice): Engine {
    return obtain(this.engines, choice, () => {
      const engine = loadEngine(this.dist, choice);
      const { fallbackReason } = engine.parts.segmenter;
      if (choice === 'native' && fallbackReason)
        process.stderr.write(`duizhao: using jieba-wasm, since nodejieba did not load: ${fallbackReason}\n`);
      return engine;
    });
  }
}
