// Turns two paths into all that their analysis needs: for the editor, for a search and for the command line.
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Engine } from '../analysis/engine';
import { sourceOf, type PairInput } from '../analysis/input';
import { verifyLineCount } from '../documents/containers/saveGuards';
import type { Layout } from '../documents/document';
import { FORMATS, layoutOf } from '../documents/formats';
import { obtain } from '../text/collections';
import { bySide, LANGUAGES, type Language, type Sides } from '../text/types';
import { InputNotice, SlipError, withFile, type InputError } from './errors';
import type { FileText } from './fileText';
import { isEnglishDraft, verifyLanguages, type Stage } from './languages';
import { damageNotices, glossaryNotices, strayNotices } from './notices';
import { withEqualLines } from './pairedLines';
import { isOneText, notesFileOf, type PairFiles } from './pairing';
import { isSamePath, isWithin } from './pathRules';
import type { SegmenterChoice } from './segmenter';
import type { Settings } from './settings';
import { isView, readSide } from './sides';
import { StrayNotes } from './strayNotes';
import { UserFiles } from './userFiles';
import type { SavedView } from './views';
import type { Workspace } from './workspace';

export interface LoadedPair {
  /** An open one changes in place. `versions` says which texts the input has. */
  readonly documents: Sides<TextDocument>;
  readonly versions: Sides<number>;
  readonly views: Sides<SavedView | undefined>;
  readonly engine: Engine;
  readonly input: PairInput;
  /** What the user should know, although the pair can be analysed. */
  readonly problems: readonly InputError[];
}

/** What the first look at a pair decides, since later edits wipe out the evidence. */
export interface FirstLook {
  readonly notesFile: string;
  /** The English is still to be written, so the Chinese is the original unless the notes say otherwise. */
  readonly isEnglishDraft: boolean;
  /** A file that has both languages is read for one. */
  readonly layouts: Sides<Layout>;
}

export interface LoadOptions {
  readonly stage: Stage;
  /** Overrides what the names of the files say. */
  readonly layout?: Layout;
  readonly tokenized?: boolean;
  /** Overrides both the settings and the pair's notes. */
  readonly source?: Language;
  /** For a pair that has been loaded before. */
  readonly firstLook?: FirstLook;
}

export class Loader {
  private readonly engines = new Map<SegmenterChoice, Engine>();
  private userFiles: UserFiles;
  private readonly strays: StrayNotes;

  /** No engine is made until a pair needs it, so that people who open other Markdown pay nothing. */
  constructor(
    readonly workspace: Workspace,
    private readonly makeEngine: (segmenter: SegmenterChoice) => Engine,
  ) {
    this.userFiles = new UserFiles(workspace.disk);
    this.strays = new StrayNotes(workspace.disk);
  }

  /** Throws an `InputError` for a pair that cannot be analysed. It writes nothing. */
  load(files: PairFiles, options: LoadOptions): LoadedPair {
    const { stage, layout, tokenized } = options;
    const { disk, sampleFolder } = this.workspace;
    const settings = this.settingsOf(files);
    const sides = bySide((language) => this.workspace.textOf(files[language]));
    const documents = bySide((language) => sides[language].document);
    const texts = bySide((language) => documents[language].getText());
    for (const language of LANGUAGES) sides[language].verifyDecoding(disk);

    const views = bySide((language) => (layout ? undefined : this.viewOf(files[language], sides[language])));
    const slips = LANGUAGES.flatMap((language) => {
      const slip = layout ? undefined : sides[language].whole.slip;
      return slip ? [new SlipError(files[language], slip)] : [];
    });
    if (slips.length > 0 && stage !== 'typing') throw slips[0];

    const look = options.firstLook ?? this.lookAt(files, stage);
    const { glossary, field, thesaurus, notesFrom, failures } = this.userFiles.of(look.notesFile, settings);
    // A translator can go on without a glossary. A script would take the silence for a pass.
    if (failures.length > 0 && stage !== 'typing') throw failures[0];
    const notes = notesFrom(
      options.source ?? notesFrom().source ?? views.en?.source ?? (look.isEnglishDraft ? 'zh' : undefined),
    );
    const source = sourceOf({ notes, settings });
    for (const language of LANGUAGES) sides[language].verifyLimits();
    // A file with both languages has been judged as it was taken apart.
    if (!this.isBilingual(files))
      verifyLanguages(files, layout ? texts : bySide((language) => sides[language].whole.prose), {
        source,
        stage,
        rules: disk.rules,
      });

    const ofGlossary = glossaryNotices(settings.glossary, glossary, disk);
    const isSample = sampleFolder !== undefined && isWithin(files.zh, sampleFolder, disk.rules);
    return {
      documents,
      views,
      versions: bySide((language) => documents[language].version),
      input: {
        texts: layout === 'paired' ? withEqualLines(texts, files) : texts,
        layouts: bySide((language) => layout ?? look.layouts[language]),
        views,
        tokenized,
        hasSlip: slips.length > 0,
        settings,
        glossary,
        notes,
        field,
      },
      problems: [
        ...new Map(slips.map((slip) => [slip.message, slip])).values(),
        ...(views.en?.notices ?? []).map((notice) => new InputNotice(files.zh, notice)),
        // A glossary that does not exist yet is no fault where a command creates it.
        ...failures.filter(
          ({ file }) => !ofGlossary.some((notice) => isSamePath(notice.file, file, disk.rules)),
        ),
        ...(isSample ? [] : ofGlossary),
        ...damageNotices(sides),
        ...strayNotices(files, this.strays.unclaimed(files), source, disk.rules),
      ],
      engine: this.engineFor(settings).withThesaurus(thesaurus),
    };
  }

  engineFor({ segmenter }: Settings): Engine {
    return obtain(this.engines, segmenter, this.makeEngine);
  }

  lookAt(files: PairFiles, stage: Stage): FirstLook {
    const sides = bySide((language) => this.workspace.textOf(files[language]));
    const prose = bySide((language) => sides[language].whole.prose);
    return {
      notesFile: this.strays.locate(files, prose),
      isEnglishDraft:
        !this.isBilingual(files) && isEnglishDraft(files, prose, { stage, rules: this.workspace.disk.rules }),
      layouts: bySide((language) => {
        const { layout, document, file } = sides[language];
        return FORMATS[layout].both?.isIn(document.getText()) ? layoutOf(file, language) : layout;
      }),
    };
  }

  /** A pair takes the settings of its Chinese file. */
  settingsOf(files: PairFiles): Settings {
    return this.workspace.settingsIn(this.workspace.disk.rules.path.dirname(files.zh));
  }

  /** The direction of a pair that cannot be loaded. */
  storedSourceOf(files: PairFiles): Language {
    const settings = this.settingsOf(files);
    return sourceOf({ settings, notes: this.userFiles.of(notesFileOf(files), settings).notesFrom() });
  }

  /** Gives back the engines and the user's resources. */
  release(): void {
    this.engines.clear();
    this.userFiles = new UserFiles(this.workspace.disk);
  }

  private isBilingual(files: PairFiles): boolean {
    return readSide(files.en).side !== undefined || isOneText(files, this.workspace.disk.rules);
  }

  /** Throws an `InputError` if `text` no longer has a line for each unit. */
  private viewOf(file: string, text: FileText): SavedView | undefined {
    if (!isView(file)) return undefined;
    const view = this.workspace.views.of(file);
    withFile(file, () => verifyLineCount(text.lineCount, view.facts.length));
    return view;
  }
}
