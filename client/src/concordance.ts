// Shows how the word or phrase at the cursor is rendered throughout the workspace and the memories.
import { randomUUID } from 'node:crypto';
import * as vscode from 'vscode';
import { markedRuns } from '../../server/src/exchange/hover/match';
import {
  ConcordanceProgress,
  ConcordanceRequest,
  type Concordance,
  type ConcordanceUse,
} from '../../server/src/lsp/protocol';
import { otherLanguage, type Language } from '../../server/src/text/types';
import type { Here } from './commandContext';
import { Notice, plain } from './commands';
import { markedLine, withoutIcons, withShortTail } from './concordanceText';
import { editorsOf, moveShown, moveTo } from './editors';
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
    description: withoutIcons(use.origin ?? `${baseName(vscode.Uri.parse(uri))}:${range.start.line + 1}`),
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

/** The list of uses. It opens with the first that are found, and grows while the search goes on. */
class UsePicker {
  readonly picked: Promise<ConcordanceUse | undefined>;
  private readonly picker = vscode.window.createQuickPick<Item>();
  /** By the rendering's text. */
  private readonly unfolded = new Set<string>();
  private isFiltering = false;
  private isClosed = false;

  constructor(public concordance: Concordance) {
    const { picker } = this;
    picker.matchOnDescription = picker.matchOnDetail = picker.keepScrollPosition = true;
    picker.onDidChangeValue((value) => {
      if (this.isFiltering === (value !== '')) return;
      this.isFiltering = !this.isFiltering;
      this.fill();
    });
    this.picked = new Promise((resolve) => {
      picker.onDidAccept(() => {
        const { use, folded } = picker.selectedItems.at(0) ?? {};
        if (folded) {
          this.unfolded.add(folded.text);
          this.fill(folded.uses[FIRST_USES]);
        } else if (use) {
          resolve(use);
          picker.hide();
        }
      });
      picker.onDidHide(() => {
        resolve(undefined);
        this.isClosed = true;
        picker.dispose();
      });
    });
  }

  show(concordance: Concordance, isWhole: boolean): void {
    const { picker } = this;
    if (this.isClosed) return;
    const { text, renderings, isCutOff } = (this.concordance = concordance);
    const summary = renderings.slice(0, RENDERINGS_IN_TITLE).map(headingOf).join(', ');
    picker.title = withoutIcons(
      `${text} → ${summary}${renderings.length > RENDERINGS_IN_TITLE ? ', …' : ''}`,
    );
    picker.placeholder = isCutOff
      ? t('Not all uses are counted. Type to filter; Enter goes to the place.')
      : t('Type to filter; Enter goes to the place.');
    picker.busy = !isWhole;
    this.fill();
    picker.show();
  }

  endSearch(): void {
    if (!this.isClosed) this.picker.busy = false;
  }

  private fill(active = this.picker.activeItems.at(0)?.use): void {
    const { picker } = this;
    picker.items = itemsOf(this.concordance, ({ text }) => this.isFiltering || this.unfolded.has(text));
    const isActive = ({ use }: Item): boolean => !!use && JSON.stringify(use) === JSON.stringify(active);
    const item = active && picker.items.find(isActive);
    if (item) picker.activeItems = [item];
  }
}

/** Another file opens in the pane that the question came from, so the other pane stays as it is. */
async function goTo(use: ConcordanceUse, language: Language, pane?: vscode.ViewColumn): Promise<void> {
  const [own, other] = [use[language].location, use[otherLanguage(language)].location];
  const viewColumn = editorsOf(own.uri).at(0)?.viewColumn ?? pane;
  moveTo(await vscode.window.showTextDocument(vscode.Uri.parse(own.uri), { viewColumn }), own.range, true);
  if (other.uri !== own.uri) moveShown(other);
}

/** A memory may be too large to open, so its sentences are shown whole instead. */
async function showWhole(use: ConcordanceUse, origin: string, language: Language): Promise<void> {
  const detail = [language, otherLanguage(language)]
    .map((side) => markedRuns(use[side]).join(''))
    .join('\n\n');
  await vscode.window.showInformationMessage(plain(origin), { modal: true, detail: plain(detail) });
}

export async function showConcordance({ client, location, isOvertaken }: Here): Promise<void> {
  const pane = vscode.window.activeTextEditor?.viewColumn;
  const search = new vscode.CancellationTokenSource();
  const shown: { picker?: UsePicker } = {};
  const show = (concordance: Concordance, isWhole: boolean): void => {
    // A list would take the translator's keys.
    if (!shown.picker && isOvertaken()) {
      search.cancel();
      return;
    }
    if (!shown.picker) void (shown.picker = new UsePicker(concordance)).picked.then(() => search.cancel());
    shown.picker.show(concordance, isWhole);
  };
  const partialResultToken = randomUUID();
  const progress = client.onProgress(ConcordanceProgress, partialResultToken, (sofar) => show(sofar, false));
  try {
    const concordance = await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Window, title: t('Finding renderings…') },
      () => client.sendRequest(ConcordanceRequest, { ...location, partialResultToken }, search.token),
    );
    if (concordance?.renderings.length) show(concordance, true);
    else if (concordance) throw new Notice(t('“{0}” is not used as a word of its own.', concordance.text));
    else if (!shown.picker && !isOvertaken())
      throw new Notice(t('Put the cursor on a word, or select a phrase.'));
  } catch (error) {
    if (!search.token.isCancellationRequested) throw error;
  } finally {
    progress.dispose();
    shown.picker?.endSearch();
  }
  const use = await shown.picker?.picked;
  if (!use || !shown.picker) return;
  const { language } = shown.picker.concordance;
  await (use.origin ? showWhole(use, use.origin, language) : goTo(use, language, pane));
}
