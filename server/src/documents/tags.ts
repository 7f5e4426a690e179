// The tags of HTML and JSX, as they stand in Markdown.
import { decodeHTMLAttribute } from 'entities/decode';
import type { BlockKind } from '../text/types';

export interface Tag {
  /** In lower case, but for a component's. */
  readonly name: string;
  readonly isClosing: boolean;
  /** Undefined if the text stops before the tag does. */
  readonly end: number | undefined;
}

/** In UTF-16 units. The bound keeps a text full of unclosed braces from taking time in its square. */
const LONGEST_EXPRESSION = 4000;

const OPENING = /<(\/?)([A-Za-z][\w.-]*)(?=[\s/>]|$)/y;
/** A name, an equals sign or a value, other than one in braces. Vue's names start with `@`, `:` or `#`. */
const ATTRIBUTE_PART =
  /\s*(?:=\s*(?:"[^"]*(?:"|$)|'[^']*(?:'|$)|[^\s"'<>{`]+|(?=\{|$))|(?<=\s)[A-Za-z_:@#][\w.:-]*)/y;
const CLOSING = /\s*(?:(\/?>)|(\{)|$)/y;

const BLOCKS = new Set(
  (
    'address article aside blockquote body caption center dd details dialog div dl dt fieldset figcaption figure ' +
    'footer form h1 h2 h3 h4 h5 h6 head header hr html iframe legend li main menu nav ol option p section summary ' +
    'table tbody td tfoot th thead title tr ul'
  ).split(' '),
);

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Just after the brace that closes the one at `start`. */
export function expressionEnd(text: string, start: number): number | undefined {
  const limit = Math.min(text.length, start + LONGEST_EXPRESSION);
  for (let [at, depth] = [start, 0]; at < limit; at++) {
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at + 1;
  }
  return undefined;
}

export function tagAt(text: string, start: number): Tag | undefined {
  const opening = matchAt(OPENING, text, start);
  if (!opening) return undefined;
  const written = opening[2];
  const name = /^[A-Z].*[a-z]/.test(written) ? written : written.toLowerCase();
  const endingAt = (end?: number): Tag => ({ name, isClosing: opening[1] === '/', end });
  for (let at: number | undefined = OPENING.lastIndex; at !== undefined;) {
    while (matchAt(ATTRIBUTE_PART, text, at)) at = ATTRIBUTE_PART.lastIndex;
    const closing = matchAt(CLOSING, text, at);
    if (!closing) return undefined;
    if (closing[1]) return endingAt(CLOSING.lastIndex);
    at = closing[2] ? expressionEnd(text, CLOSING.lastIndex - 1) : undefined;
  }
  return endingAt(undefined);
}

export const isComponent = ({ name }: Tag): boolean => /^[A-Z]/.test(name);

/** No sentence crosses it. */
export const isBlock = ({ name }: Tag): boolean => BLOCKS.has(name);

/** The kind of the prose that follows a block tag, where the tag says. */
export function kindAfter({ name, isClosing }: Tag): BlockKind | undefined {
  if (isClosing) return undefined;
  if (/^(?:h\d|summary)$/.test(name)) return 'heading';
  return name === 'li' ? 'item' : /^t[dh]$/.test(name) ? 'cell' : undefined;
}

export function hrefOf(tag: string): string | undefined {
  const match = /\s(?:href|to)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>{]+))/i.exec(tag);
  return match ? decodeHTMLAttribute(match[1] ?? match[2] ?? match[3]) : undefined;
}
