import { AsyncLocalStorage } from 'node:async_hooks';
import * as vscode from 'vscode';
import type * as lsp from 'vscode-languageclient';
import type { LanguageClient } from 'vscode-languageclient/node';
import { StatusRequest, type Status } from '../../server/src/lsp/protocol';
import { selectionOf } from './editors';
import type { Server } from './server';

/** A reason why a command cannot go on, shown as it is. */
export class Notice extends Error {}

/** Where a command acts. */
export interface Here {
  readonly client: LanguageClient;
  readonly location: lsp.Location;
  readonly uri: vscode.Uri;
  readonly status: Status & { readonly partner: string };
}

/** Commands take a location from a hover or a quick fix, and act at the cursor without one. */
export type Command = (argument?: unknown) => Promise<unknown>;

export function locationFrom(argument: unknown): lsp.Location {
  const isLocation =
    typeof argument === 'object' &&
    argument !== null &&
    'range' in argument &&
    'uri' in argument &&
    typeof argument.uri === 'string';
  if (isLocation) return argument as lsp.Location;
  const editor = vscode.window.activeTextEditor;
  if (!editor)
    throw new Notice(vscode.l10n.t('Open one file of a pair first, such as report.en or report.zh.'));
  return selectionOf(editor);
}

/** A command that needs a pair. */
export function inPair(server: Server, act: (here: Here) => Promise<unknown>): Command {
  return async (argument) => {
    const location = locationFrom(argument);
    const client = await server.start();
    const status = await client.sendRequest(StatusRequest, { uri: location.uri });
    if (!status?.partner) return vscode.commands.executeCommand('duizhao.openPartner');
    if (status.problem) throw new Notice(status.problem);
    return act({
      client,
      location,
      uri: vscode.Uri.parse(location.uri),
      status: { ...status, partner: status.partner },
    });
  };
}

/** Notifications turn `[text](command:…)` into a link, and a user's text must stay text. */
export function plain(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

const runningCommand = new AsyncLocalStorage<string>();

/**
 * Runs a command of the server, so that a refusal is shown once. Within a command of ours it ends that command,
 * which shows it. From a link in a hover or a quick fix, nobody else would say it in plain words.
 */
export async function showingRefusal(run: () => unknown): Promise<unknown> {
  try {
    return await run();
  } catch (error) {
    if (runningCommand.getStore()) throw error;
    void vscode.window.showErrorMessage(plain((error as Error).message));
    return undefined;
  }
}

export function registerCommands(commands: Record<string, Command>): vscode.Disposable[] {
  return Object.entries(commands).map(([name, run]) =>
    vscode.commands.registerCommand(`duizhao.${name}`, async (argument: unknown) => {
      try {
        return await runningCommand.run(name, run, argument);
      } catch (error) {
        const text = plain((error as Error).message);
        void (error instanceof Notice
          ? vscode.window.showInformationMessage(text)
          : vscode.window.showErrorMessage(text));
        return undefined;
      }
    }),
  );
}
