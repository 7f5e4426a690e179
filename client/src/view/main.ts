// The script of the bitext view. In the editor it is fed by messages; in an exported page all is in the markup.
import type { Drawing } from '../../../server/src/formats/rows';
import { draw, offsetAt } from './drawing';
import type { FromView, ToView } from './messages';
import { RowList } from './rowList';

declare const acquireVsCodeApi: (() => { postMessage(message: FromView): void }) | undefined;

const editor = typeof acquireVsCodeApi === 'undefined' ? undefined : acquireVsCodeApi();
const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const [container, panel, filter] = [byId('rows'), byId('drawing'), byId('filter') as HTMLInputElement];
const list = new RowList(container);
let current = 0;

const isFlagged = (row: Element): boolean => row.classList.contains('flagged');

function select(index: number, { scroll = true, focus = false } = {}): void {
  const row = list.rows[index] as HTMLElement | undefined;
  if (!row) return;
  const former = container.querySelector('[aria-selected]');
  former?.removeAttribute('aria-selected');
  former?.setAttribute('tabindex', '-1');
  current = index;
  row.setAttribute('aria-selected', 'true');
  row.tabIndex = 0;
  if (scroll) row.scrollIntoView({ block: 'nearest' });
  if (focus) row.focus({ preventScroll: true });
  if (row.dataset.drawing) draw(panel, row, JSON.parse(row.dataset.drawing) as Drawing);
  else editor?.postMessage({ kind: 'draw', bead: index });
}

/** Goes to the `count`th row on from `from` that is shown, or flagged, or as far as there are any. */
function move(from: number, count: number, onlyFlagged = filter.checked): void {
  let target = current;
  for (
    let at = from + Math.sign(count), left = Math.abs(count);
    left > 0 && at >= 0 && at < list.rows.length;
    at += Math.sign(count)
  ) {
    if (onlyFlagged && !isFlagged(list.rows[at])) continue;
    target = at;
    left--;
  }
  select(target, { focus: true });
}

function refreshFilter(): void {
  container.classList.toggle('filtered', filter.checked);
  byId('count').textContent = String(list.rows.filter(isFlagged).length);
}

/** What each key does: move from a row by a count, perhaps among the flagged rows alone. */
const moves = (): Partial<Record<string, Parameters<typeof move>>> => ({
  ArrowDown: [current, 1],
  ArrowUp: [current, -1],
  PageDown: [current, 10],
  PageUp: [current, -10],
  Home: [-1, 1],
  End: [list.rows.length, -1],
  n: [current, 1, true],
  p: [current, -1, true],
});

document.addEventListener('keydown', (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const step = moves()[key];
  if (step) move(...step);
  else if (key === 'f') filter.click();
  else if (key === 'Enter')
    editor?.postMessage({
      kind: 'reveal',
      bead: current,
      language: event.shiftKey ? 'en' : 'zh',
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
  select(index, { scroll: false, focus: true });
  const offset = side ? offsetAt(side, event.clientX, event.clientY) : 0;
  editor?.postMessage({
    kind: 'reveal',
    bead: index,
    language: side?.lang === 'en' ? 'en' : 'zh',
    offset,
    takeFocus: event.detail > 1,
  });
});

filter.addEventListener('change', refreshFilter);

if (editor)
  window.addEventListener('message', ({ data }: MessageEvent<ToView>) => {
    if (data.kind === 'rows') {
      list.splice(data.start, data.removed, data.rows);
      refreshFilter();
      select(Math.min(current, list.rows.length - 1), { scroll: false });
    } else if (data.kind === 'select') select(data.bead);
    else if (data.bead === current && current < list.rows.length)
      draw(panel, list.rows[current], data.drawing);
  });

refreshFilter();
select(0, { scroll: false });
editor?.postMessage({ kind: 'ready' });
