// Splices comments into a copy of a Word file. A run is cut in two where a comment starts or ends within it.
import { groupBy } from '../../text/collections';
import { relationsPartOf, type Archive } from '../containers/archive';
import { inserting, replaced, type Replacement } from '../replacements';
import { escapeMarkup, NOT_XML, readXml, type XmlElement } from '../xml';
import type { TextPiece } from './paragraphs';

/** A place in the text of a piece. */
export interface Point {
  readonly piece: TextPiece;
  readonly at: number;
}

export interface PlacedComment {
  readonly part: string;
  readonly from: Point;
  readonly to: Point;
  readonly text: string;
}

interface Marker extends Point {
  readonly xml: string;
}

const CONTENT_TYPES = '[Content_Types].xml';
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml';
const RELATIONS = 'http://schemas.openxmlformats.org/package/2006/relationships';
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const escaped = (text: string): string => escapeMarkup(text.replace(NOT_XML, ''));

/** The piece's element, with its run closed before each marker and opened again after it. */
function cutAt(xml: string, markers: readonly Marker[]): Replacement {
  const [{ piece }] = markers;
  const { element, end, style, text } = piece;
  const w = element.prefix;
  const reopening = `<${w}r>${style ? xml.slice(style.start, style.end) : ''}`;
  const written = (from: number, to: number): string => {
    if (from === to) return '';
    return element.name === 't'
      ? `<${w}t xml:space="preserve">${escaped(text.slice(from, to))}</${w}t>`
      : xml.slice(element.tag.start, end);
  };
  let [result, last] = ['', 0];
  for (const [at, here] of [...groupBy(markers, (marker) => marker.at)].sort((a, b) => a[0] - b[0])) {
    result += `${written(last, at)}</${w}r>${here.map((marker) => marker.xml).join('')}${reopening}`;
    last = at;
  }
  return { start: element.tag.start, end, text: result + written(last, text.length) };
}

function withMarkers(xml: string, comments: readonly (PlacedComment & { id: number })[]): string {
  const markers = comments.flatMap(({ from, to, id }): Marker[] => {
    const w = from.piece.element.prefix;
    const marker = (name: string): string => `<${w}${name} ${w}id="${id}"/>`;
    return [
      { ...from, xml: marker('commentRangeStart') },
      { ...to, xml: `${marker('commentRangeEnd')}<${w}r>${marker('commentReference')}</${w}r>` },
    ];
  });
  const byPiece = groupBy(markers, ({ piece }) => piece.element.tag.start);
  return replaced(
    xml,
    Array.from(byPiece.values(), (each) => cutAt(xml, each)),
  );
}

function rootOf(xml: string): { root: XmlElement; end: number } {
  let found: { root: XmlElement; end: number } | undefined;
  readXml(xml, { close: (path, end) => path.length === 1 && (found = { root: path[0], end }) });
  return found as { root: XmlElement; end: number };
}

/** With more children at the end of its root, written for the root's prefix. */
function appending(xml: string, write: (prefix: string) => string): string {
  const { root, end } = rootOf(xml);
  const added = write(root.prefix);
  return replaced(xml, [
    end === root.tag.end
      ? { start: end - 2, end, text: `>${added}</${root.prefix}${root.name}>` }
      : inserting(xml.lastIndexOf('<', end - 1), added),
  ]);
}

/** The parts that a file without comments needs for them. Strict files have other addresses, which its own tell. */
function newCommentsPart(archive: Archive, part: string): Map<string, string> {
  const { mainPart } = archive;
  const { root } = archive.read(mainPart, rootOf);
  const namespace = root.attributes[root.prefix ? `xmlns:${root.prefix.slice(0, -1)}` : 'xmlns'] ?? '';
  const type = archive.read(
    relationsPartOf(''),
    (xml) => /["']([^"']*\/)officeDocument["']/.exec(xml)?.[1] ?? '',
  );
  const relationsPart = relationsPartOf(mainPart);
  const relations = archive.has(relationsPart)
    ? archive.read(relationsPart, String)
    : `${DECLARATION}<Relationships xmlns="${RELATIONS}"/>`;
  const target = part.slice(part.lastIndexOf('/') + 1);
  const types = archive.read(CONTENT_TYPES, String);
  const override = (prefix: string): string =>
    `<${prefix}Override PartName="/${escaped(part)}" ContentType="${CONTENT_TYPE}"/>`;
  return new Map([
    [part, `${DECLARATION}<w:comments xmlns:w="${escaped(namespace)}"/>`],
    [
      relationsPart,
      appending(
        relations,
        (prefix) => `<${prefix}Relationship Id="rIdDuizhao" Type="${type}comments" Target="${target}"/>`,
      ),
    ],
    [CONTENT_TYPES, types.includes(`"/${part}"`) ? types : appending(types, override)],
  ]);
}

export function withComments(archive: Archive, comments: readonly PlacedComment[], now: Date): Buffer {
  if (comments.length === 0) return archive.with(new Map());
  const { mainPart } = archive;
  const present = archive.relationsOf(mainPart).find(({ type }) => type === 'comments')?.part;
  const part = present ?? mainPart.replace(/[^/]*$/, 'comments.xml');
  const parts = present ? new Map([[part, archive.read(part, String)]]) : newCommentsPart(archive, part);
  const list = parts.get(part) ?? '';
  const firstId = Array.from(list.matchAll(/\bid=["'](\d+)/g)).reduce(
    (most, [, id]) => Math.max(most, Number(id) + 1),
    0,
  );
  const numbered = comments.map((comment, at) => ({ ...comment, id: firstId + at }));
  const date = now.toISOString().replace(/\.\d+/, '');
  const write = (w: string): string =>
    numbered
      .map(({ id, text }) => {
        const lines = text
          .split('\n')
          .map(
            (line) => `<${w}p><${w}r><${w}t xml:space="preserve">${escaped(line)}</${w}t></${w}r></${w}p>`,
          );
        return `<${w}comment ${w}id="${id}" ${w}author="Duizhao" ${w}initials="DZ" ${w}date="${date}">${lines.join('')}</${w}comment>`;
      })
      .join('');
  parts.set(part, appending(list, write));
  for (const [name, own] of groupBy(numbered, (comment) => comment.part))
    parts.set(
      name,
      archive.read(name, (xml) => withMarkers(xml, own)),
    );
  return archive.with(parts);
}
