import path from 'node:path';
import {
  DidChangeConfigurationNotification,
  type Connection,
  type InitializeParams,
} from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { asInputError } from '../workspace/errors';
import { FileCache } from '../workspace/files';
import {
  DEFAULT_SETTINGS,
  findProjectSettings,
  parseSettings,
  readProjectSettings,
  type Settings,
} from '../workspace/settings';
import { describeError } from './messages';

/** Settings by folder: from the client where it offers them, else pushed by it, else from the project's own file. */
export class Configuration {
  roots: string[];
  private readonly canAsk: boolean;
  /** By root; undefined while the answer is awaited. */
  private readonly given = new Map<string, Settings | undefined>();
  private readonly projectFiles = new FileCache(readProjectSettings);
  private pushed: unknown;
  private lastComplaint = '';

  constructor(
    private readonly connection: Connection,
    private readonly client: InitializeParams,
    private readonly onChange: () => void,
  ) {
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- simple clients send nothing else
    const uris = client.workspaceFolders?.map(({ uri }) => uri) ?? (client.rootUri ? [client.rootUri] : []);
    this.roots = uris.map((uri) => URI.parse(uri).fsPath);
    this.canAsk = client.capabilities.workspace?.configuration ?? false;
    connection.onDidChangeConfiguration(({ settings }: { settings?: { duizhao?: unknown } | null }) => {
      this.pushed = settings?.duizhao;
      if (this.canAsk) for (const root of this.given.keys()) void this.ask(root);
      else this.given.clear();
      onChange();
    });
  }

  /** To be called once the client has said that it is initialised. */
  listen(): void {
    const { workspace } = this.client.capabilities;
    if (workspace?.didChangeConfiguration?.dynamicRegistration)
      void this.connection.client.register(DidChangeConfigurationNotification.type, { section: 'duizhao' });
    if (!workspace?.workspaceFolders) return;
    this.connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const paths = (folders: typeof added): string[] => folders.map(({ uri }) => URI.parse(uri).fsPath);
      this.roots = [...this.roots.filter((root) => !paths(removed).includes(root)), ...paths(added)];
      this.onChange();
    });
  }

  /** The same object for as long as nothing changes; undefined until the client has answered. */
  settingsIn(folder: string): Settings | undefined {
    const root = this.rootOf(folder);
    if (this.canAsk) {
      if (!this.given.has(root)) void this.ask(root);
    } else if (this.pushed === undefined) {
      const file = findProjectSettings(folder);
      return file ? this.orDefaults(file, () => this.projectFiles.get(file)) : DEFAULT_SETTINGS;
    } else if (!this.given.has(root))
      this.given.set(
        root,
        this.orDefaults(root, () => parseSettings(this.pushed, root)),
      );
    return this.given.get(root);
  }

  async settled(folder: string): Promise<void> {
    if (!this.settingsIn(folder)) await this.ask(this.rootOf(folder));
  }

  private rootOf(folder: string): string {
    return (
      this.roots
        .filter((root) => (folder + path.sep).startsWith(root + path.sep))
        .sort()
        .at(-1) ?? folder
    );
  }

  private async ask(root: string): Promise<void> {
    this.given.set(root, this.given.get(root));
    const section: unknown = await this.connection.workspace
      .getConfiguration({ scopeUri: URI.file(root).toString(), section: 'duizhao' })
      .catch(() => ({}));
    const settings = this.orDefaults(root, () => parseSettings(section, root));
    if (JSON.stringify(settings) === JSON.stringify(this.given.get(root))) return;
    this.given.set(root, settings);
    this.onChange();
  }

  private orDefaults(place: string, read: () => Settings): Settings {
    try {
      return read();
    } catch (error) {
      const complaint = describeError(asInputError(place, error));
      if (complaint !== this.lastComplaint)
        void this.connection.sendNotification('window/showMessage', { type: 2, message: complaint });
      this.lastComplaint = complaint;
      return DEFAULT_SETTINGS;
    }
  }
}
