// Where the server's texts come from: the editor's buffers first, the disk otherwise.
import path from 'node:path';
import type { RemoteConsole } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import type { Engine } from '../analysis/engine';
import { sourceOf } from '../analysis/input';
import { decode, ENCODINGS, isMisdecoded } from '../documents/encoding';
import { loadEngine } from '../project/engine';
import { InputError } from '../project/errors';
import { exists, FileCache, LARGEST_DOCUMENT, readFile, readText } from '../project/files';
import { verifyPair } from '../project/languages';
import { damageNotices, glossaryNotices, strayNotices } from '../project/notices';
import { layoutOf, notesFileOf, type PairFiles } from '../project/pairing';
import { Project } from '../project/project';
import type { SegmenterChoice } from '../project/segmenter';
import { DEFAULT_SETTINGS, type Settings } from '../project/settings';
import { moveNotes } from '../project/strayNotes';
import { obtain } from '../text/collections';
import { message } from '../text/message';
import { bySide, LANGUAGES, type Sides } from '../text/types';
import type { Configuration } from './configuration';
import { collectGarbage } from './memory';
import type { PairState } from './session';

/** The version of a document that is read from disk. */
export const ON_DISK = -1;

/** Where Open Sample keeps its copies: in the extension's storage, outside any project and so with no glossary. */
const SAMPLE_FILE = /[\\/]duizhao\.duizhao[\\/]samples[\\/][^\\/]+$/;

const closedFiles = (): FileCache<TextDocument> =>
  new FileCache((file) => TextDocument.create(URI.file(file).toString(), '', ON_DISK, readText(file)));

export class PairSource {
  /** By path. */
  readonly open = new Map<string, TextDocument>();
  project = new Project();
  private closed = closedFiles();
  /** Where the corrections of each open pair were found. */
  private readonly notesFiles = new WeakMap<PairFiles, string>();
  private readonly engines = new Map<SegmenterChoice, Engine>();
  /** For a document that the editor decoded wrongly: a piece of the garbled text, and the right encoding. */
  private readonly garbled = new WeakMap<TextDocument, { sample: string; encoding: string } | null>();

  constructor(
    private readonly dist: string,
    private readonly configuration: Configuration,
    private readonly log: RemoteConsole,
  ) {}

  documentOf(file: string): TextDocument {
    return this.open.get(file) ?? this.closed.get(file);
  }

  settingsIn(folder: string): Settings {
    return this.configuration.settingsIn(folder) ?? DEFAULT_SETTINGS;
  }

  /** Loaded when the first pair needs it, so that people who open other Markdown pay nothing. */
  engineFor({ segmenter }: Settings): Engine {
    return obtain(this.engines, segmenter, () => {
      const engine = loadEngine(this.dist, segmenter);
      const { name, fallbackReason } = engine.parts.segmenter;
      this.log.info(
        fallbackReason
          ? `Cutting Chinese with ${name}, since nodejieba did not load: ${fallbackReason}`
          : `Cutting Chinese with ${name}.`,
      );
      return engine;
    });
  }

  read(files: PairFiles): PairState {
    const settings = this.settingsIn(path.dirname(files.zh));
    const documents = bySide((language) => this.documentOf(files[language]));
    const texts = bySide((language) => documents[language].getText());
    for (const language of LANGUAGES) this.verifyDecoding(files[language], documents[language]);
    this.adoptNotes(files, texts);
    const { problems, thesaurus, ...resources } = this.project.resourcesFor(
      this.notesFileOf(files),
      settings,
    );
    const input = { ...resources, settings, texts, layouts: bySide((language) => layoutOf(files[language])) };
    verifyPair(files, texts, { source: sourceOf(input), allowsDraft: true, isLive: true });
    const versions = bySide((language) => documents[language].version);
    const ofGlossary = glossaryNotices(settings.glossary, resources.glossary);
    return {
      documents,
      versions,
      input,
      problems: [
        // A glossary that does not exist yet is no fault here, where a command creates it.
        ...problems.filter(({ file }) => !ofGlossary.some((notice) => notice.file === file)),
        ...(SAMPLE_FILE.test(files.zh) ? [] : ofGlossary),
        ...damageNotices(files, texts),
        ...strayNotices(files, this.project.strays.unclaimed(files), sourceOf(input)),
      ],
      engine: this.engineFor(settings).withThesaurus(thesaurus),
    };
  }

  notesFileOf(files: PairFiles): string {
    const [own, found] = [notesFileOf(files), this.notesFiles.get(files)];
    return found === undefined || exists(own) ? own : found;
  }

  /** Gives back all that was held for pairs. */
  release(): void {
    this.engines.clear();
    this.closed = closedFiles();
    this.project = new Project();
    collectGarbage();
  }

  /** Corrections that a rename left behind are moved beside the pair, or read where they are if that fails. */
  private adoptNotes(files: PairFiles, texts: Sides<string>): void {
    obtain(this.notesFiles, files, () => {
      const found = this.project.strays.locate(files, texts);
      return moveNotes(found, notesFileOf(files)) ? notesFileOf(files) : found;
    });
  }

  private verifyDecoding(file: string, document: TextDocument): void {
    if (document.version === ON_DISK) return;
    const text = document.getText();
    const fault = obtain(this.garbled, document, () => {
      try {
        return readFile(
          file,
          (bytes) => {
            const right = decode(bytes);
            return isMisdecoded(text, bytes, right)
              ? { sample: /[^\t-\r -~]{1,8}/.exec(text)?.[0] ?? text, encoding: ENCODINGS[right.encoding] }
              : null;
          },
          LARGEST_DOCUMENT,
        );
      } catch {
        // What is on disk cannot be compared; the editor's text stands.
        return null;
      }
    });
    if (fault && text.includes(fault.sample))
      throw new InputError(
        file,
        message(
          'the editor opened it in the wrong encoding. Do not save it: run “Change File Encoding”, choose “Reopen with Encoding”, then {0}.',
          fault.encoding,
        ),
      );
    // Reopening replaces the text of the same document.
    if (fault) this.garbled.set(document, null);
  }
}
