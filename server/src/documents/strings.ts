// What files of interface strings share: keys, plural forms and ICU messages.
import { parse as parseMessage } from '@formatjs/icu-messageformat-parser';
import { message, type Message } from '../text/message';
import type { Span } from '../text/types';
import type { Format, Slip, Unit, UnitFacts } from './format';
import { ICU_CHOICE } from './pluralBranches';
import { labelSyntaxAt, asSections, keepingLast, proseAt, type Spelling } from './unitProse';

export interface StringLeaf {
  readonly path: readonly string[];
  /** Within its quotes. */
  readonly span: Span;
  readonly spellings: readonly Spelling[];
  readonly spell: (prose: string) => string[];
}

export interface StringSyntax extends Pick<Format, 'extensions' | 'mode'> {
  /** The leaves are in the order of the file. */
  parse(text: string): { leaves: StringLeaf[]; slip?: Slip };
}

const LOCALE = /^(?:en|zh)(?:[-_]\w{2,4}){0,2}$/i;
/** Notes for the translator, and what ARB files and JSON schemas keep beside the strings. */
const NOT_A_STRING = /^(?:@|\$schema$|_+comments?$|\/\/)/;
/** i18next joins a form to its key with an underscore, and Rails makes it a key below. */
const PLURAL_FORM = /[._](zero|one|two|few|many|other|plural)$/;

function flawOf(text: string): Message | undefined {
  if (!ICU_CHOICE.test(text)) return undefined;
  try {
    parseMessage(text, { ignoreTag: true });
    return undefined;
  } catch (error) {
    return (error as Error).message === 'MISSING_OTHER_CLAUSE'
      ? message('This choice of forms has no branch “other”, which ICU requires.')
      : message('This choice of forms is not valid ICU; look at its braces.');
  }
}

/** The leaves that are to be translated, without the locale that Rails puts at the root. */
function translatable(leaves: readonly StringLeaf[]): StringLeaf[] {
  const hasRoot = leaves.every(
    ({ path }) => path.length > 1 && path[0] === leaves[0].path[0] && LOCALE.test(path[0]),
  );
  const parentOf = ({ path }: StringLeaf): string => path.slice(0, -1).join('\0');
  // The strings of a browser extension, or of FormatJS, each have a description beside them.
  const isMessage = ({ path }: StringLeaf): boolean =>
    path.length === 2 && /^(?:message|defaultMessage)$/.test(path[1]);
  const described = new Set(leaves.filter(isMessage).map(parentOf));
  const isDescribed = leaves.every(({ path }) => described.has(path[0]));
  return leaves
    .filter((leaf) => (isDescribed ? isMessage(leaf) : !leaf.path.some((key) => NOT_A_STRING.test(key))))
    .map((leaf) => (hasRoot ? { ...leaf, path: leaf.path.slice(1) } : leaf));
}

/** A list whose items each have an id and a text. */
function byOwnIds(text: string, leaves: readonly StringLeaf[]): StringLeaf[] | undefined {
  const named = (name: RegExp): StringLeaf[] =>
    leaves.filter(({ path }) => path.length === 2 && /^\d+$/.test(path[0]) && name.test(path[1]));
  const ids = new Map(
    named(/^(?:id|key)$/).map(({ path, span }) => [path[0], text.slice(span.start, span.end)]),
  );
  const texts = named(/^(?:defaultMessage|message|translation|text|value)$/);
  if (texts.length === 0 || texts.length !== ids.size) return undefined;
  return texts.map((leaf) => ({ ...leaf, path: [ids.get(leaf.path[0]) ?? leaf.path[0]] }));
}

/** Chinese has one form, which may be written as `other` or as the bare key. */
function pluralFacts(
  id: string,
  ids: ReadonlySet<string>,
): Pick<UnitFacts, 'keys' | 'isSpareForm' | 'isOfOne'> {
  const form = PLURAL_FORM.exec(id);
  if (!form) return ids.has(`${id}_plural`) ? { keys: [id, `${id}_0`] } : {};
  const stem = id.slice(0, form.index);
  if (form[1] === 'other') return { keys: [id, stem] };
  return {
    isOfOne: form[1] === 'one' || undefined,
    isSpareForm: form[1] === 'plural' || ids.has(`${stem}${id[form.index]}other`) || undefined,
  };
}

function unitsOf(text: string, all: readonly StringLeaf[]): Unit[] {
  const leaves = byOwnIds(text, all) ?? translatable(all);
  const ids = leaves.map(({ path }) => path.join('.'));
  const known = new Set(ids);
  return leaves.map(({ span, spellings, spell }, at) => {
    const [string, syntax] = [proseAt(text, span, spellings), labelSyntaxAt(text, span)];
    const prose = syntax.length > 0 ? proseAt(text, span, [...spellings, ...syntax]) : string;
    return {
      start: prose.start,
      text: prose.text,
      markup: prose.markup,
      kind: 'paragraph',
      spell,
      facts: { id: ids[at], ...pluralFacts(ids[at], known), flaw: flawOf(string.text) },
    };
  });
}

export function stringFormat(syntax: StringSyntax): Format {
  const parsed = keepingLast((text) => {
    const { leaves, slip } = syntax.parse(text);
    return { sections: asSections(unitsOf(text, leaves)), slip };
  });
  return {
    extensions: syntax.extensions,
    mode: syntax.mode,
    hasMarkup: true,
    isOftenAlone: true,
    reach: Infinity,
    pairing: 'key',
    read: (text) => parsed(text).sections,
    slipIn: (text) => parsed(text).slip,
  };
}
