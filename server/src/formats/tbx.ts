// TBX 2 (martif, termEntry, langSet, tig) and TBX 3 (tbx, conceptEntry, langSec, termSec), in either style.
import type { TermEntry } from '../lexicon/glossary';
import { collapse } from '../text/characters';
import { message } from '../text/message';
import { bySide, LANGUAGES, type Language, type Sides } from '../text/types';
import { encodeLike } from './encoding';
import { FormatError } from './formatError';
import { decodeXml, escapeMarkup, languageOfTag, languageTag, readXml } from './xml';

const ENTRY = /^(?:termEntry|conceptEntry)$/;
const LANGUAGE = /^(?:langSet|langSec)$/;
const TERM_GROUP = /^(?:tig|ntig|termSec)$/;
const STATUS = /^(?:administrativeStatus|normativeAuthorization|usageStatus|termStatus)$/;
const FORBIDDEN = /deprecated|superseded|notRecommended|obsolete|forbidden/i;

interface Term {
  readonly language: Language;
  text: string;
  status: string;
}

function read(text: string): { entries: TermEntry[]; root: string; tags: Set<string> } {
  const entries: TermEntry[] = [];
  const tags = new Set<string>();
  let terms: Term[] = [];
  let term: Term | undefined;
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
  return { entries, root, tags };
}

export function readTbx(bytes: Buffer): TermEntry[] {
  const { entries, tags } = read(decodeXml(bytes).text);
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
  const decoded = decodeXml(bytes);
  const { text } = decoded;
  const { root, tags } = read(text);
  const end = [...text.matchAll(/[ \t]*<\/body>/g)].at(-1);
  if (!end) throw new FormatError(message('it has no <body> to add an entry to'));
  const [entry, section, group] =
    root === 'martif' ? ['termEntry', 'langSet', 'tig'] : ['conceptEntry', 'langSec', 'termSec'];
  let number = 1;
  while (text.includes(`"duizhao-${number}"`)) number++;
  const sections = LANGUAGES.map((language) => {
    const tag = [...tags].find((each) => languageOfTag(each) === language) ?? language;
    return `<${section} xml:lang="${escapeMarkup(tag)}"><${group}><term>${escapeMarkup(pair[language])}</term></${group}></${section}>`;
  });
  const indent = new RegExp(`^([ \\t]*)<${entry}`, 'm').exec(text)?.[1] ?? '';
  const added = `${indent}<${entry} id="duizhao-${number}">${sections.join('')}</${entry}>${text.includes('\r\n') ? '\r\n' : '\n'}`;
  return encodeLike(text.slice(0, end.index) + added + text.slice(end.index), decoded);
}
