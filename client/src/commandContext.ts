import * as vscode from 'vscode';
import type * as lsp from 'vscode-languageclient';
import type { LanguageClient } from 'vscode-languageclient/node';
import { StatusRequest, type Status } from '../../server/src/lsp/protocol';
import { Notice, type Command } from './commands';
import { selectionOf } from './editors';
import type { Server } from './server';

/** Where a command acts. */
export interface Here {
  readonly client: LanguageClient;
  readonly location: lsp.Location;
  readonly uri: vscode.Uri;
  readonly status: Status & { readonly partner: string };
  /** Whether the translator has typed on, or gone elsewhere, while the command waited for the server. */
  readonly isOvertaken: () => boolean;
}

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
    const editor = vscode.window.activeTextEditor;
    const version = editor?.document.version;
    const client = await server.start();
    const status = await client.sendRequest(StatusRequest, { uri: location.uri });
    if (!status?.partner) return vscode.commands.executeCommand('duizhao.openPartner');
    if (status.problem) throw new Notice(status.problem);
    return act({
      client,
      location,
      uri: vscode.Uri.parse(location.uri),
      status: { ...status, partner: status.partner },
      isOvertaken: () => editor !== vscode.window.activeTextEditor || editor?.document.version !== version,
    });
  };
}
