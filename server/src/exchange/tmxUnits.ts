// The units of a TMX file as plain text, in English and in every kind of Chinese.
import { verifyRoot } from '../documents/tmx';
import { decodeXml, languageOfTag, languageTag, readXml, type XmlElement } from '../documents/xml';
import { unwrap } from '../text/characters';
import type { Language } from '../text/types';

export interface Variant {
  readonly language: Language;
  /** In lower case. */
  readonly tag: string;
  /** On one line, and never empty. */
  readonly text: string;
  /** How many formatting codes were left out of it. */
  readonly codes: number;
}

export interface Unit {
  readonly variants: readonly Variant[];
  /** The unit's own `srclang`, or else the header's, in lower case. */
  readonly sourceTag: string;
}

/** Their content is the markup of another format, not text. */
const CODES = new Set(['bpt', 'ept', 'it', 'ph', 'ut']);
/** Other paired codes are bold, italic and the like, which may begin or end inside a word. */
const BLOCK_MARKUP = /<\/?(?:br|p|div|li|td|th|h\d)\b/i;

/** Marks the place of a code that parts words: a line break, a tab, a picture. XML cannot hold it, so no text does. */
const GAP = '\uffff';
const GAP_BETWEEN_WORDS = /(?<=[\p{Script=Latin}\d.,;:!?%)\]])\uffff+(?=[\p{Script=Latin}\d([])/gu;

/** A `<sub>` is text inside a code, such as a footnote or a link's title. It follows the text that it interrupts. */
class Segment {
  codes = 0;
  private readonly flows = [''];
  /** Indexes into `flows`, the innermost last. */
  private readonly openFlows = [0];

  get text(): string {
    const lines = this.flows.join('\n').replace(GAP_BETWEEN_WORDS, ' ').replaceAll(GAP, '');
    return unwrap(lines.replace(/[\u2028\u2029]/g, '\n')).trim();
  }

  open({ name }: XmlElement): void {
    if (name === 'sub') this.openFlows.push(this.flows.push('') - 1);
    if (CODES.has(name)) this.codes++;
    if (name === 'ph' || name === 'ut') this.append(GAP);
  }

  close({ name }: XmlElement): void {
    if (name === 'sub') this.openFlows.pop();
  }

  add(text: string, path: readonly XmlElement[]): void {
    const holder = path.findLast(({ name }) => name === 'seg' || name === 'sub' || CODES.has(name));
    if (holder && !CODES.has(holder.name)) this.append(text);
    else if (holder && BLOCK_MARKUP.test(text)) this.append(GAP);
  }

  private append(text: string): void {
    this.flows[this.openFlows[this.openFlows.length - 1]] += text;
  }
}

/** `languages` has every language tag of the file, in order. */
export function readUnits(bytes: Buffer): { units: Unit[]; languages: string[] } {
  const units: Unit[] = [];
  const languages = new Map<string, string>();
  let variants: Variant[] = [];
  let segment: Segment | undefined;
  let headerSource = '';
  readXml(decodeXml(bytes).text, {
    open(path) {
      const element = path[path.length - 1];
      verifyRoot(path[0]);
      if (element.name === 'header') headerSource = element.attributes.srclang ?? '';
      else if (element.name === 'tu') variants = [];
      else if (element.name === 'tuv') segment = new Segment();
      else segment?.open(element);
    },
    text(text, path) {
      segment?.add(text, path);
    },
    close(path) {
      const element = path[path.length - 1];
      if (element.name === 'tu')
        units.push({
          variants,
          sourceTag: (element.attributes.srclang ?? headerSource).trim().toLowerCase(),
        });
      else if (element.name === 'tuv' && segment) {
        const tag = languageTag(element).toLowerCase();
        const { text, codes } = segment;
        const language = languageOfTag(tag);
        languages.set(tag, languageTag(element));
        if (language && text) variants.push({ language, tag, text, codes });
        segment = undefined;
      } else segment?.close(element);
    },
  });
  return { units, languages: [...languages.values()].sort() };
}
