import * as vscode from 'vscode';
import { DefinitionRequest, type Location } from 'vscode-languageclient/node';
import { ParallelRequest } from '../../server/src/lsp/protocol';
import { inPair, type Here } from './commandContext';
import type { Command } from './commands';
import { editorsOf, moveTo, show } from './editors';
import { settings } from './pairFiles';
import type { Server } from './server';

async function step({ client, location }: Here, by: number): Promise<void> {
  const parallel = await client.sendRequest(ParallelRequest, {
    uri: location.uri,
    position: location.range.start,
    step: by,
  });
  if (!parallel) return;
  for (const editor of editorsOf(parallel.other.uri)) moveTo(editor, parallel.other.range);
  moveTo(await show(location.uri, false), parallel.own);
}

async function toggle(name: string): Promise<void> {
  const { Workspace, Global } = vscode.ConfigurationTarget;
  await settings().update(
    name,
    !settings().get(name),
    settings().inspect(name)?.workspaceValue === undefined ? Global : Workspace,
  );
}

export function navigationCommands(server: Server): Record<string, Command> {
  return {
    goToParallel: inPair(server, async ({ client, location, status }) => {
      const parallel = await client.sendRequest(ParallelRequest, {
        uri: location.uri,
        position: location.range.start,
      });
      const editor = await show(status.partner, false);
      if (parallel) moveTo(editor, parallel.other.range);
    }),
    goToCounterpart: inPair(server, async ({ client, location }) => {
      const found = (await client.sendRequest(DefinitionRequest.type, {
        textDocument: { uri: location.uri },
        position: location.range.start,
      })) as Location[] | null;
      if (found?.length) moveTo(await show(found[0].uri, false), found[0].range, true);
    }),
    nextPair: inPair(server, (here) => step(here, 1)),
    previousPair: inPair(server, (here) => step(here, -1)),
    toggleLinkColors: () => toggle('colorLinks'),
    toggleScrolling: () => toggle('syncScrolling'),
  };
}
