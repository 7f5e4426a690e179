// XLIFF 1.x and 2.x, with what Trados, memoQ and Phrase add to them.
import { groupBy } from '../text/collections';
import { message } from '../text/message';
import type { Span } from '../text/types';
import type { Container } from './containers/container';
import { mayBeOurs, otherLanguages, sourceLanguageOf, type Tags } from './containers/direction';
import { editable, type EditableUnit, type Parsed } from './containers/editable';
import { readInline } from './containers/inlineXml';
import { withPhraseCodes } from './containers/phraseCodes';
import { textOf, type Piece } from './containers/segments';
import {
  attributeOf,
  childOf,
  childrenOf,
  findIn,
  indentOf,
  nameOfAttribute,
  readTrees,
  settingAttributes,
  settingContent,
  writeAttributes,
  xmlSpelling,
  type Settings,
  type XmlNode,
} from './containers/xmlTree';
import type { UnitFacts } from './format';
import { FormatError } from './formatError';
import { inserting, replaced, type Replacement } from './replacements';
import { scriptOfTag } from './scriptTags';
import { declaredEncoding, decodeXml, languageTag, type XmlElement } from './xml';

/** A unit's element, with all that it stands in. */
interface Context {
  readonly text: string;
  readonly unit: XmlNode;
  readonly path: readonly XmlElement[];
}

interface Segment {
  readonly id: string;
  readonly source: XmlNode;
  readonly target?: XmlNode;
  /** The element that has its state. */
  readonly holder?: XmlElement;
  readonly limit: UnitFacts['limit'];
  edit(content: string): Replacement[];
}

const inherited = ({ path }: Context, name: string): string | undefined =>
  path.findLast(({ attributes }) => attributes[name] !== undefined)?.attributes[name];

const isLocked = (element: XmlElement | undefined): boolean =>
  /^(?:true|yes|1|locked)$/i.test(attributeOf(element, 'locked') ?? '');

function limitOf(stated: string | undefined, of: 'characters' | 'bytes'): UnitFacts['limit'] {
  // XLIFF 2 may give the least and the most.
  const most = Number(stated?.split(',').at(-1));
  return most > 0 ? { most, of } : undefined;
}

/** Trados, memoQ and Phrase keep a state of their own. */
function settingToolState(
  { text, unit }: Context,
  holder: XmlElement | undefined,
  content: string,
): Replacement[] {
  const status = nameOfAttribute(unit, 'status');
  const onUnit: Settings = {
    ...(unit.attributes.approved === 'yes' && { approved: 'no' }),
    ...(status?.startsWith('mq:') && { [status]: content ? 'ManuallyConfirmed' : 'NotStarted' }),
    ...(unit.attributes['m:confirmed'] !== undefined && { 'm:confirmed': '0' }),
  };
  const match = { percent: undefined, 'origin-system': undefined, 'text-match': undefined };
  const onSegment = { conf: content ? 'Translated' : undefined, origin: 'interactive', ...match };
  return [
    ...settingAttributes(text, unit, onUnit),
    ...(holder?.name === 'seg' ? settingAttributes(text, holder, onSegment) : []),
  ];
}

/** A `<target>` that version 1 lacks, or that has none of the source's segments. Its units fill it together. */
interface NewTarget extends Replacement {
  /** The segments of the source, with their place in `text`. */
  readonly slots: Readonly<Partial<Record<string, Span>>>;
  readonly mid: string;
  readonly content: string;
}

const isNewTarget = (edit: Replacement): edit is NewTarget => 'slots' in edit;

function combine(edits: readonly Replacement[]): Replacement[] {
  const fillings = groupBy(edits.filter(isNewTarget), ({ start }) => start);
  const filled = Array.from(fillings.values(), (all) => {
    const contents = all.flatMap(({ slots, mid, content }) =>
      slots[mid] ? [{ ...slots[mid], text: content }] : [],
    );
    return { ...all[0], text: replaced(all[0].text, contents) };
  });
  return [...edits.filter((edit) => !isNewTarget(edit)), ...filled];
}

/** The segmented source with its segments emptied, in the place of the NUL that `around` has for its content. */
function frameOf(
  text: string,
  segmented: XmlNode,
  marks: readonly XmlNode[],
  around: Replacement,
): Omit<NewTarget, 'mid' | 'content'> {
  const [opening, closing] = around.text.split('\0');
  const slots: Record<string, Span> = {};
  let [frame, at] = [opening, segmented.content.start];
  for (const mark of marks) {
    frame += text.slice(at, mark.content.start);
    slots[mark.attributes.mid ?? ''] = { start: frame.length, end: frame.length };
    at = mark.content.end;
  }
  return { ...around, text: frame + text.slice(at, segmented.content.end) + closing, slots };
}

