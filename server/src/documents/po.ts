// Gettext catalogues. The libraries that read them give no positions, which writing back needs.
import { message, type Message } from '../text/message';
import type { Span } from '../text/types';
import type { Container } from './containers/container';
import { sourceLanguageOf } from './containers/direction';
import { editable, type EditableUnit, type Parsed } from './containers/editable';
import { argumentsOf, objectionToArguments } from './containers/formatStrings';
import type { Spell } from './containers/segments';
import { canHold, decode, encodingNamed, lineAt, type Decoded } from './encoding';
import type { UnitFacts } from './format';
import { FormatError } from './formatError';
import { lineEndOf } from './lines';
import type { Replacement } from './replacements';
import { scriptOfTag } from './scriptTags';

/** A keyword's strings, from the first quote to the last. */
interface Field extends Span {
  readonly text: string;
}

/** A line with its line end. */
interface CommentLine extends Span {
  readonly text: string;
}

interface Entry {
  readonly comments: CommentLine[];
  /** By keyword, such as `msgid` or `msgstr[0]`. */
  readonly fields: Map<string, Field>;
}

const ESCAPES: Partial<Record<string, string>> = {
  n: '\n',
  t: '\t',
  r: '\r',
  a: '\x07',
  b: '\b',
  f: '\f',
  v: '\v',
};
const TOKEN = /(#[^\r\n]*(?:\r\n?|\n)?)|(msg(?:ctxt|id_plural|id|str(?:\[\d+\])?))|(")|\s+/y;

function unescaped(written: string): string {
  return written.replace(
    /\\(?:([0-7]{1,3})|x([\da-f]{1,2})|(.))/gi,
    (whole, octal?: string, hex?: string, sign = '') => {
      if (octal ?? hex) return String.fromCharCode(parseInt(octal ?? hex ?? '', octal ? 8 : 16));
      return ESCAPES[sign as string] ?? (/["\\]/.test(sign as string) ? (sign as string) : whole);
    },
  );
}

/** Just after the quote that closes the string whose text starts at `start`. */
function stringEnd(text: string, start: number): number | undefined {
  for (let at = start; at < text.length && text[at] !== '\n' && text[at] !== '\r'; at++)
    if (text[at] === '"') return at + 1;
    else if (text[at] === '\\') at++;
  return undefined;
}

const formsOf = ({ fields }: Entry): Field[] =>
  [...fields].filter(([keyword]) => keyword.startsWith('msgstr')).map(([, field]) => field);

/** Obsolete entries are comments, and are left with the flags that stand before them. */
function scan(text: string): Entry[] {
  const entries: Entry[] = [];
  let entry: Entry = { comments: [], fields: new Map() };
  let keyword: string | undefined;
  let isTranslated = false;
  const broken = (at: number): FormatError =>
    new FormatError(message('line {0} is not valid in a PO file', lineAt(text, at)));
  for (let at = 0; at < text.length;) {
    TOKEN.lastIndex = at;
    const [token, comment, word, quote] = (TOKEN.exec(text) ?? []) as (string | undefined)[];
    const end = quote ? stringEnd(text, at + 1) : token && at + token.length;
    const isAwaited = keyword !== undefined && !entry.fields.has(keyword);
    if (!end || (isAwaited && (comment ?? word))) throw broken(at);
    if (isTranslated && (comment ?? word) && !word?.startsWith('msgstr')) {
      entries.push(entry);
      [entry, keyword, isTranslated] = [{ comments: [], fields: new Map() }, undefined, false];
    }
    if (comment?.startsWith('#~')) entry.comments.length = 0;
    else if (comment) entry.comments.push({ start: at, end, text: comment });
    else if (word) {
      const follows = word === 'msgctxt' || word === 'msgid' || entry.fields.has('msgid');
      if (entry.fields.has(word) || !follows) throw broken(at);
      keyword = word;
    } else if (quote) {
      if (!keyword) throw broken(at);
      const before = entry.fields.get(keyword);
      const added = unescaped(text.slice(at + 1, end - 1));
      entry.fields.set(keyword, { start: before?.start ?? at, end, text: (before?.text ?? '') + added });
      isTranslated ||= keyword.startsWith('msgstr');
    }
    at = end;
  }
  if (keyword && !(isTranslated && entry.fields.has(keyword))) throw broken(text.trimEnd().length);
  return isTranslated ? [...entries, entry] : entries;
}

const flagsIn = ({ text }: CommentLine): string[] =>
  text.startsWith('#,')
    ? text
        .slice(2)
        .split(',')
        .map((flag) => flag.trim())
    : [];

/** The flag goes, and so does the older source that the guess was made for. */
function clearingFuzzy({ comments }: Entry): Replacement[] {
  return comments.flatMap((line) => {
    const flags = flagsIn(line);
    if (!flags.includes('fuzzy') && !line.text.startsWith('#|')) return [];
    const rest = flags.filter((flag) => flag && flag !== 'fuzzy');
    return [
      { ...line, text: rest.length ? `#, ${rest.join(', ')}${/[\r\n]*$/.exec(line.text)?.[0] ?? ''}` : '' },
    ];
  });
}

/** Weblate's flag, or a developer's note. */
const STATED_LIMIT =
  /\bmax(?:imum|\.)?[- _]?(?:length|chars|characters)\s*[:=]?\s*(\d+)|\b(?:max(?:imum|\.)?|at most|no more than|limit(?:ed to)?):? (\d+) char/i;

function limitOf({ comments }: Entry): UnitFacts['limit'] {
  const notes = comments.filter(({ text }) => /^#[.,]/.test(text)).map(({ text }) => text);
  const stated = STATED_LIMIT.exec(notes.join(''));
  return stated ? { most: Number(stated[1] ?? stated[2]), of: 'characters' } : undefined;
}

/** The line breaks at its ends, which gettext requires a translation to have too, and what is between them. */
function partsOf(text: string): { lead: string; body: string; trail: string } {
  const lead = /^\n*/.exec(text)?.[0] ?? '';
  let end = text.length;
  while (end > lead.length && text[end - 1] === '\n') end--;
  return { lead, body: text.slice(lead.length, end), trail: text.slice(end) };
}

/** As gettext writes it, with a new string after each line break. */
function quoted(content: string, lineEnd: string): string {
  const lines = content.match(/(?:[^\\]|\\[^n])*(?:\\n|$)/g)?.filter(Boolean) ?? [];
  return lines.length > 1 ? ['', ...lines].map((line) => `"${line}"`).join(lineEnd) : `"${content}"`;
}

interface Catalogue {
  readonly lineEnd: string;
  /** How many plural forms its header promises. */
  readonly forms?: number;
}

function flawOf(
  original: Field,
  own: Field,
  forms: number | undefined,
  catalogue: Catalogue,
): Message | undefined {
  if (own.text === '') return undefined;
  if (forms !== undefined && forms !== (catalogue.forms ?? forms))
    return message('This entry has {0} plural forms, but the header says {1}.', forms, catalogue.forms ?? 0);
  const [source, target] = [original, own].map(({ text }) => partsOf(text));
  return !source.lead === !target.lead && !source.trail === !target.trail
    ? undefined
    : message('The source and the translation must both begin, and both end, with a line break or without.');
}

function unitsOf(entry: Entry, catalogue: Catalogue): EditableUnit[] {
  const [context, singular, plural] = ['msgctxt', 'msgid', 'msgid_plural'].map((name) =>
    entry.fields.get(name),
  );
  if (!singular?.text.trim()) return [];
  const flags = entry.comments.flatMap(flagsIn);
  const forms = formsOf(entry);
  return forms.map((own, form) => {
    // A lone form serves every number, so it answers to the plural where the singular lacks the count.
    const standsForAll = (form > 0 || forms.length === 1) && plural !== undefined;
    const isAlike =
      forms.length === 1 && argumentsOf(singular.text).join() === argumentsOf(plural?.text ?? '').join();
    const original = standsForAll && !isAlike ? plural : singular;
    const { lead, body, trail } = partsOf(original.text);
    const breaks = [lead, trail].map((each) => '\\n'.repeat(each.length));
    const id =
      (context ? `${context.text}|` : '') + singular.text.trim() + (forms.length > 1 ? `[${form}]` : '');
    return {
      facts: {
        id,
        isOfOne: (plural && !standsForAll) || undefined,
        limit: limitOf(entry),
        flaw: flawOf(original, own, plural && forms.length, catalogue),
      },
      source: [body],
      target: [partsOf(own.text).body],
      places: { source: original, target: own },
      isDraft: own.text !== '' && flags.includes('fuzzy'),
      objectionTo: (line) =>
        objectionToArguments(flags, body, line, plural && !standsForAll ? plural.text : undefined),
      edit({ content }) {
        const inner = content.replace(/^(?:\\n)+/, '').replace(/(?<!\\)((?:\\\\)*)(?:\\n)+$/, '$1');
        const text = quoted(inner && breaks.join(inner), catalogue.lineEnd);
        return [...clearingFuzzy(entry), { start: own.start, end: own.end, text }];
      },
    };
  });
}

function spelling({ encoding }: Decoded, charset: string): Spell {
  const signs = new Map(Object.entries(ESCAPES).map(([sign, character]) => [character, sign]));
  return (text) => {
    if (!canHold(text, encoding) || !canHold(text, charset))
      throw new FormatError(
        message(
          'Its encoding, {0}, cannot hold this text. Convert it with msgconv -t UTF-8.',
          charset || encoding,
        ),
      );
    return text.replace(/["\\]|[^ -\uffff]/g, (character) => {
      const sign = /["\\]/.test(character) ? character : signs.get(character);
      return `\\${sign ?? character.charCodeAt(0).toString(8).padStart(3, '0')}`;
    });
  };
}

function parse(bytes: Buffer): Parsed {
  const charset =
    /Content-Type:[^\r\n]*?charset=([\w-]+)/i.exec(bytes.toString('latin1', 0, 1 << 16))?.[1] ?? '';
  // Decoded first, since the second byte of a character in Big5 or GBK may be a backslash.
  const decoded = decode(bytes, encodingNamed(charset));
  const isAscii = bytes.every((byte) => byte < 0x80);
  // A catalogue with no translation yet reads as UTF-8, whatever it declares.
  const own = isAscii ? { ...decoded, encoding: encodingNamed(charset) ?? decoded.encoding } : decoded;
  const entries = scan(decoded.text);
  if (entries.length === 0) throw new FormatError(message('it has no translation units'));
  const header = entries.find(({ fields }) => fields.get('msgid')?.text === '' && !fields.has('msgctxt'));
  const stated = (pattern: RegExp): string | undefined =>
    pattern.exec(header?.fields.get('msgstr')?.text ?? '')?.[1];
  const forms = stated(/^Plural-Forms:.*?nplurals\s*=\s*(\d+)/im);
  const catalogue = {
    lineEnd: lineEndOf(decoded.text),
    forms: forms ? Number(forms) : undefined,
  };
  const units = entries.flatMap((entry) => unitsOf(entry, catalogue));
  // Old catalogues name their language in words, which the text must then bear out.
  const [source, target] = [
    /^X-Source-Language: *([a-z]{2,3}(?:[-_@]\w+)*) *$/m,
    /^Language: *([a-z]{2,3}(?:[-_@.][\w-]+)*) *$/m,
  ].map((pattern) => stated(pattern) ?? '');
  return {
    decoded: own,
    source: sourceLanguageOf({ source, target }, units),
    script: scriptOfTag(target),
    units,
    spell: spelling(own, charset),
  };
}

export const po: Container = { extensions: ['.po'], ...editable(parse) };
