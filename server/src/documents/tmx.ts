// A TMX memory as a job. Where it has Chinese in both scripts, the commoner is shown and the other left as it is.
import { best, groupBy } from '../text/collections';
import { message } from '../text/message';
import { bySide, otherLanguage, type Language, type Sides } from '../text/types';
import type { Container } from './containers/container';
import { editable, type EditableUnit, type Parsed } from './containers/editable';
import { readInline } from './containers/inlineXml';
import { showSegments, textOf } from './containers/segments';
import {
  childrenOf,
  indentOf,
  readTrees,
  settingAttributes,
  settingContent,
  textIn,
  writeAttributes,
  xmlSpelling,
  type XmlNode,
} from './containers/xmlTree';
import { FormatError, LanguageError } from './formatError';
import { inserting, type Replacement } from './replacements';
import { tagsByScript } from './scriptTags';
import { declaredEncoding, decodeXml, languageOfTag, languageTag, type XmlElement } from './xml';

interface Variant {
  readonly node: XmlNode;
  readonly segment: XmlNode;
  /** In lower case. */
  readonly tag: string;
}

interface Entry {
  readonly node: XmlNode;
  readonly variants: readonly Variant[];
  readonly source?: Language;
}

export function verifyRoot({ name }: XmlElement): void {
  if (name !== 'tmx') throw new FormatError(message('it is not a TMX file: its root element is <{0}>', name));
}

function readEntries(text: string, take: (entry: Entry) => void): void {
  let usualSource = '';
  readTrees(text, {
    isRoot(path) {
      verifyRoot(path[0]);
      const { name, attributes } = path[path.length - 1];
      if (name === 'header') usualSource = attributes.srclang ?? '';
      return name === 'tu';
    },
    tree(node) {
      const variants = childrenOf(node, 'tuv').flatMap((variant) =>
        childrenOf(variant, 'seg')
          .slice(0, 1)
          .map((segment) => ({ node: variant, segment, tag: languageTag(variant).toLowerCase() })),
      );
      take({ node, variants, source: languageOfTag(node.attributes.srclang ?? usualSource) });
    },
  });
}

/** The refusal of a file that has only these language tags. */
export function otherLanguages(tags: Iterable<string>): FormatError {
  const languages = [...new Set(tags)].sort().slice(0, 30);
  return languages.length === 0
    ? new FormatError(message('it has no translation units'))
    : new LanguageError(
        message('it has no English–Chinese units; its languages are {0}', languages.join(', ')),
      );
}

/** A unit at a time, since a memory may be many times the size of a job. */
const readAll: Container['readAll'] = (bytes) => {
  const { text } = decodeXml(bytes);
  const units: (Sides<string> & { id: string })[] = [];
  const tags = new Set<string>();
  let count = 0;
  readEntries(text, ({ node, variants }) => {
    const id = node.attributes.tuid ?? String(count + 1);
    count++;
    for (const variant of variants) tags.add(languageTag(variant.node));
    const { en, zh } = bySide((language) =>
      variants
        .filter(({ tag }) => languageOfTag(tag) === language)
        .map(({ segment }) => readInline(text, segment, false).pieces),
    );
    for (const pieces of en.length ? zh : []) {
      const { source, target } = showSegments({ source: en[0], target: pieces }, (prose) => prose);
      units.push({ id, en: source, zh: target });
    }
  });
  if (units.length === 0) throw otherLanguages(tags);
  return units;
};

/** The tags under which a language is shown, the commonest first. */
function shownTags(variants: readonly Variant[], language: Language): string[] {
  const byTag = groupBy(
    variants.filter(({ tag }) => languageOfTag(tag) === language),
    ({ tag }) => tag,
  );
  const count = (tags: readonly string[]): number =>
    tags.reduce((total, tag) => total + (byTag.get(tag)?.length ?? 0), 0);
  if (language === 'en') return [...byTag.keys()].sort((a, b) => count([b]) - count([a]));
  const texts = [...byTag.values()].flat().map(({ tag, segment }) => ({ tag, text: textIn(segment) }));
  return best(Object.values(tagsByScript(texts)), count) ?? [];
}

function editing(
  text: string,
  unit: XmlNode,
  original: Variant,
  own: Variant | undefined,
  model: Variant,
): EditableUnit['edit'] {
  return ({ content, now }): Replacement[] => {
    const changedate = now.toISOString().replace(/[-:]|\.\d+/g, '');
    if (own)
      return [
        ...(unit.attributes.changedate
          ? settingAttributes(text, unit, { changedate, changeid: undefined })
          : []),
        ...settingAttributes(text, own.node, { changedate, changeid: undefined }),
        settingContent(own.segment, readInline(text, own.segment, true).pad(content)),
      ];
    const { node } = original;
    const name = node.attributes['xml:lang'] === undefined ? 'lang' : 'xml:lang';
    const attributes = writeAttributes({ [name]: languageTag(model.node), creationdate: changedate });
    const { prefix } = node;
    const added = `<${prefix}tuv${attributes}><${prefix}seg>${content}</${prefix}seg></${prefix}tuv>`;
    return content ? [inserting(node.end, indentOf(text, node) + added)] : [];
  };
}

function parse(bytes: Buffer): Parsed {
  const decoded = decodeXml(bytes);
  const { text } = decoded;
  const entries: Entry[] = [];
  readEntries(text, (entry) => entries.push(entry));
  const variants = entries.flatMap((entry) => entry.variants);
  const tags = bySide((language) => shownTags(variants, language));
  const from = bySide((language) => entries.filter(({ source }) => source === language).length);
  const source = from.zh > from.en ? 'zh' : 'en';
  const target = otherLanguage(source);
  const model = variants.find(({ tag }) => tag === tags[target][0]);
  if (!model || tags[source].length === 0)
    throw otherLanguages(variants.map(({ node }) => languageTag(node)));
  const units = entries.flatMap((entry, at): EditableUnit[] => {
    const shown = bySide((side) =>
      tags[side].flatMap((tag) => entry.variants.filter((each) => each.tag === tag)).at(0),
    );
    const [original, own] = [shown[source], shown[target]];
    const pieces = bySide((side) => readInline(text, shown[side]?.segment, false).pieces);
    if (!original || textOf(pieces[source]).trim() === '') return [];
    return [
      {
        facts: { id: entry.node.attributes.tuid ?? String(at + 1) },
        source: pieces[source],
        target: pieces[target],
        places: { source: original.segment.content, target: (own ?? original).segment.content },
        edit: editing(text, entry.node, original, own, model),
      },
    ];
  });
  const left = variants.filter(({ tag }) => languageOfTag(tag) === 'zh' && !tags.zh.includes(tag)).length;
  const notices = left ? [message('units in the other Chinese script are left out: {0}', left)] : [];
  return { decoded, source, units, notices, spell: xmlSpelling(decoded, declaredEncoding(bytes)) };
}

export const tmx: Container = { extensions: ['.tmx'], isOftenReference: true, readAll, ...editable(parse) };
