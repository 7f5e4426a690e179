// The script of the bitext view. In the editor it is fed by messages; in an exported page all is in the markup.
import type { Drawing } from '../../../server/src/exchange/rows';
import type { Language } from '../../../server/src/text/types';
import { draw, offsetAt } from './drawing';
import type { FromView, ToView } from './messages';
import { RowList } from './rowList';

declare const acquireVsCodeApi: (() => { postMessage(message: FromView): void }) | undefined;

const editor = typeof acquireVsCodeApi === 'undefined' ? undefined : acquireVsCodeApi();
const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const [container, panel, filter] = [byId('rows'), byId('drawing'), byId('filter') as HTMLInputElement];
const sort = byId('sort') as HTMLInputElement;
const list = new RowList(container);
let current = 0;

const isFlagged = (row: Element): boolean => row.classList.contains('flagged');

function select(
  index: number,
  { scroll, focus }: { scroll?: ScrollLogicalPosition; focus?: boolean } = {},
): void {
  const row = list.rows[index] as HTMLElement | undefined;
  if (!row) return;
  const former = container.querySelector('[aria-selected]');
  former?.removeAttribute('aria-selected');
  former?.setAttribute('tabindex', '-1');
  current = index;
  row.setAttribute('aria-selected', 'true');
  row.tabIndex = 0;
  if (scroll) row.scrollIntoView({ block: scroll });
  if (focus) row.focus({ preventScroll: true });
  if (row.dataset.drawing) draw(panel, row, JSON.parse(row.dataset.drawing) as Drawing);
  else editor?.postMessage({ kind: 'draw', bead: index });
}

/** Goes to the `count`th row on from place `from` on the screen that is shown, or flagged, or as far as there are any. */
function move(from: number, count: number, onlyFlagged = filter.checked): void {
  const { shown } = list;
  let target = list.rows[current];
  for (
    let at = from + Math.sign(count), left = Math.abs(count);
    left > 0 && at >= 0 && at < shown.length;
    at += Math.sign(count)
  ) {
    if (onlyFlagged && !isFlagged(shown[at])) continue;
    target = shown[at];
    left--;
  }
  select(list.rows.indexOf(target), { scroll: 'nearest', focus: true });
}

/** Sorting is for starting at the top; going back is for seeing the current row in its place. */
function applySort(): void {
  list.sortByRisk(sort.checked);
  if (sort.checked) move(-1, 1);
  else select(current, { scroll: 'center', focus: true });
}

function countFlagged(): void {
  byId('count').textContent = String(list.rows.filter(isFlagged).length);
}

/** The current row is never filtered out, and stays where it is on the screen if it can. */
function applyFilter(): void {
  const row = list.rows.at(current);
  const top = row?.getBoundingClientRect().top ?? 0;
  container.classList.toggle('filtered', filter.checked);
  if (!row) return;
  container.scrollBy(0, row.getBoundingClientRect().top - top);
  row.scrollIntoView({ block: 'nearest' });
}

function showRows({ title, start, removed, rows }: ToView & { kind: 'rows' }): void {
  const row = list.rows.at(current);
  const hadFocus = document.hasFocus() && row === document.activeElement;
  document.querySelector('h1')?.replaceChildren(title);
  list.splice(start, removed, rows);
  countFlagged();
  const index = row?.isConnected ? list.rows.indexOf(row) : Math.min(current, list.rows.length - 1);
  select(index, { focus: hadFocus });
}

function languageOf(part: 'original' | 'translation'): Language {
  const isFromChinese = list.rows.at(current)?.classList.contains('from-zh') ?? false;
  return isFromChinese === (part === 'original') ? 'zh' : 'en';
}

/** What each key does: move from a row by a count, perhaps among the flagged rows alone. */
const moves = (here: number): Partial<Record<string, Parameters<typeof move>>> => ({
  ArrowDown: [here, 1],
  ArrowUp: [here, -1],
  PageDown: [here, 10],
  PageUp: [here, -10],
  Home: [-1, 1],
  End: [list.rows.length, -1],
  n: [here, 1, true],
  p: [here, -1, true],
});

document.addEventListener('keydown', (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const step = moves(list.shown.indexOf(list.rows[current]))[key];
  if (step) move(...step);
  else if (key === 'f') filter.click();
  else if (key === 'r') sort.click();
  else if (key === 'Enter')
    editor?.postMessage({
      kind: 'reveal',
      bead: current,
      language: languageOf(event.shiftKey ? 'original' : 'translation'),
      offset: 0,
      takeFocus: true,
    });
  else return;
  event.preventDefault();
});

container.addEventListener('click', (event) => {
  const target = event.target as Element;
  const index = list.rows.indexOf(target.closest('.row') as HTMLElement);
  const side = target.closest<HTMLElement>('.side');
  if (index < 0) return;
  select(index, { focus: true });
  editor?.postMessage({
    kind: 'reveal',
    bead: index,
    language: side ? (side.lang as Language) : languageOf('translation'),
    offset: side ? offsetAt(side, event.clientX, event.clientY) : 0,
    takeFocus: event.detail > 1,
  });
});

filter.addEventListener('change', applyFilter);
sort.addEventListener('change', applySort);

if (editor)
  window.addEventListener('message', ({ data }: MessageEvent<ToView>) => {
    if (data.kind === 'rows') showRows(data);
    else if (data.kind === 'select') select(data.bead, { scroll: data.block });
    else if (data.bead === current && current < list.rows.length)
      draw(panel, list.rows[current], data.drawing);
  });

countFlagged();
select(0);
// A browser may bring the boxes back ticked after a reload.
applyFilter();
if (sort.checked) applySort();
editor?.postMessage({ kind: 'ready' });
