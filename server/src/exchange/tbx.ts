// TBX 2 (martif, termEntry, langSet, tig) and TBX 3 (tbx, conceptEntry, langSec, termSec), in either style,
// and the older TBX-Min, whose root is <TBX>.
import { canHold, encodeLike, type Decoded } from '../documents/encoding';
import { FormatError } from '../documents/formatError';
import {
  declaredEncoding,
  decodeXml,
  escapeMarkup,
  languageOfTag,
  languageTag,
  NOT_XML,
  readXml,
} from '../documents/xml';
import type { TermEntry } from '../lexicon/glossary';
import { collapse } from '../text/characters';
import { message } from '../text/message';
import { bySide, LANGUAGES, type Language, type Sides } from '../text/types';

const ENTRY = /^(?:termEntry|conceptEntry|entry)$/;
const LANGUAGE = /^(?:langSet|langSec|langGroup)$/;
const TERM_GROUP = /^(?:tig|ntig|termSec|termGroup)$/;
const STATUS = /^(?:administrativeStatus|normativeAuthorization|usageStatus|termStatus)$/;
const FORBIDDEN = /deprecated|superseded|notRecommended|obsolete|forbidden/i;

const NEW_FILE = `<?xml version="1.0" encoding="UTF-8"?>
<tbx type="TBX-Basic" style="dca" xml:lang="en" xmlns="urn:iso:std:iso:30042:ed-2">
<tbxHeader><fileDesc><sourceDesc><p>Duizhao</p></sourceDesc></fileDesc></tbxHeader>
<text><body>
</body></text>
</tbx>
`;

/** The names of the elements for an entry, one of its languages, and a term with its details. */
type Nesting = readonly [entry: string, section: string, group: string];

interface Termbase {
  readonly entries: TermEntry[];
  readonly tags: Set<string>;
  /** As the file's own entries have it, or else as its root element implies. */
  readonly nesting: Nesting;
}

interface Term {
  readonly language: Language;
  text: string;
  status: string;
}

function read(text: string): Termbase {
  const entries: TermEntry[] = [];
  const tags = new Set<string>();
  let terms: Term[] = [];
  let term: Term | undefined;
  let nesting: Nesting | undefined;
  let [note, root, content] = ['', '', ''];
  readXml(text, {
    open(path) {
      const { name } = path[path.length - 1];
      root = path[0].name;
      if (!/^(?:martif|tbx)$/i.test(root))
        throw new FormatError(message('it is not a TBX file: its root element is <{0}>', root));
      if (name !== 'hi') content = '';
      if (ENTRY.test(name)) [terms, note] = [[], ''];
      if (!TERM_GROUP.test(name)) return;
      const section = path.findLast((element) => LANGUAGE.test(element.name));
      const entry = path.findLast((element) => ENTRY.test(element.name));
      // An <ntig> needs more inside it than a term, and a <tig> may stand beside it.
      if (entry && section) nesting ??= [entry.name, section.name, name.replace('ntig', 'tig')];
      const tag = section ? languageTag(section) : '';
      const language = languageOfTag(tag);
      tags.add(tag);
      term = language && { language, text: '', status: '' };
      if (term) terms.push(term);
    },
    text(piece) {
      content += piece;
    },
    close(path) {
      const { name, attributes } = path[path.length - 1];
      const kind = attributes.type ?? name;
      if (name === 'term' && term) term.text = collapse(content);
      else if (STATUS.test(kind) && term) term.status = content;
      else if (kind === 'definition' || name === 'note') note ||= collapse(content);
      else if (TERM_GROUP.test(name)) term = undefined;
      else if (ENTRY.test(name)) {
        const ordered = terms
          .filter((each) => each.text)
          .sort((a, b) => Number(/preferred/i.test(b.status)) - Number(/preferred/i.test(a.status)));
        const pick = (isForbidden: boolean): Sides<string[]> =>
          bySide((language) =>
            ordered
              .filter((each) => each.language === language && FORBIDDEN.test(each.status) === isForbidden)
              .map((each) => each.text),
          );
        if (LANGUAGES.every((language) => ordered.some((each) => each.language === language)))
          entries.push({ ...pick(false), forbidden: pick(true), note: note || undefined });
      }
    },
  });
  nesting ??= root === 'tbx' ? ['conceptEntry', 'langSec', 'termSec'] : ['termEntry', 'langSet', 'tig'];
  return { entries, tags, nesting };
}

/** An empty file stands for a termbase with no entries. */
function decodeOrStart(bytes: Buffer): Decoded {
  const decoded = decodeXml(bytes);
  return decoded.text.trim() === '' ? { text: NEW_FILE, encoding: 'utf8', hasMark: false } : decoded;
}

export function readTbx(bytes: Buffer): TermEntry[] {
  const { entries, tags } = read(decodeOrStart(bytes).text);
  if (entries.length > 0 || tags.size === 0) return entries;
  throw new FormatError(
    message(
      'it has no English–Chinese entries; its languages are {0}',
      [...tags].sort().slice(0, 30).join(', '),
    ),
  );
}

/** The file with one more entry at the end of its body, and otherwise byte for byte the same. */
export function addToTbx(bytes: Buffer, pair: Sides<string>): Buffer {
  const decoded = decodeOrStart(bytes);
  const { nesting, tags } = read(decoded.text);
  const text = decoded.text.replace(/<body\s*\/>/, '<body></body>');
  const end = [...text.matchAll(/(?<![ \t])[ \t]*<\/body>/g)].at(-1);
  if (!end) throw new FormatError(message('it has no <body> to add an entry to'));
  const [entry, section, group] = nesting;
  // A file of plain ASCII reads as UTF-8 here, but other tools will believe its declaration.
  const isMislabelled = decoded.encoding === 'utf8' && !/^(?:utf|$)/i.test(declaredEncoding(bytes));
  const spell = (character: string): string =>
    !isMislabelled && canHold(character, decoded.encoding)
      ? character
      : `&#${character.codePointAt(0) ?? 0};`;
  let number = 1;
  while (text.includes(`"duizhao-${number}"`)) number++;
  const sections = LANGUAGES.map((language) => {
    const tag = [...tags].find((each) => languageOfTag(each) === language) ?? language;
    const term = escapeMarkup(pair[language].replace(NOT_XML, '')).replace(/[^\0-\x7f]/gu, spell);
    return `<${section} xml:lang="${escapeMarkup(tag)}"><${group}><term>${term}</term></${group}></${section}>`;
  });
  const indent = new RegExp(`^([ \\t]*)<${entry}`, 'm').exec(text)?.[1] ?? '';
  const added = `${indent}<${entry} id="duizhao-${number}">${sections.join('')}</${entry}>${text.includes('\r\n') ? '\r\n' : '\n'}`;
  return encodeLike(text.slice(0, end.index) + added + text.slice(end.index), decoded);
}
