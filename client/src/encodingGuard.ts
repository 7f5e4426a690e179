// The editor saves a file in the encoding that it was opened in, and writes `?` for what that cannot hold. An
// extension can neither stop a save nor change its encoding, so the guard warns first, and mends the file at once.
import fs from 'node:fs';
import * as vscode from 'vscode';
import { InputError } from '../../server/src/project/errors';
import { localize } from '../../server/src/project/locale';
import { writeWhole } from '../../server/src/project/wholeWrite';
import { plain } from './commands';
import { isSameFile } from './editors';
import { baseName, mayBeInPair, PROSE_MODES } from './pairFiles';
import {
  betterEncoding,
  charactersLost,
  hasUnreadBytes,
  hasUtf8Mark,
  inferEncoding,
  lostOnSaving,
} from './savedBytes';
import type { StatusBar } from './statusBar';

const { t } = vscode.l10n;

/** VS Code tells a document's encoding, and reopens it in another, from version 1.100. */
type Document = vscode.TextDocument & { readonly encoding?: string };
type Reopen = (uri: vscode.Uri, options: { encoding: string }) => Thenable<unknown>;

/** With the mark, the file opens as UTF-8 whatever `files.encoding` says and whatever the editor would guess. */
const BYTE_ORDER_MARK = '\ufeff';
const MOST_QUOTED = 8;

function bytesOnDisk({ uri }: Document): Buffer {
  try {
    return fs.readFileSync(uri.fsPath);
  } catch {
    // A file that was deleted, or never saved.
    return Buffer.alloc(0);
  }
}

function nameOfEncoding(id: string): string {
  const names: Partial<Record<string, string>> = { cp950: 'Big5', big5hkscs: 'Big5-HKSCS' };
  return names[id] ?? id.toUpperCase().replace('WINDOWS', 'Windows ');
}

const causeOf = (error: unknown): string =>
  error instanceof InputError ? localize(error.reason) : String(error);

/** Does nothing in an editor that is too old, or to a document with unsaved edits. */
async function reopen(document: Document, encoding: string): Promise<void> {
  if (document.encoding === undefined) return;
  await (vscode.workspace.openTextDocument as Reopen)(document.uri, { encoding }).then(
    undefined,
    () => undefined,
  );
}

/** A reload that `rewriteAsUtf8` sets off can finish after its reopening, and bring the old encoding back. */
function reopenIfMarked(document: Document): void {
  if (document.encoding?.startsWith('utf') === false && hasUtf8Mark(bytesOnDisk(document)))
    void reopen(document, 'utf8bom');
}

/** The editor thinks the file saved, and would close it unasked; it asks before it closes an untitled copy. */
async function keepInUntitledCopy(document: Document, cause: string): Promise<void> {
  await vscode.window.showTextDocument(
    await vscode.workspace.openTextDocument({ content: document.getText() }),
  );
  const words = t(
    '{0} could not be saved as UTF-8: {1}. Your whole text is in the new untitled tab; save that.',
    baseName(document.uri),
    cause,
  );
  void vscode.window.showErrorMessage(plain(words));
}

/** Writes before its first `await`, since the window may be closing. Gives whether the file is now UTF-8. */
async function rewriteAsUtf8(document: Document): Promise<boolean> {
  const file = document.uri.fsPath;
  const saved = fs.statSync(file, { throwIfNoEntry: false });
  try {
    writeWhole([{ file, content: BYTE_ORDER_MARK + document.getText() }]);
  } catch (error) {
    await keepInUntitledCopy(document, causeOf(error));
    return false;
  }
  // To a translator who has typed on, a later time would bring "the content of the file is newer" at the next save.
  if (saved) fs.utimesSync(file, saved.atime, Math.floor(saved.mtimeMs) / 1000);
  // An older editor reloads the file by itself. One with unsaved edits refuses, and its next save is mended again.
  await reopen(document, 'utf8bom');
  return true;
}

/** Keeps the bytes that the editor read wrongly, if the coming save would put that reading in their place. */
function keepMisreadOriginal(document: Document, encoding: string): void {
  const text = document.getText();
  const isLossy = charactersLost(text, encoding).length > 0;
  if (!isLossy && !text.includes('\ufffd')) return;
  const content = bytesOnDisk(document);
  if (!hasUnreadBytes(text, content) && !(isLossy && betterEncoding(content, encoding))) return;
  let copy = `${document.uri.fsPath}.bak`;
  for (let number = 2; fs.existsSync(copy); number++) {
    if (fs.readFileSync(copy).equals(content)) return;
    copy = `${document.uri.fsPath}.${number}.bak`;
  }
  const [name, copyName] = [document.uri, vscode.Uri.file(copy)].map(baseName);
  try {
    writeWhole([{ file: copy, content }]);
    const words = t(
      'The editor had opened {0} in the wrong encoding, so the original is kept as {1}.',
      name,
      copyName,
    );
    void vscode.window.showWarningMessage(plain(words));
  } catch (error) {
    void vscode.window.showErrorMessage(plain(`${copyName}: ${causeOf(error)}`));
  }
}

