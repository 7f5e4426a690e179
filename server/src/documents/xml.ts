import { SaxesParser } from 'saxes';
import { message } from '../text/message';
import type { Language, Span } from '../text/types';
import { decode, encodingNamed, type Decoded } from './encoding';
import { FormatError } from './formatError';

/** A Word file with tables in text boxes needs about fifty levels. */
const DEEPEST = 200;

export interface XmlElement {
  /** Without any namespace prefix. */
  readonly name: string;
  /** With its colon, or empty. */
  readonly prefix: string;
  readonly attributes: Readonly<Partial<Record<string, string>>>;
  /** Where its opening tag is in the text. */
  readonly tag: Span;
}

/** Each call gets the open elements, the innermost last. */
export interface XmlHandlers {
  open?(path: readonly XmlElement[]): void;
  text?(text: string, path: readonly XmlElement[]): void;
  /** `end` is just after the element. */
  close?(path: readonly XmlElement[], end: number): void;
}

/** The name in the XML declaration, or '' if there is none. */
export function declaredEncoding(bytes: Buffer): string {
  return /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1] ?? '';
}

export function decodeXml(bytes: Buffer): Decoded {
  return decode(bytes, encodingNamed(declaredEncoding(bytes)));
}

/** Streams through a document. saxes reads no DTD, so no entity is fetched or expanded but XML's own five. */
export function readXml(text: string, handlers: XmlHandlers): void {
  const parser = new SaxesParser({ xmlns: false });
  const path: XmlElement[] = [];
  parser.on('error', (error) => {
    if (error.message.includes('undefined entity'))
      throw new FormatError(
        message('line {0} uses an entity of its own, which Duizhao does not expand', parser.line + skipped),
      );
    throw new FormatError(
      message(
        'it is not well-formed XML at line {0}: {1}',
        parser.line + skipped,
        error.message.replace(/^[\d:]+ |\.$/g, ''),
      ),
    );
  });
  parser.on('opentag', ({ name, attributes }) => {
    const [end, colon] = [lead + parser.position, name.lastIndexOf(':') + 1];
    const tag = { start: text.lastIndexOf('<', end - 1), end };
    if (path.push({ name: name.slice(colon), prefix: name.slice(0, colon), attributes, tag }) > DEEPEST)
      throw new FormatError(message('its elements are nested more than {0} deep', DEEPEST));
    handlers.open?.(path);
  });
  for (const event of ['text', 'cdata'] as const)
    parser.on(event, (content) => handlers.text?.(content, path));
  parser.on('closetag', () => {
    handlers.close?.(path, lead + parser.position);
    path.pop();
  });
  const body = text.trimStart();
  if (body === '') throw new FormatError(message('it is empty'));
  const lead = text.length - body.length;
  const skipped = text.slice(0, lead).split('\n').length - 1;
  parser.write(body).close();
}

/** The language of `xml:lang`, or of the older `lang`. */
export function languageTag({ attributes }: XmlElement): string {
  return (attributes['xml:lang'] ?? attributes.lang ?? '').trim();
}

export function languageOfTag(tag: string): Language | undefined {
  const primary = tag.toLowerCase().split(/[-_]/)[0];
  return /^eng?$/.test(primary) ? 'en' : /^(?:zho?|chi|cmn)$/.test(primary) ? 'zh' : undefined;
}

/** What XML 1.0 cannot hold, even escaped. */
export const NOT_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Each different character once, as `U+000B`. */
export function codePointNames(characters: readonly string[]): string[] {
  return Array.from(
    new Set(characters),
    (character) => `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`,
  );
}

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Safe in the content and the double-quoted attributes of XML and HTML. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ESCAPES[character]);
}
