import {
  DidChangeConfigurationNotification,
  type Connection,
  type InitializeParams,
} from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { asInputError } from '../project/errors';
import { FileCache } from '../project/files';
import { isWithin, THIS_SYSTEM } from '../project/pathRules';
import {
  DEFAULT_SETTINGS,
  findProjectSettings,
  parseSettings,
  readProjectSettings,
  type Settings,
} from '../project/settings';
import { obtain } from '../text/collections';
import { describeError } from './messages';

const isEmpty = (section: unknown): boolean => Object.keys(section ?? {}).length === 0;

/** Settings by folder: from the client where it offers them, else pushed by it, else from the project's own file. */
export class Configuration {
  roots: string[];
  private readonly canAsk: boolean;
  /** By root: undefined while the answer is awaited, and null where the client has no settings. */
  private readonly answers = new Map<string, Settings | null | undefined>();
  private readonly pushedByRoot = new Map<string, Settings>();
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
      this.pushedByRoot.clear();
      for (const root of this.answers.keys()) void this.ask(root);
      onChange();
    });
  }

  /** To be called once the client has said that it is initialised. */
  listen(): void {
    const { workspace } = this.client.capabilities;
    if (workspace?.didChangeConfiguration?.dynamicRegistration)
      this.connection.client
        .register(DidChangeConfigurationNotification.type, { section: 'duizhao' })
        // A client that refuses is served all the same.
        .catch(() => undefined);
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
      if (!this.answers.has(root)) void this.ask(root);
      const answer = this.answers.get(root);
      if (answer !== null) return answer;
    }
    if (!isEmpty(this.pushed))
      return obtain(this.pushedByRoot, root, () =>
        this.orDefaults(root, () => parseSettings(this.pushed, root)),
      );
    const file = findProjectSettings(folder);
    return file ? this.orDefaults(file, () => this.projectFiles.get(file)) : DEFAULT_SETTINGS;
  }

  async settled(folder: string): Promise<void> {
    if (!this.settingsIn(folder)) await this.ask(this.rootOf(folder));
  }

  private rootOf(folder: string): string {
    return (
      this.roots
        .filter((root) => isWithin(folder, root, THIS_SYSTEM))
        .sort()
        .at(-1) ?? folder
    );
  }

  private async ask(root: string): Promise<void> {
    this.answers.set(root, this.answers.get(root));
    const section: unknown = await this.connection.workspace
      .getConfiguration({ scopeUri: URI.file(root).toString(), section: 'duizhao' })
      .catch(() => null);
    const settings = isEmpty(section) ? null : this.orDefaults(root, () => parseSettings(section, root));
    if (JSON.stringify(settings) === JSON.stringify(this.answers.get(root))) return;
    this.answers.set(root, settings);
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