export class EncodingGuard implements vscode.Disposable {
  /** For editors that do not tell. Forgotten whenever the document is saved or reloaded. */
  private readonly inferred = new WeakMap<Document, string>();
  /** The encoding that each document has been warned of, so that typing brings one notice and not many. */
  private readonly warned = new WeakMap<Document, string>();
  /** Documents that are to become UTF-8 at their next save, even if it loses nothing. */
  private readonly chosen = new WeakSet<Document>();
  /** Once each, so that a translator who then chooses another encoding has the last word. */
  private readonly reopened = new WeakSet<Document>();
  private readonly subscriptions = [
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (!this.guards(document)) return;
      if (contentChanges.length === 0) this.inferred.delete(document);
      // The event of a first edit comes before the one that makes the document dirty.
      if (!document.isDirty) {
        reopenIfMarked(document);
        return;
      }
      const isJustDirty = contentChanges.length === 0;
      void this.warnOf(
        document,
        isJustDirty ? document.getText() : contentChanges.map(({ text }) => text).join(''),
      );
    }),
    vscode.workspace.onWillSaveTextDocument(({ document }) => {
      if (this.guards(document)) keepMisreadOriginal(document, this.encodingOf(document));
    }),
    vscode.workspace.onDidSaveTextDocument((document) => {
      if (this.guards(document)) void this.mendIfLossy(document);
    }),
  ];

  constructor(private readonly statuses: StatusBar) {
    this.subscriptions.push(
      statuses.onDidChange(({ uri, problem }) => {
        if (problem) this.reopenIfMisread(uri);
      }),
    );
  }

  dispose(): void {
    for (const each of this.subscriptions) each.dispose();
  }

  /** The server may not have spoken yet, so a likely name is enough. */
  private guards({ uri, languageId }: Document): boolean {
    if (uri.scheme !== 'file') return false;
    return (
      Boolean(this.statuses.statusOf(uri)?.partner) || (PROSE_MODES.includes(languageId) && mayBeInPair(uri))
    );
  }

  private encodingOf(document: Document): string {
    const known = document.encoding ?? this.inferred.get(document);
    if (known) return known;
    const configured = vscode.workspace.getConfiguration('files', document).get('encoding', 'utf8');
    const encoding = inferEncoding(bytesOnDisk(document), document.getText(), configured);
    this.inferred.set(document, encoding);
    return encoding;
  }

  /** The editor takes Hong Kong's Big5, and any short Chinese text, for Windows 1252. */
  private reopenIfMisread(uri: string): void {
    const document: Document | undefined = vscode.workspace.textDocuments.find((each) =>
      isSameFile(each.uri, uri),
    );
    if (!document?.encoding || document.isDirty || this.reopened.has(document)) return;
    const better = betterEncoding(bytesOnDisk(document), document.encoding);
    if (!better) return;
    this.reopened.add(document);
    void reopen(document, better);
  }

  private async warnOf(document: Document, typed: string): Promise<void> {
    const encoding = this.encodingOf(document);
    if (this.warned.get(document) === encoding) return;
    // U+FFFD was not typed: the file was opened wrongly, and has a finding that says how to reopen it.
    const lost = charactersLost(typed, encoding).filter((character) => character !== '\ufffd');
    if (lost.length === 0) return;
    this.warned.set(document, encoding);
    const words = t(
      '{0} is in {1}, which cannot hold “{2}”. To keep your text, saving will change the file to UTF-8.',
      baseName(document.uri),
      nameOfEncoding(encoding),
      lost.slice(0, MOST_QUOTED).join(''),
    );
    if (!(await vscode.window.showWarningMessage(plain(words), t('Save as UTF-8'))) || document.isClosed)
      return;
    this.chosen.add(document);
    await (document.isDirty ? document.save() : this.mendIfLossy(document));
  }

  private async mendIfLossy(document: Document): Promise<void> {
    this.inferred.delete(document);
    const wasChosen = this.chosen.delete(document);
    if (document.encoding?.startsWith('utf')) return;
    if (!wasChosen && !lostOnSaving(document.getText(), bytesOnDisk(document))) return;
    if (!(await rewriteAsUtf8(document))) return;
    const name = baseName(document.uri);
    const words = wasChosen
      ? t('{0} is saved as UTF-8.', name)
      : t('{0} was saved as UTF-8, since its old encoding could not hold your text.', name);
    void vscode.window.showInformationMessage(plain(words));
  }
}
