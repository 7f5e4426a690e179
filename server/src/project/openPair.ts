// A pair that the translator has open, and the two things that loading it may write.
import type { Disk } from './disk';
import { InputError } from './errors';
import { exists } from './files';
import type { FirstLook, LoadedPair, Loader } from './loader';
import { changeNotes, directing, moveNotes, readNotes } from './notesFile';
import { notesFileOf, type PairFiles } from './pairing';

export class OpenPair {
  private readonly disk: Disk;
  private firstLook: FirstLook | undefined;
  /** The English draft as it was first loaded, until it is edited. */
  private draft: string | undefined;

  constructor(
    private readonly files: PairFiles,
    private readonly loader: Loader,
  ) {
    this.disk = loader.workspace.disk;
  }

  load(): LoadedPair {
    const look = this.firstLook ?? this.lookAndAdoptNotes();
    const own = notesFileOf(this.files);
    const notesFile = exists(own, this.disk) ? own : look.notesFile;
    const pair = this.loader.load(this.files, { stage: 'typing', firstLook: { ...look, notesFile } });
    const { texts } = pair.input;
    if (!this.firstLook && look.isEnglishDraft) this.draft = texts.en;
    this.firstLook = look;
    if (this.draft !== undefined && texts.en !== this.draft) {
      this.draft = undefined;
      this.storeDirection(notesFile, texts.zh);
    }
    return pair;
  }

  /** Corrections that a rename left behind are moved beside the pair, or read where they are if that fails. */
  private lookAndAdoptNotes(): FirstLook {
    const { files, loader } = this;
    const look = loader.lookAt(files, 'typing');
    const own = notesFileOf(files);
    return moveNotes(look.notesFile, own, this.disk) ? { ...look, notesFile: own } : look;
  }

  /** Translating a draft wipes out the sign that the Chinese is the original, so the first edit stores that. */
  private storeDirection(notesFile: string, chinese: string): void {
    const { files, disk } = this;
    try {
      if (readNotes(notesFile, disk).source || this.loader.settingsOf(files).source === 'zh') return;
      changeNotes(files, directing('zh', chinese), disk);
    } catch (error) {
      // The direction then holds for as long as the pair is open.
      if (!(error instanceof InputError)) throw error;
    }
  }
}
