import * as vscode from 'vscode';
import type { Decorations } from '../../server/src/lsp/protocol';
import { VIEW_SCHEME } from '../../server/src/lsp/uris';
import { useLocale } from '../../server/src/project/locale';
import { viewCommands } from './bitextPanel';
import { registerCommands } from './commands';
import { correctionCommands } from './corrections';
import { EncodingGuard } from './encodingGuard';
import { stepCommands } from './jobSteps';
import { MATCHES_VIEW, MatchesPanel } from './matchesPanel';
import { memoryCommands } from './memory';
import { navigationCommands } from './navigation';
import { jobCommands } from './openJob';
import { Painter } from './painter';
import { partnerCommands, watchForLoneFiles } from './partner';
import { useProseMode } from './proseMode';
import { referenceCommands } from './referenceTexts';
import { RiskMarks } from './riskMarks';
import { followScrolling } from './scrolling';
import { Server } from './server';
import { StatusBar } from './statusBar';
import { termCommands } from './terms';
import { ViewFiles } from './viewFiles';
import { labelUnits } from './viewLabels';

/** The editor's API cannot read decorations or the status bar back, so the extension shows its own. */
export interface DuizhaoApi {
  readonly decorations: Decorations | undefined;
  readonly statusText: string;
  readonly isServerRunning: boolean;
}

let server: Server | undefined;

export function activate(context: vscode.ExtensionContext): DuizhaoApi {
  // For the messages of the code that is shared with the server.
  useLocale(vscode.env.language);
  const own = (server = new Server(context));
  const [statuses, painter, riskMarks] = [new StatusBar(), new Painter(own), new RiskMarks()];
  const matches = new MatchesPanel(own, context.extensionUri);
  own.listeners.push(statuses, painter, riskMarks, matches);
  const startIfNeeded = (): void => {
    for (const document of vscode.workspace.textDocuments) own.startFor(document);
  };
  const viewFiles = new ViewFiles(own, context.workspaceState);
  context.subscriptions.push(
    viewFiles,
    vscode.workspace.registerFileSystemProvider(VIEW_SCHEME, viewFiles, { isCaseSensitive: true }),
    labelUnits(viewFiles),
    statuses,
    painter,
    riskMarks,
    new EncodingGuard(statuses),
    followScrolling(own, statuses, painter),
    watchForLoneFiles(statuses),
    useProseMode(statuses),
    vscode.window.registerWebviewViewProvider(MATCHES_VIEW, matches),
    painter.onDidReceive(() => matches.refreshSoon()),
    vscode.window.onDidChangeActiveTextEditor(() => matches.refreshSoon()),
    statuses.onDidChange(({ uri, partner, problem }) => {
      if (partner) void vscode.commands.executeCommand('setContext', 'duizhao.hasPaired', true);
      if (!partner || problem) painter.forget(uri);
    }),
    vscode.workspace.onDidOpenTextDocument(startIfNeeded),
    vscode.workspace.onDidChangeConfiguration(startIfNeeded),
    ...registerCommands({
      ...partnerCommands(own, context),
      ...jobCommands(own, statuses),
      ...navigationCommands(own),
      ...stepCommands(own),
      ...correctionCommands(own),
      ...termCommands(own),
      ...memoryCommands(own),
      ...viewCommands(own, statuses, context),
      ...referenceCommands(context),
    }),
  );
  startIfNeeded();
  return {
    get decorations() {
      return painter.current;
    },
    get statusText() {
      return statuses.item.text;
    },
    get isServerRunning() {
      return own.running !== undefined;
    },
  };
}

export function deactivate(): Promise<void> | undefined {
  return server?.stop();
}
