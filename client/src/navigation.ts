import * as vscode from 'vscode';
import { DefinitionRequest, type LanguageClient, type Location } from 'vscode-languageclient/node';
import { ParallelRequest } from '../../server/src/lsp/protocol';
import { inPair, type Here } from './commandContext';
import type { Command } from './commands';
import { editorsOf, moveShown, moveTo, show } from './editors';
import { settings } from './pairFiles';
import type { Server } from './server';

/**
 * Takes the cursor to a place, and the partner's to `other`. Tells whether it did: a jump that came in the middle of
 * typing would scatter the sentence.
 */
export async function jump(
  { isOvertaken }: Here,
  place: Location,
  { other, select }: { other?: Location; select?: boolean } = {},
): Promise<boolean> {
  if (isOvertaken()) return false;
  if (other && other.uri !== place.uri) moveShown(other);
  const active = vscode.window.activeTextEditor;
  const showing = show(place.uri, false);
  // Within the same pane there is nothing to wait for, and a key might come meanwhile.
  moveTo(active && active === editorsOf(place.uri).at(0) ? active : await showing, place.range, select);
  await showing;
  return true;
}

/** Shows a place and its parallel sentence in the panes that are in sight, and leaves the focus where it is. */
export async function preview(client: LanguageClient, place: Location): Promise<void> {
  moveShown(place, true);
  const parallel = await client.sendRequest(ParallelRequest, { uri: place.uri, position: place.range.start });
  if (parallel && parallel.other.uri !== place.uri) moveShown(parallel.other);
}

async function step(here: Here, by: number): Promise<void> {
  const { client, location } = here;
  const parallel = await client.sendRequest(ParallelRequest, {
    uri: location.uri,
    position: location.range.start,
    step: by,
  });
  if (parallel) await jump(here, { uri: location.uri, range: parallel.own }, { other: parallel.other });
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
    goToParallel: inPair(server, async (here) => {
      const { client, location, status } = here;
      const parallel = await client.sendRequest(ParallelRequest, {
        uri: location.uri,
        position: location.range.start,
      });
      await (parallel ? jump(here, parallel.other) : show(status.partner, false));
    }),
    goToCounterpart: inPair(server, async (here) => {
      const { client, location } = here;
      const found = (await client.sendRequest(DefinitionRequest.type, {
        textDocument: { uri: location.uri },
        position: location.range.start,
      })) as Location[] | null;
      if (found?.length) await jump(here, found[0], { select: true });
    }),
    nextPair: inPair(server, (here) => step(here, 1)),
    previousPair: inPair(server, (here) => step(here, -1)),
    toggleLinkColors: () => toggle('colorLinks'),
    toggleScrolling: () => toggle('syncScrolling'),
  };
}
