// Draws one pair: the original above, the translation below, lines between linked words and brackets round phrases.
import type { Drawing, SpanPair } from '../../../server/src/exchange/rows';

const SVG = 'http://www.w3.org/2000/svg';
const COLOURS = 6;
const BRACKET_STEP = 6;
const MOST_BRACKET_LEVELS = 3;
const DOUBTFUL = 0.7;
/** In pixels. */
const WIDEST_GAP = 10;
/** A run of Latin letters, digits and marks but for its last, which keeps the gap after the run. */
const UNSPACED = /([!-~À-ɏ]+)(?=[!-~À-ɏ])/g;

function textNodes(element: Element): Text[] {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  return nodes;
}

/** The offset in a side's text of a point in the page. For the editor alone, since not every browser can tell. */
export function offsetAt(side: Element, x: number, y: number): number {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- VS Code 1.91 lacks caretPositionFromPoint
  const caret = document.caretRangeFromPoint(x, y);
  let offset = 0;
  for (const node of textNodes(side)) {
    if (node === caret?.startContainer) return offset + caret.startOffset;
    offset += node.length;
  }
  return 0;
}

function rectangleOf(line: Element, start: number, end: number): DOMRect {
  const range = document.createRange();
  let offset = 0;
  for (const node of textNodes(line)) {
    if (start >= offset && start < offset + node.length) range.setStart(node, start - offset);
    if (end > offset && end <= offset + node.length) range.setEnd(node, end - offset);
    offset += node.length;
  }
  return range.getBoundingClientRect();
}

const widthOf = (line: Element): number => rectangleOf(line, 0, line.textContent.length).width;

/** Spreads the Chinese along the English, so that the lines between them stay steep. Words and numbers stay whole. */
function spread(chinese: HTMLElement, width: number): void {
  const slack = width - widthOf(chinese);
  if (slack <= 0) return;
  const gaps = chinese.textContent.replace(UNSPACED, '').length;
  chinese.style.letterSpacing = `${Math.min(WIDEST_GAP, slack / (gaps || 1))}px`;
  for (const node of textNodes(chinese))
    node.replaceWith(
      ...node.data
        .split(UNSPACED)
        .map((textContent, at) =>
          at % 2
            ? Object.assign(document.createElement('span'), { className: 'whole', textContent })
            : textContent,
        ),
    );
}

/** How many other phrases lie inside each, one within the next. */
function levelsOf(phrases: readonly SpanPair[], side: number): number[] {
  const isInside = (inner: SpanPair, outer: SpanPair): boolean =>
    inner[side] >= outer[side] &&
    inner[side + 1] <= outer[side + 1] &&
    inner[side + 1] - inner[side] < outer[side + 1] - outer[side];
  const levels = new Map<SpanPair, number>();
  for (const phrase of phrases.toSorted((a, b) => a[side + 1] - a[side] - (b[side + 1] - b[side])))
    levels.set(
      phrase,
      Math.max(-1, ...[...levels].filter(([inner]) => isInside(inner, phrase)).map(([, level]) => level)) + 1,
    );
  return phrases.map((phrase) => levels.get(phrase) ?? 0);
}

export function draw(panel: HTMLElement, row: Element, { words, marks, phrases }: Drawing): void {
  const lines = Array.from(row.querySelectorAll('.side'), (side) => side.cloneNode(true) as HTMLElement);
  const [canvas, svg] = [document.createElement('div'), document.createElementNS(SVG, 'svg')];
  for (const line of lines) line.removeAttribute('role');
  canvas.append(...lines, svg);
  panel.replaceChildren(canvas);
  const [english, chinese] = lines[0].lang === 'en' ? lines : lines.toReversed();
  spread(chinese, widthOf(english));
  // Where each line's start and end stand in a span pair.
  const places = lines.map((line) => (line === english ? 0 : 2));

  const origin = canvas.getBoundingClientRect();
  const box = (side: number, pair: readonly number[]): DOMRect => {
    const { x, y, width, height } = rectangleOf(lines[side], pair[places[side]], pair[places[side] + 1]);
    return new DOMRect(x - origin.x, y - origin.y, width, height);
  };
  const path = (className: string, data: string): void => {
    const element = svg.appendChild(document.createElementNS(SVG, 'path'));
    element.setAttribute('class', className);
    element.setAttribute('d', data);
  };
  const connect = (pair: readonly number[], className: string): void => {
    const [top, bottom] = [box(0, pair), box(1, pair)];
    const [from, to] = [top.bottom + 2, bottom.top - 2];
    const [x1, x2, middle] = [top.x + top.width / 2, bottom.x + bottom.width / 2, (from + to) / 2];
    path(
      className,
      `M${top.left + 1} ${from}H${top.right - 1}M${bottom.left + 1} ${to}H${bottom.right - 1}M${x1} ${from}C${x1} ${middle} ${x2} ${middle} ${x2} ${to}`,
    );
  };
  let colour = 0;
  words.forEach((link, at) => {
    const twin = words
      .slice(0, at)
      .some((other) => other[0] === link[0] || (other === words[at - 1] && other[2] === link[2]));
    if (!twin) colour++;
    connect(link, `link colour-${colour % COLOURS}${link[4] < DOUBTFUL ? ' doubtful' : ''}`);
  });
  for (const link of marks) connect(link, 'link mark');
  const levels = places.map((place) => levelsOf(phrases, place));
  phrases.forEach((phrase, at) => {
    if (levels[0][at] >= MOST_BRACKET_LEVELS) return;
    for (const side of [0, 1]) {
      const { left, right, top, bottom } = box(side, phrase);
      const rise = 3 + BRACKET_STEP * Math.min(levels[side][at], MOST_BRACKET_LEVELS - 1);
      const [y, tick] = side === 0 ? [top - rise, 4] : [bottom + rise, -4];
      path('phrase', `M${left + 1} ${y + tick}V${y}H${right - 1}V${y + tick}`);
    }
  });
}
