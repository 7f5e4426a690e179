// The units of an XML file as small trees that know their place, and the edits that change one.
import { message } from '../../text/message';
import type { Span } from '../../text/types';
import { canHold, type Decoded } from '../encoding';
import { FormatError } from '../formatError';
import { lineEndOf } from '../lines';
import { inserting, type Replacement } from '../replacements';
import { codePointNames, escapeMarkup, NOT_XML, readXml, type XmlElement } from '../xml';
import type { Spell } from './segments';

export interface XmlNode extends XmlElement {
  readonly children: (XmlNode | string)[];
  /** Between its tags; for `<a/>`, the empty span after it. */
  content: Span;
  end: number;
}

export interface TreeHandlers {
  /** Says of an element outside all trees whether it is the root of one. */
  isRoot(path: readonly XmlElement[]): boolean;
  /** `path` ends in the tree's own element. */
  tree(root: XmlNode, path: readonly XmlElement[]): void;
}

export function readTrees(text: string, handlers: TreeHandlers): void {
  const open: XmlNode[] = [];
  readXml(text, {
    open(path) {
      if (open.length === 0 && !handlers.isRoot(path)) return;
      // Spreading the element would take a third of the time of reading a large file.
      const { name, prefix, attributes, tag } = path[path.length - 1];
      const node = { name, prefix, attributes, tag, children: [], content: tag, end: tag.end };
      open.at(-1)?.children.push(node);
      open.push(node);
    },
    text(content) {
      const children = open.at(-1)?.children;
      const last = children?.at(-1);
      if (children && typeof last === 'string') children[children.length - 1] = last + content;
      else children?.push(content);
    },
    close(path, end) {
      const node = open.pop();
      if (!node) return;
      const start = node.tag.end;
      node.content = { start, end: end === start ? end : text.lastIndexOf('<', end - 1) };
      node.end = end;
      if (open.length === 0) handlers.tree(node, path);
    },
  });
}

export function childrenOf(node: XmlNode | undefined, name?: string): XmlNode[] {
  return (node?.children ?? []).filter(
    (child): child is XmlNode => typeof child !== 'string' && (name === undefined || child.name === name),
  );
}

export const childOf = (node: XmlNode | undefined, name: string): XmlNode | undefined =>
  childrenOf(node, name).at(0);

/** The outermost of those below a node that pass a test. */
export function findIn(node: XmlNode | undefined, test: (each: XmlNode) => boolean): XmlNode[] {
  return childrenOf(node).flatMap((child) => (test(child) ? [child] : findIn(child, test)));
}

export const textIn = ({ children }: XmlNode): string =>
  children.map((child) => (typeof child === 'string' ? child : textIn(child))).join('');

/** An attribute's name as it is written, whatever its prefix. */
export function nameOfAttribute({ attributes }: XmlElement, local: string): string | undefined {
  return Object.keys(attributes).find((name) => name === local || name.endsWith(`:${local}`));
}

export function attributeOf(element: XmlElement | undefined, local: string): string | undefined {
  const name = element && nameOfAttribute(element, local);
  return name && element.attributes[name];
}

/** Attributes to set, or for undefined to remove. */
export type Settings = Readonly<Record<string, string | undefined>>;

export const writeAttributes = (settings: Settings): string =>
  Object.entries(settings)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeMarkup(value)}"`))
    .join('');

const ATTRIBUTE = /\s+([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g;

export function settingAttributes(text: string, element: XmlElement, settings: Settings): Replacement[] {
  const { tag, attributes, prefix, name } = element;
  const edits: Replacement[] = [];
  let last = tag.start + 1 + prefix.length + name.length;
  for (const { 0: whole, 1: key, 2: quoted, index } of text.slice(tag.start, tag.end).matchAll(ATTRIBUTE)) {
    last = tag.start + index + whole.length;
    if (!Object.hasOwn(settings, key) || settings[key] === attributes[key]) continue;
    const value = settings[key];
    edits.push(
      value === undefined
        ? { start: last - whole.length, end: last, text: '' }
        : { start: last - quoted.length + 1, end: last - 1, text: escapeMarkup(value) },
    );
  }
  const added = writeAttributes(
    Object.fromEntries(Object.entries(settings).filter(([key]) => attributes[key] === undefined)),
  );
  return added ? [...edits, inserting(last, added)] : edits;
}

export function settingContent({ tag, content, end, prefix, name }: XmlNode, text: string): Replacement {
  return end === tag.end
    ? { start: end - 2, end, text: `>${text}</${prefix}${name}>` }
    : { ...content, text };
}

/** The line break and indentation before an element, for a sibling that is put after it. */
export function indentOf(text: string, { tag }: XmlElement): string {
  return /(?:\r\n|[\r\n])[ \t]*$/.exec(text.slice(Math.max(0, tag.start - 200), tag.start))?.[0] ?? '';
}

/** What the file's encoding lacks is written as a character reference. */
export function xmlSpelling({ text, encoding, hasMark }: Decoded, declared: string): Spell {
  const lineEnd = lineEndOf(text);
  const holds = (piece: string): boolean => canHold(piece, encoding) && (hasMark || canHold(piece, declared));
  const reference = (character: string): string => `&#${character.codePointAt(0) ?? 0};`;
  return (prose) => {
    const barred = prose.match(NOT_XML);
    if (barred) throw new FormatError(message('XML cannot hold {0}.', codePointNames(barred).join(', ')));
    const escaped = escapeMarkup(prose)
      .replaceAll('&quot;', '"')
      .replace(/[\r\x7f-\x9f\u2028\u2029\ufeff]/g, reference)
      .replaceAll('\n', lineEnd);
    return holds(escaped)
      ? escaped
      : escaped.replace(/[^\0-~]/gu, (each) => (holds(each) ? each : reference(each)));
  };
}