function segmentsOfVersion1(context: Context): Segment[] {
  const { text, unit } = context;
  const [source, segmented, target] = ['source', 'seg-source', 'target'].map((name) => childOf(unit, name));
  if (!source) return [];
  const id = unit.attributes.id ?? unit.attributes.resname ?? '';
  const sizeUnit = inherited(context, 'size-unit');
  const limit =
    limitOf(attributeOf(unit, 'maxlengthchars'), 'characters') ??
    limitOf(sizeUnit === 'char' ? inherited(context, 'maxwidth') : undefined, 'characters') ??
    limitOf(inherited(context, sizeUnit === 'byte' ? 'maxwidth' : 'maxbytes'), 'bytes');
  const marksIn = (node: XmlNode | undefined): XmlNode[] =>
    findIn(node, ({ name, attributes }) => name === 'mrk' && attributes.mtype === 'seg');
  const [marks, translated] = [segmented, target].map(marksIn);
  const states = childrenOf(childOf(unit, 'seg-defs'), 'seg');
  const stateFor = (isEmptied: boolean): Settings =>
    states.length > 0 || unit.attributes['mq:status'] !== undefined
      ? {}
      : { state: isEmptied ? 'needs-translation' : 'translated', 'state-qualifier': undefined };
  const settingTarget = (content: string): Replacement => {
    if (target) return settingContent(target, content);
    const [last, name] = [segmented ?? source, `${source.prefix}target`];
    const attributes = writeAttributes({ 'xml:space': source.attributes['xml:space'], ...stateFor(false) });
    return inserting(last.end, `${indentOf(text, last)}<${name}${attributes}>${content}</${name}>`);
  };
  const settingState = (holder: XmlElement | undefined, content: string, isWhole: boolean): Replacement[] => [
    ...(target ? settingAttributes(text, target, stateFor(isWhole && !content)) : []),
    ...settingToolState(context, holder, content),
  ];
  const hasOwnText = translated.length === 0 && textOf(readInline(text, target, true).pieces).trim() !== '';
  if (!segmented || marks.length === 0 || hasOwnText) {
    const edit = (content: string): Replacement[] => [
      ...settingState(states.at(0), content, true),
      settingTarget(content),
    ];
    return [{ id, source, target, holder: states.at(0), limit, edit }];
  }
  const wanted = marks.filter(({ attributes }) => attributes.translate !== 'no');
  return wanted.map((mark) => {
    const { mid = '' } = mark.attributes;
    const own = translated.find(({ attributes }) => attributes.mid === mid);
    // Trados writes the space in the id of a split segment as an escape.
    const holder = states.find(({ attributes }) => attributes.id === mid.replaceAll('_x0020_', ' '));
    const writing = (content: string): Replacement => {
      if (own) return settingContent(own, content);
      if (translated.length === 0) {
        const filling: NewTarget = { ...frameOf(text, segmented, marks, settingTarget('\0')), mid, content };
        return filling;
      }
      const earlier = new Set(marks.slice(0, marks.indexOf(mark)).map(({ attributes }) => attributes.mid));
      const place = translated.findLast(({ attributes }) => earlier.has(attributes.mid))?.end;
      const [opening, closing] = [
        text.slice(mark.tag.start, mark.tag.end),
        text.slice(mark.content.end, mark.end),
      ];
      return inserting(place ?? translated[0].tag.start, opening + content + closing);
    };
    const edit = (content: string): Replacement[] => [
      ...settingState(holder, content, wanted.length === 1),
      writing(content),
    ];
    return { id: wanted.length > 1 ? `${id}#${mid}` : id, source: mark, target: own, holder, limit, edit };
  });
}

function segmentsOfVersion2(context: Context): Segment[] {
  const { text, unit, path } = context;
  const limit =
    limitOf(attributeOf(unit, 'sizeRestriction'), 'characters') ??
    limitOf(attributeOf(unit, 'storageRestriction'), 'bytes');
  const segments = childrenOf(unit, 'segment');
  return segments.flatMap((holder, at): Segment[] => {
    const [source, target] = [childOf(holder, 'source'), childOf(holder, 'target')];
    if (!source) return [];
    const edit = (content: string): Replacement[] => {
      const name = `${source.prefix}target`;
      const attributes = writeAttributes({ 'xml:space': source.attributes['xml:space'] });
      const state = { state: content ? 'translated' : 'initial', subState: undefined };
      const added = `${indentOf(text, source)}<${name}${attributes}>${content}</${name}>`;
      // A file with a target must name its language.
      const trgLang =
        path[0].attributes.trgLang ?? (/^zh/i.test(path[0].attributes.srcLang ?? '') ? 'en' : 'zh');
      const writing = (): Replacement => {
        if (!target) return inserting(source.end, content && added);
        // An empty one would lack the codes that must be kept.
        const isRemoved = !content && target.attributes.order === undefined;
        return isRemoved ? { start: source.end, end: target.end, text: '' } : settingContent(target, content);
      };
      return [
        ...settingAttributes(text, path[0], { trgLang }),
        ...settingAttributes(text, holder, state),
        writing(),
      ];
    };
    const id = (unit.attributes.id ?? '') + (segments.length > 1 ? `#${holder.attributes.id ?? at + 1}` : '');
    return [{ id, source, target, holder, limit, edit }];
  });
}

