// The server's workspace: the editor's buffers first, the disk otherwise.
import { ErrorCodes, ResponseError } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Disk } from '../project/disk';
import { FileMap } from '../project/fileMap';
import { FileCache } from '../project/files';
import { FileText } from '../project/fileText';
import { DEFAULT_SETTINGS, type Settings } from '../project/settings';
import { Views } from '../project/views';
import type { Workspace } from '../project/workspace';
import type { Configuration } from './configuration';
import { pathOf, textPathOf, uriOf } from './uris';

export class PairSource implements Workspace {
  /** Where a client has one file open under two URIs, the buffer that changed last stands for it. */
  readonly open: FileMap<FileText>;
  readonly views: Views;
  /** The URI under which the client last had each file open. It knows the file by that, even once it is closed. */
  private readonly clientUris: FileMap<string>;
  private readonly closed: FileCache<FileText>;

  constructor(
    readonly disk: Disk,
    private readonly configuration: Configuration,
    readonly sampleFolder?: string,
  ) {
    this.open = new FileMap(disk.rules);
    this.clientUris = new FileMap(disk.rules);
    this.views = new Views(disk);
    this.closed = new FileCache(disk, (file) => FileText.saved(file, this.uriOf(file), disk, this.views));
  }

  settingsIn(folder: string): Settings {
    return this.configuration.settingsIn(folder) ?? DEFAULT_SETTINGS;
  }

  textOf(file: string): FileText {
    return this.open.get(file) ?? this.closed.get(file);
  }

  documentOf(file: string): TextDocument {
    return this.textOf(file).document;
  }

  pathOf(uri: string): string | undefined {
    return textPathOf(uri, this.disk.rules);
  }

  /** For a request about a file as a whole, whatever it holds. */
  fileAt(uri: string): string {
    const file = pathOf(uri, this.disk.rules);
    if (file === undefined) throw new ResponseError(ErrorCodes.InvalidParams, `${uri} is not a file.`);
    return file;
  }

  uriOf(file: string): string {
    return this.clientUris.get(file) ?? uriOf(file, this.disk.rules);
  }

  /** The buffer that stands for a URI's file, if that is open. */
  bufferOf(uri: string): FileText | undefined {
    const file = this.pathOf(uri);
    return file === undefined ? undefined : this.open.get(file);
  }

  /** Makes a buffer stand for its file. */
  use(buffer: FileText): void {
    this.open.set(buffer.file, buffer);
    this.clientUris.set(buffer.file, buffer.uri);
    this.closed.forget(buffer.file);
  }

  /** Gives back the texts of closed files. */
  release(): void {
    this.closed.clear();
    this.views.forget();
  }
}
