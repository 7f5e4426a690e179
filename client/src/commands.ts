// Registers commands, and shows once why one could not go on.
import { AsyncLocalStorage } from 'node:async_hooks';
import * as vscode from 'vscode';

/** Commands take a location from a hover or a quick fix, and act at the cursor without one. */
export type Command = (argument?: unknown) => Promise<unknown>;

/** A reason why a command cannot go on, shown as it is. */
export class Notice extends Error {}

/** Notifications turn `[text](command:…)` into a link, and a user's text must stay text. */
export function plain(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}

export function showError(error: unknown): void {
  const text = plain((error as Error).message);
  void (error instanceof Notice
    ? vscode.window.showInformationMessage(text)
    : vscode.window.showErrorMessage(text));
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
    showError(error);
    return undefined;
  }
}

export function registerCommands(commands: Record<string, Command>): vscode.Disposable[] {
  return Object.entries(commands).map(([name, run]) =>
    vscode.commands.registerCommand(`duizhao.${name}`, async (argument: unknown) => {
      try {
        return await runningCommand.run(name, run, argument);
      } catch (error) {
        showError(error);
        return undefined;
      }
    }),
  );
}
