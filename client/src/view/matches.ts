// Runs inside the panel of matches. All text is set as text.
import type { ListedMatch } from '../../../server/src/lsp/protocol';
import type { Marked } from '../../../server/src/memory/matches';
import type { FromMatches, ToMatches } from './messages';

declare function acquireVsCodeApi(): { postMessage(message: FromMatches): void };

const host = acquireVsCodeApi();

function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = Object.assign(document.createElement(name), { className });
  made.append(...children);
  return made;
}

function row(label: string, { text, marks }: Marked, lang: string, markAs: 'ins' | 'del'): HTMLElement[] {
  const pieces = marks.flatMap(({ start, end }, at) => [
    element(markAs, '', text.slice(start, end)),
    text.slice(end, marks.at(at + 1)?.start),
  ]);
  const content = Object.assign(element('dd', '', text.slice(0, marks.at(0)?.start), ...pieces), { lang });
  return [element('dt', '', label), content];
}

function card(match: ListedMatch, index: number, { labels, language }: ToMatches): HTMLElement {
  const { percent, notes, wanted, original, translation, repaired, edit } = match;
  const other = language === 'en' ? 'zh' : 'en';
  const button = element('button', '', labels.insert);
  button.addEventListener('click', () => host.postMessage({ kind: 'insert', index }));
  return element(
    'article',
    '',
    element(
      'header',
      '',
      element('b', percent === 100 ? 'exact' : '', `${percent}%`),
      element('span', 'notes', notes.join(' · ')),
      ...(edit ? [button] : []),
    ),
    element(
      'dl',
      '',
      ...(wanted.marks.length > 0 ? row(labels.now, wanted, language, 'ins') : []),
      ...row(labels.then, original, language, 'del'),
      ...row('→', translation, other, 'del'),
      ...(repaired ? row(labels.repaired, repaired, other, 'ins') : []),
    ),
  );
}

window.addEventListener('message', ({ data }: MessageEvent<ToMatches>) => {
  document.body.replaceChildren(
    ...(data.notice ? [element('p', 'notes', data.notice)] : []),
    ...data.matches.map((match, index) => card(match, index, data)),
  );
  window.scrollTo(0, 0);
});
host.postMessage({ kind: 'ready' });
