import * as vscode from 'vscode';
import { PlaceRequest, SERVER_COMMANDS, TermsRequest, type ListedTerm } from '../../server/src/lsp/protocol';
import type { Sides } from '../../server/src/text/types';
import { inPair, type Here } from './commandContext';
import { Notice, type Command } from './commands';
import { showConcordance } from './concordance';
import { withoutIcons } from './concordanceText';
import { preview } from './navigation';
import { projectFolder, settingPath, settings, storeSetting } from './pairFiles';
import type { Server } from './server';

const { t } = vscode.l10n;

/** Starts a glossary in the project if it has none. */
async function addTerms({ uri, location }: Here, terms: readonly Sides<string>[]): Promise<void> {
  if (!vscode.workspace.isTrusted) throw new Notice(t('A glossary is only used in a trusted workspace.'));
  const created = settings(uri).get('glossary')
    ? undefined
    : vscode.Uri.joinPath(projectFolder(uri), 'glossary.tsv');
  for (const { en, zh } of terms)
    await vscode.commands.executeCommand(SERVER_COMMANDS.addTerm, location.uri, en, zh, created?.fsPath);
  if (created) await storeSetting(uri, 'glossary', settingPath(uri, created));
  vscode.window.setStatusBarMessage(t('Terms added to the glossary: {0}', terms.length), 4000);
}

async function addToGlossary(here: Here): Promise<void> {
  const place = await here.client.sendRequest(PlaceRequest, here.location);
  const texts = [place?.word?.text ?? '', place?.word?.counterpart ?? ''];
  const answer = await vscode.window.showInputBox({
    title: t('Add to Glossary'),
    prompt: t('English term = Chinese term'),
    value: (place?.language === 'zh' ? texts.reverse() : texts).join(' = '),
    validateInput: (value) =>
      /^[^=]*\S[^=]*=\s*\S/.test(value) ? undefined : t('Write both terms, with = between them.'),
  });
  if (answer)
    await addTerms(here, [
      { en: answer.slice(0, answer.indexOf('=')), zh: answer.slice(answer.indexOf('=') + 1) },
    ]);
}

function itemOf(term: ListedTerm): vscode.QuickPickItem & { term: ListedTerm } {
  const notes = [
    `× ${term.uses.length}`,
    ...(term.renderings > 1 ? [`$(warning) ${t('one of {0} renderings', term.renderings)}`] : []),
    ...(term.isInGlossary ? [t('in the glossary')] : []),
  ];
  return { label: withoutIcons(`${term.en} → ${term.zh}`), description: notes.join(' · '), term };
}

async function proposeTerms(here: Here): Promise<void> {
  const terms = await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Window, title: t('Finding terms…') },
    () => here.client.sendRequest(TermsRequest, { uri: here.location.uri }),
  );
  if (!terms?.length) throw new Notice(t('No term recurs in this pair yet.'));
  const picked = await vscode.window.showQuickPick(terms.map(itemOf), {
    canPickMany: true,
    matchOnDescription: true,
    title: t('Recurring terms: tick those to add to the glossary'),
    onDidSelectItem: ({ term }: ReturnType<typeof itemOf>) => {
      preview(here.client, term.uses[0]).catch(() => undefined);
    },
  });
  if (picked?.length)
    await addTerms(
      here,
      picked.map(({ term }) => term).filter((term) => !term.isInGlossary),
    );
}

export function termCommands(server: Server): Record<string, Command> {
  return {
    addToGlossary: inPair(server, addToGlossary),
    proposeTerms: inPair(server, proposeTerms),
    showConcordance: inPair(server, showConcordance),
  };
}
