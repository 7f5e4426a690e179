// The text and the inline codes of a segment of XLIFF or TMX, whose elements have much the same names.
import { unwrap } from '../../text/characters';
import type { Code, Piece } from './segments';
import { textIn, type XmlNode } from './xmlTree';

/** They hold text. The content of any other element is the markup of another format. */
const WRAPPERS = new Set(['g', 'pc', 'mrk', 'hi']);
/** Annotations and characters, which are each language's own. */
const OPTIONAL = new Set(['mrk', 'sm', 'em', 'cp']);
const OPENING = new Set(['bpt', 'bx', 'sc', 'sm']);
const CLOSING = new Set(['ept', 'ex', 'ec', 'em']);

/** A line break with indentation after it is the layout of the file. */
const LAYOUT = /\n[ \t]{2}|\n\t/;

function codeOf(text: string, node: XmlNode): Code {
  const { name, attributes, tag, end } = node;
  const written = text.slice(tag.start, WRAPPERS.has(name) ? tag.end : end);
  const [content, id] = [
    WRAPPERS.has(name) ? '' : textIn(node),
    attributes.x ?? attributes.id ?? attributes.i,
  ];
  // Some tools number the codes of each side in their own order, so content says more than an id.
  const names = [written, content && `${name} ${content}`, `${name} ${id ?? ''}`];
  const pair = attributes.i ?? attributes.rid ?? attributes.startRef ?? attributes.id ?? '';
  const half = OPENING.has(name) || CLOSING.has(name) ? { closes: CLOSING.has(name), pair } : undefined;
  return { written, names, half, isOptional: OPTIONAL.has(name) };
}

function piecesIn(text: string, { children }: XmlNode): Piece[] {
  return children.flatMap((child): Piece[] => {
    if (typeof child === 'string') return [child];
    const code = codeOf(text, child);
    // Trados keeps the text of a tracked deletion.
    if (child.attributes.mtype === 'x-sdl-deleted')
      return [{ ...code, written: text.slice(child.tag.start, child.end) }];
    if (!WRAPPERS.has(child.name) || child.end === child.tag.end) return [code];
    const pair = `<${child.tag.start}`;
    return [
      { ...code, half: { closes: false, pair } },
      ...piecesIn(text, child),
      { ...code, written: text.slice(child.content.end, child.end), half: { closes: true, pair } },
    ];
  });
}

export interface Inline {
  readonly pieces: readonly Piece[];
  /** New content, within the line breaks that stand round the old. */
  pad(content: string): string;
}

const NO_INLINE: Inline = { pieces: [], pad: (content) => content };

export function readInline(text: string, node: XmlNode | undefined, keepsSpace: boolean): Inline {
  if (!node) return NO_INLINE;
  const pieces = piecesIn(text, node);
  const written = text.slice(node.content.start, node.content.end);
  const [lead, trail] = [
    written.slice(0, written.length - written.trimStart().length),
    written.trim() && written.slice(written.trimEnd().length),
  ].map((space) => (/[\r\n]/.test(space) ? space : ''));
  const shown = pieces.map((piece, at) => {
    if (typeof piece !== 'string') return piece;
    const started = at === 0 && lead ? piece.trimStart() : piece;
    const trimmed = at === pieces.length - 1 && trail ? started.trimEnd() : started;
    return !keepsSpace && LAYOUT.test(trimmed) ? unwrap(trimmed) : trimmed;
  });
  return { pieces: shown, pad: (content) => (content && written.trim() ? lead + content + trail : content) };
}
