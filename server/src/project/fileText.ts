// One side of a pair, and the flaws that only a look at all of its text can find.
import { TextDocument, type TextDocumentContentChangeEvent } from 'vscode-languageserver-textdocument';
import { decode, ENCODINGS, isMisdecoded } from '../documents/encoding';
import type { Slip } from '../documents/format';
import { FORMATS, layoutOf, type Layout } from '../documents/formats';
import { countLines } from '../documents/viewLines';
import { proseOf } from '../documents/wholeProse';
import { message } from '../text/message';
import type { Disk } from './disk';
import { asInputError, InputError } from './errors';
import { LARGEST_DOCUMENT, readFile, readText, tooLarge } from './files';
import { isView, realFile } from './sides';
import { textOfView, type Views } from './views';

/** The version of a document that is read from disk. */
export const ON_DISK = -1;

/** In UTF-16 units: no format needs to see more of a text at once to refuse it. */
const LONGEST_FLAW = 1000;

interface Flaws {
  /** Why its format will not read it. */
  readonly refusal: InputError | undefined;
  /** The offset of the first U+FFFD, or -1. */
  readonly damagedAt: number;
}

interface Misdecoding {
  /** A piece of the garbled text. */
  readonly sample: string;
  /** The right encoding, by the editor's name for it. */
  readonly encoding: string;
}

const isClean = ({ refusal, damagedAt }: Flaws): boolean => !refusal && damagedAt < 0;

function findMisdecoding(file: string, shown: string, disk: Disk): Misdecoding | null {
  const compare = (bytes: Buffer): Misdecoding | null => {
    const right = decode(bytes);
    if (!isMisdecoded(shown, bytes, right)) return null;
    return { sample: /[^\t-\r -~]{1,8}/.exec(shown)?.[0] ?? shown, encoding: ENCODINGS[right.encoding] };
  };
  try {
    return readFile(file, compare, disk, LARGEST_DOCUMENT);
  } catch {
    // What is on disk cannot be compared; the editor's text stands.
    return null;
  }
}

export class FileText {
  readonly layout: Layout;
  /** Each is undefined until it has been looked for. */
  private flaws: Flaws | undefined;
  private misdecoding: Misdecoding | null | undefined;
  private reading: { readonly prose: string; readonly slip?: Slip } | undefined;
  private lines: number | undefined;

  constructor(
    readonly file: string,
    readonly document: TextDocument,
  ) {
    this.layout = layoutOf(realFile(file));
    if (document.version === ON_DISK || isView(file)) this.misdecoding = null;
  }

  /** Without `views`, a container is read as plain text. */
  static saved(file: string, uri: string, disk: Disk, views?: Views): FileText {
    const text = views && isView(file) ? textOfView(views.of(file)) : readText(file, disk);
    return new FileText(file, TextDocument.create(uri, '', ON_DISK, text));
  }

  /** The text by which its language is judged, and any slip in its syntax. */
  get whole(): { readonly prose: string; readonly slip?: Slip } {
    const text = this.document.getText();
    return (this.reading ??= {
      prose: proseOf(text, this.layout),
      slip: FORMATS[this.layout].slipIn?.(text),
    });
  }

  /** As a view counts them. */
  get lineCount(): number {
    return (this.lines ??= countLines(this.document.getText()));
  }

  get uri(): string {
    return this.document.uri;
  }

  /** The first line, counted from 1, with the scar of some earlier, wrong conversion. */
  get damagedLine(): number | undefined {
    const { damagedAt } = this.findFlaws();
    return damagedAt < 0 ? undefined : this.document.positionAt(damagedAt).line + 1;
  }

  /** A clean text can gain a flaw only where it is edited, so a keystroke does not have all of it read again. */
  edit(changes: readonly TextDocumentContentChangeEvent[], version: number): void {
    const { document } = this;
    this.reading = this.lines = undefined;
    for (const change of changes) {
      const ends = 'range' in change ? [change.range.start, change.range.end] : [{ line: 0, character: 0 }];
      const start = Math.min(...ends.map((end) => document.offsetAt(end)));
      TextDocument.update(document, [change], version);
      const near = document
        .getText()
        .slice(Math.max(0, start - LONGEST_FLAW), start + change.text.length + LONGEST_FLAW);
      if (this.flaws && !(isClean(this.flaws) && isClean(this.flawsIn(near)))) this.flaws = undefined;
    }
  }

  /** Throws an `InputError` if the editor has decoded the file wrongly. */
  verifyDecoding(disk: Disk): void {
    const text = this.document.getText();
    if (this.misdecoding === undefined) this.misdecoding = findMisdecoding(this.file, text, disk);
    // Reopening replaces the text of the same document.
    if (this.misdecoding && !text.includes(this.misdecoding.sample)) this.misdecoding = null;
    if (this.misdecoding)
      throw new InputError(
        this.file,
        message(
          'the editor opened it in the wrong encoding. Do not save it: run “Change File Encoding”, choose “Reopen with Encoding”, then {0}.',
          this.misdecoding.encoding,
        ),
      );
  }

  /** Throws an `InputError` if the text would take too long to analyse. */
  verifyLimits(): void {
    if (this.document.getText().length > LARGEST_DOCUMENT)
      throw asInputError(this.file, tooLarge(LARGEST_DOCUMENT));
    const { refusal } = this.findFlaws();
    if (refusal) throw refusal;
  }

  private findFlaws(): Flaws {
    return (this.flaws ??= this.flawsIn(this.document.getText()));
  }

  private flawsIn(text: string): Flaws {
    const damagedAt = text.indexOf('\ufffd');
    try {
      FORMATS[this.layout].verify?.(text);
      return { refusal: undefined, damagedAt };
    } catch (error) {
      return { refusal: asInputError(this.file, error), damagedAt };
    }
  }
}
