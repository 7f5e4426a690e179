// The things of a passage that a translation must keep, each with what it is known by.
import type { Bead } from '../../align/bead';
import { clamp } from '../../text/collections';
import { shift } from '../../text/spans';
import type { Language } from '../../text/types';
import { verbatimKindOf, type VerbatimKind } from '../../text/verbatim';
import { placeOf, wordBeside } from '../places';
import type { Place } from '../types';

export interface Item {
  readonly kind: VerbatimKind | 'link';
  readonly place: Place;
  /** As it is written; for a link, its address. */
  readonly text: string;
  /** Equal for two ways of writing one thing: `%s` as the second argument, and `%2$s`. */
  readonly key: string;
  /** It takes the next argument, so its place among its kind matters. */
  readonly isPositional?: boolean;
}

/** The attributes whose values are prose. */
const PROSE_ATTRIBUTE = / (title|alt|placeholder|label|aria-label)=(?:"[^"]*"|'[^']*')/g;

/** A role's title is prose, and its target is not: :ref:`the guide <setup>`. */
function codeKey(text: string): string {
  const [, role, content] = /^([^`]*)`+(.*?)`+$/s.exec(text) ?? ['', '', text];
  const target = /<([^<>]+)>$/.exec(content)?.[1];
  const isTitled = target !== undefined && (role !== '' || /^(?:https?:|#)/.test(target));
  const code = (isTitled ? target : content).trim();
  return /^:(?:dfn|abbr|guilabel|menuselection):$/.test(role)
    ? role
    : role
      ? code.replace(/^[~!]/, '').toLowerCase()
      : code;
}

export function itemsOf(bead: Bead, language: Language): Item[] {
  const next = { printf: 1, template: 0 };
  return bead[language].tokens.flatMap(({ tag, norm }, at): Item[] => {
    if (tag !== 'verbatim') return [];
    const place = placeOf(language, bead[language].spanOf(at));
    const text = bead[language].quote(place);
    const item = { kind: verbatimKindOf(norm), place, text };
    if (item.kind === 'printf' && /^%[^(]/.test(text) && !/^%\d(?:\$|$)/.test(text))
      return [{ ...item, key: `%${next.printf++}$${text.slice(1)}`, isPositional: true }];
    if (/^\{(?:[:!].*)?\}$/.test(text))
      return [{ ...item, key: `{${next.template++}${text.slice(1)}`, isPositional: true }];
    // Chinese has no plural, so a choice may rightly become its bare argument.
    if (item.kind === 'choice') return [{ ...item, key: `${text.split(',')[0].replaceAll(' ', '')}}` }];
    if (item.kind === 'code') return [{ ...item, key: codeKey(text) }];
    const key =
      item.kind === 'tag'
        ? text.replace(PROSE_ATTRIBUTE, ' $1').replace(/ ?\/?>$/, '>')
        : text.replaceAll(' ', '');
    return [{ ...item, key }];
  });
}

/** The addresses of the links, each at the words that it is linked from. */
export function linksOf(bead: Bead, language: Language): Item[] {
  const passage = bead[language];
  return passage.sentences.flatMap(({ text, markup }, sentence) =>
    markup.flatMap(({ start, link }): Item[] => {
      if (!link?.length) return [];
      const words = { start: clamp(start - link.length, 0, text.length), end: Math.min(start, text.length) };
      const place = placeOf(language, shift(words, passage.startOf(sentence)));
      return [{ kind: 'link', place, text: link.target, key: link.target }];
    }),
  );
}

/** The first closing tag that closes nothing, or not the tag that was opened last. */
export function misplacedTag(items: readonly Item[]): Item | undefined {
  const tags = items.filter(({ kind }) => kind === 'tag');
  const nameOf = ({ text }: Item): string => /[\w-]+/.exec(text)?.[0] ?? '';
  const closed = new Set(tags.filter(({ text }) => text[1] === '/').map(nameOf));
  const open: string[] = [];
  return tags.find((tag) => {
    if (tag.text[1] === '/') return open.pop() !== nameOf(tag);
    if (closed.has(nameOf(tag))) open.push(nameOf(tag));
    return false;
  });
}

/** The HTML tags amid Markdown, which are markup and no tokens. Each is placed at the word beside it. */
export function inlineTagsOf(bead: Bead, language: Language): Item[] {
  return bead[language].sentences.flatMap(({ markup }, sentence) =>
    markup.flatMap(({ start, written }) =>
      Array.from(written.matchAll(/<(\/?[a-z]+)\b[^<>]*>/g), ([tag, name]): Item => {
        const place = wordBeside(bead, language, sentence, start, name.startsWith('/'));
        return { kind: 'tag', place, text: tag, key: name };
      }),
    ),
  );
}
