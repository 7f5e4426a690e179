import { fork } from 'node:child_process';
import * as vscode from 'vscode';
import type { Sides } from '../../server/src/text/types';
import { Notice, plain, type Command } from './commands';
import { projectFolder, settingPath, storeSetting } from './pairFiles';

const { t } = vscode.l10n;

/** Runs the command line's `lexicon refine`, so that the server stays free. False if it was cancelled. */
function learn(cli: string, folders: Sides<readonly vscode.Uri[]>, out: vscode.Uri): Thenable<boolean> {
  const paths = (uris: readonly vscode.Uri[]): string[] => uris.map(({ fsPath }) => fsPath);
  const args = [
    '--locale',
    vscode.env.language,
    'lexicon',
    'refine',
    '--en',
    ...paths(folders.en),
    '--zh',
    ...paths(folders.zh),
    '--out',
    out.fsPath,
  ];
  const options = {
    location: vscode.ProgressLocation.Notification,
    title: t('Learning from your reference texts'),
    cancellable: true,
  };
  return vscode.window.withProgress(
    options,
    (progress, token) =>
      new Promise<boolean>((resolve, reject) => {
        const child = fork(cli, args, { silent: true, execArgv: [] });
        let [shown, errors] = [0, ''];
        child.on('message', ({ share }: { share: number }) => {
          progress.report({ increment: 100 * (share - shown) });
          shown = share;
        });
        child.stderr?.setEncoding('utf8').on('data', (text: string) => (errors += text));
        token.onCancellationRequested(() => child.kill());
        child.on('error', reject).on('close', (code) => {
          if (code === 0 || token.isCancellationRequested) resolve(code === 0);
          else reject(new Notice(errors.slice(errors.lastIndexOf('duizhao: ') + 'duizhao: '.length).trim()));
        });
      }),
  );
}

export function referenceCommands(context: vscode.ExtensionContext): Record<string, Command> {
  const pick = (title: string): Thenable<vscode.Uri[] | undefined> =>
    vscode.window.showOpenDialog({
      canSelectFiles: false,
      canSelectFolders: true,
      canSelectMany: true,
      title,
    });
  return {
    async learnFromReferences() {
      if (!vscode.workspace.isTrusted)
        throw new Notice(t('Reference texts are only used in a trusted workspace.'));
      const en = await pick(t('Choose the folders of English reference texts'));
      const zh = en && (await pick(t('Choose the folders of Chinese reference texts')));
      if (!en || !zh) return;
      const scope =
        vscode.window.activeTextEditor?.document.uri ?? vscode.workspace.workspaceFolders?.[0].uri ?? en[0];
      const out = vscode.Uri.joinPath(projectFolder(scope), '.duizhao', 'reference-lexicon.tsv');
      if (!(await learn(context.asAbsolutePath('dist/cli.js'), { en, zh }, out))) return;
      await storeSetting(scope, 'referenceLexicon', settingPath(scope, out));
      void vscode.window.showInformationMessage(
        plain(
          t('Hover now orders translations for your field. The lexicon is in {0}.', settingPath(scope, out)),
        ),
      );
    },
  };
}