function unitsOf(context: Context): EditableUnit[] {
  const { text, unit, path } = context;
  if (inherited(context, 'translate') === 'no' || unit.attributes.restype === 'x-gettext-domain-header')
    return [];
  const keepsSpace =
    (childOf(unit, 'source')?.attributes['xml:space'] ?? inherited(context, 'xml:space')) === 'preserve';
  const state = childOf(unit, 'target')?.attributes.state ?? '';
  const segments = unit.name === 'unit' ? segmentsOfVersion2(context) : segmentsOfVersion1(context);
  const withCodes = (pieces: readonly Piece[]): readonly Piece[] =>
    path[0].attributes['xmlns:m']?.includes('memsource') && unit.name !== 'unit'
      ? withPhraseCodes(pieces)
      : pieces;
  return segments.flatMap((segment): EditableUnit[] => {
    const { id, limit, holder } = segment;
    const [source, target] = [segment.source, segment.target].map((node) =>
      readInline(text, node, keepsSpace || segment.source.attributes['xml:space'] === 'preserve'),
    );
    const [original, translation] = [source, target].map(({ pieces }) => textOf(pieces).trim());
    if (original === '') return [];
    return [
      {
        facts: { id, limit, isLocked: [holder, ...path].some(isLocked) || undefined },
        source: withCodes(source.pieces),
        target: withCodes(target.pieces),
        places: { source: segment.source.content, target: (segment.target ?? segment.source).content },
        isDraft: translation === original && /^(?:new|needs-translation)$/.test(state),
        edit: ({ content }) => segment.edit((translation || !keepsSpace ? target : source).pad(content)),
      },
    ];
  });
}

function tagsOf(path: readonly XmlElement[], unit?: XmlNode): Tags {
  const { srcLang, trgLang } = path[0].attributes;
  const file = path.find(({ name }) => name === 'file')?.attributes ?? {};
  const target = childOf(unit, 'target');
  return {
    source: srcLang ?? file['source-language'] ?? '',
    target: trgLang ?? file['target-language'] ?? (target ? languageTag(target) : ''),
  };
}

interface UnitOfFile extends EditableUnit {
  readonly file?: XmlElement;
}

/** An id need only be unique within its `<file>`. */
function namedApart(units: readonly UnitOfFile[]): EditableUnit[] {
  const byId = groupBy(units, ({ facts }) => facts.id);
  return units.map((unit) => {
    const { facts, file } = unit;
    const name = (file?.attributes.original ?? file?.attributes.id)?.replace(/^.*[\\/]/, '');
    const isShared = name && byId.get(facts.id)?.some((other) => other.file !== file);
    return isShared ? { ...unit, facts: { ...facts, id: `${name}:${facts.id}` } } : unit;
  });
}

function parse(bytes: Buffer): Parsed {
  const decoded = decodeXml(bytes);
  const { text } = decoded;
  const units: UnitOfFile[] = [];
  const seen: { ours?: Tags; other?: Tags; skipped: number } = { skipped: 0 };
  readTrees(text, {
    isRoot(path) {
      if (path[0].name !== 'xliff')
        throw new FormatError(message('it is not an XLIFF file: its root element is <{0}>', path[0].name));
      const { name, prefix } = path[path.length - 1];
      if (name === 'file' && !mayBeOurs(tagsOf(path))) seen.other ??= tagsOf(path);
      return prefix === path[0].prefix && (name === 'trans-unit' || name === 'unit');
    },
    tree(unit, path) {
      const tags = tagsOf(path, unit);
      if (mayBeOurs(tags)) {
        seen.ours ??= tags;
        const file = path.find(({ name }) => name === 'file');
        for (const each of unitsOf({ text, unit, path: [...path] })) units.push({ ...each, file });
      } else [seen.other, seen.skipped] = [seen.other ?? tags, seen.skipped + 1];
    },
  });
  if (!seen.ours && seen.other) throw otherLanguages(seen.other);
  const source = sourceLanguageOf(seen.ours ?? { source: '', target: '' }, units);
  const notices = seen.skipped ? [message('units in other languages are left out: {0}', seen.skipped)] : [];
  return {
    decoded,
    script: scriptOfTag(seen.ours?.target ?? ''),
    source,
    units: namedApart(units),
    notices,
    combine,
    spell: xmlSpelling(decoded, declaredEncoding(bytes)),
  };
}

export const xliff: Container = {
  extensions: ['.xlf', '.xliff', '.sdlxliff', '.mqxliff', '.mxliff'],
  ...editable(parse),
};
