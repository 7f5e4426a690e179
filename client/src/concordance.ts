// Shows how the word or phrase at the cursor is rendered throughout the workspace.
import * as vscode from 'vscode';
import { ConcordanceRequest, type Concordance, type ConcordanceUse } from '../../server/src/lsp/protocol';
import { otherLanguage, type Language } from '../../server/src/text/types';
import type { Here } from './commandContext';
import { Notice } from './commands';
import { markedLine, withoutIcons, withShortTail } from './concordanceText';
import { editorsOf, moveTo } from './editors';
import { baseName } from './pairFiles';

const { t } = vscode.l10n;

type Rendering = Concordance['renderings'][number];

/** A use, or the offer to show all the uses of a rendering. */
interface Item extends vscode.QuickPickItem {
  readonly use?: ConcordanceUse;
  readonly folded?: Rendering;
}

/** Each rendering shows this many uses at first, so that the rare ones are not far down. */
const FIRST_USES = 3;
const RENDERINGS_IN_TITLE = 6;

const headingOf = ({ text, uses }: Rendering): string => `${text || t('no counterpart')} ${uses.length}`;

function itemOf(use: ConcordanceUse, language: Language): Item {
  const other = otherLanguage(language);
  const { uri, range } = use[language].location;
  return {
    label: markedLine(withShortTail(use[language], language), language),
    description: withoutIcons(`${baseName(vscode.Uri.parse(uri))}:${range.start.line + 1}`),
    detail: markedLine(use[other], other),
    use,
  };
}

function itemsOf(
  { language, renderings }: Concordance,
  isUnfolded: (rendering: Rendering) => boolean,
): Item[] {
  return renderings.flatMap((rendering) => {
    const { uses } = rendering;
    const isWhole = renderings.length === 1 || uses.length <= FIRST_USES + 1 || isUnfolded(rendering);
    return [
      { label: withoutIcons(headingOf(rendering)), kind: vscode.QuickPickItemKind.Separator },
      ...(isWhole ? uses : uses.slice(0, FIRST_USES)).map((use) => itemOf(use, language)),
      ...(isWhole ? [] : [{ label: `$(unfold) ${t('Show all {0}', uses.length)}`, folded: rendering }]),
    ];
  });
}

function pickUse(concordance: Concordance): Promise<ConcordanceUse | undefined> {
  const { text, renderings, isCutOff } = concordance;
  const picker = vscode.window.createQuickPick<Item>();
  const unfolded = new Set<Rendering>();
  let isFiltering = false;
  const fill = (): void => {
    picker.items = itemsOf(concordance, (rendering) => isFiltering || unfolded.has(rendering));
  };
  const summary = renderings.slice(0, RENDERINGS_IN_TITLE).map(headingOf).join(', ');
  picker.title = withoutIcons(`${text} → ${summary}${renderings.length > RENDERINGS_IN_TITLE ? ', …' : ''}`);
  picker.placeholder = isCutOff
    ? t('Only the first uses are counted. Type to filter; Enter goes to the place.')
    : t('Type to filter; Enter goes to the place.');
  picker.matchOnDescription = picker.matchOnDetail = picker.keepScrollPosition = true;
  picker.onDidChangeValue((value) => {
    if (isFiltering === (value !== '')) return;
    isFiltering = !isFiltering;
    fill();
  });
  fill();
  picker.show();
  return new Promise((resolve) => {
    picker.onDidAccept(() => {
      const { use, folded } = picker.selectedItems.at(0) ?? {};
      if (folded) {
        unfolded.add(folded);
        fill();
        picker.activeItems = picker.items.filter((item) => item.use === folded.uses[FIRST_USES]);
      } else if (use) {
        resolve(use);
        picker.hide();
      }
    });
    picker.onDidHide(() => {
      resolve(undefined);
      picker.dispose();
    });
  });
}

/** Another file opens in the pane that the question came from, so the other pane stays as it is. */
async function goTo(use: ConcordanceUse, language: Language, pane?: vscode.ViewColumn): Promise<void> {
  const [own, other] = [use[language].location, use[otherLanguage(language)].location];
  const viewColumn = editorsOf(own.uri).at(0)?.viewColumn ?? pane;
  moveTo(await vscode.window.showTextDocument(vscode.Uri.parse(own.uri), { viewColumn }), own.range, true);
  for (const editor of editorsOf(other.uri)) moveTo(editor, other.range);
}

export async function showConcordance({ client, location }: Here): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  const version = editor?.document.version;
  const concordance = await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Window, title: t('Finding renderings…') },
    () => client.sendRequest(ConcordanceRequest, location),
  );
  // The translator has gone on typing or gone elsewhere, and a list would take their keys.
  if (editor !== vscode.window.activeTextEditor || editor?.document.version !== version) return;
  if (!concordance) throw new Notice(t('Put the cursor on a word, or select a phrase.'));
  if (concordance.renderings.length === 0)
    throw new Notice(t('“{0}” is not used as a word of its own.', concordance.text));
  const use = await pickUse(concordance);
  if (use) await goTo(use, concordance.language, editor?.viewColumn);
}
