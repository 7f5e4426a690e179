import {
  DidChangeConfigurationNotification,
  MessageType,
  type Connection,
  type InitializeParams,
} from 'vscode-languageserver';
import type { Disk } from '../project/disk';
import { asInputError } from '../project/errors';
import { FileMap } from '../project/fileMap';
import { fileKey, isSamePath, isWithin, type PathRules } from '../project/pathRules';
import { ProjectSettings } from '../project/projectSettings';
import { DEFAULT_SETTINGS, parseSettings, type Settings } from '../project/settings';
import { best, obtain } from '../text/collections';
import { describeError } from './messages';
import { pathOf, uriOf } from './uris';

const isEmpty = (section: unknown): boolean => Object.keys(section ?? {}).length === 0;

/** Settings by folder: from the client where it offers them, else pushed by it, else from the project's own file. */
export class Configuration {
  roots: string[];
  private readonly rules: PathRules;
  private readonly canAsk: boolean;
  /** By root: undefined while the answer is awaited, and null where the client has no settings. */
  private readonly answers: FileMap<Settings | null | undefined>;
  private readonly pushedByRoot: FileMap<Settings>;
  private readonly projects: ProjectSettings;
  private pushed: unknown;
  private lastComplaint = '';

  constructor(
    private readonly connection: Connection,
    private readonly client: InitializeParams,
    disk: Disk,
    private readonly onChange: () => void,
  ) {
    this.rules = disk.rules;
    this.answers = new FileMap(disk.rules);
    this.pushedByRoot = new FileMap(disk.rules);
    this.projects = new ProjectSettings(disk);
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- simple clients send nothing else
    this.roots = this.pathsOf(client.workspaceFolders ?? (client.rootUri ? [{ uri: client.rootUri }] : []));
    this.canAsk = client.capabilities.workspace?.configuration ?? false;
    connection.onDidChangeConfiguration(({ settings }: { settings?: { duizhao?: unknown } | null }) => {
      this.pushed = settings?.duizhao;
      this.pushedByRoot.clear();
      for (const root of this.answers.files()) void this.ask(root);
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
      const stays = (root: string): boolean =>
        !this.pathsOf(removed).some((gone) => isSamePath(gone, root, this.rules));
      this.roots = [...this.roots.filter(stays), ...this.pathsOf(added)];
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
    if (!isEmpty(this.pushed)) return obtain(this.pushedByRoot, root, () => this.parse(this.pushed, root));
    return this.orDefaults(folder, () => this.projects.in(folder));
  }

  async settled(folder: string): Promise<void> {
    if (!this.settingsIn(folder)) await this.ask(this.rootOf(folder));
  }

  private pathsOf(folders: readonly { uri: string }[]): string[] {
    return folders.flatMap(({ uri }) => pathOf(uri, this.rules) ?? []);
  }

  /** The innermost root that holds a folder. A folder outside them all is its own. */
  private rootOf(folder: string): string {
    const holders = this.roots.filter((root) => isWithin(folder, root, this.rules));
    return best(holders, (root) => fileKey(root, this.rules).length) ?? folder;
  }

  private async ask(root: string): Promise<void> {
    if (!this.answers.has(root)) this.answers.set(root, undefined);
    const section: unknown = await this.connection.workspace
      .getConfiguration({ scopeUri: uriOf(root, this.rules), section: 'duizhao' })
      .catch(() => null);
    const settings = isEmpty(section) ? null : this.parse(section, root);
    if (JSON.stringify(settings) === JSON.stringify(this.answers.get(root))) return;
    this.answers.set(root, settings);
    this.onChange();
  }

  private parse(section: unknown, root: string): Settings {
    return this.orDefaults(root, () => parseSettings(section, root, this.rules));
  }

  private orDefaults(place: string, read: () => Settings): Settings {
    try {
      return read();
    } catch (error) {
      const complaint = describeError(asInputError(place, error));
      if (complaint !== this.lastComplaint)
        void this.connection.sendNotification('window/showMessage', {
          type: MessageType.Warning,
          message: complaint,
        });
      this.lastComplaint = complaint;
      return DEFAULT_SETTINGS;
    }
  }
}
