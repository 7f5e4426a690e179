import { message } from '../text/message';
import { LANGUAGES, otherLanguage, type Language, type Sides } from '../text/types';
import { FormatError } from './formatError';
import { decodeXml, escapeMarkup, languageOfTag, languageTag, NOT_XML, readXml } from './xml';

export interface Memory {
  /** Each on one line. */
  readonly units: readonly Sides<string>[];
  /** Units that lack English or Chinese. */
  readonly skipped: number;
  /** Formatting codes of the original files, which are left out. */
  readonly codes: number;
  readonly source: Language;
}

/** Their content is the markup of another format, not text. */
const CODES = new Set(['bpt', 'ept', 'it', 'ph', 'ut']);

export function readTmx(bytes: Buffer): Memory {
  const units: Sides<string>[] = [];
  const tags = new Map<string, string>();
  let unit: Partial<Sides<string>> = {};
  let segment = '';
  let [skipped, codes, codesInUnit] = [0, 0, 0];
  let source: Language = 'en';
  readXml(decodeXml(bytes).text, {
    open(path) {
      const element = path[path.length - 1];
      if (path[0].name !== 'tmx')
        throw new FormatError(message('it is not a TMX file: its root element is <{0}>', path[0].name));
      if (element.name === 'header') source = languageOfTag(element.attributes.srclang ?? '') ?? 'en';
      else if (element.name === 'tu') [unit, codesInUnit] = [{}, 0];
      else if (element.name === 'tuv') segment = '';
      else if (CODES.has(element.name)) codesInUnit++;
    },
    text(text, path) {
      if (path.some(({ name }) => name === 'seg') && !path.some(({ name }) => CODES.has(name)))
        segment += text;
    },
    close(path) {
      const element = path[path.length - 1];
      if (element.name === 'tuv') {
        tags.set(languageTag(element).toLowerCase(), languageTag(element));
        const language = languageOfTag(languageTag(element));
        const text = segment
          .split(/[\r\n\u2028\u2029]/)
          .map((line) => line.trim())
          .filter(Boolean)
          .join(' ');
        if (language && text) unit[language] ??= text;
      } else if (element.name === 'tu') {
        if (unit.en && unit.zh) {
          units.push({ en: unit.en, zh: unit.zh });
          codes += codesInUnit;
        } else skipped++;
      }
    },
  });
  if (units.length > 0) return { units, skipped, codes, source };
  if (tags.size === 0) throw new FormatError(message('it has no translation units'));
  throw new FormatError(
    message(
      'it has no English–Chinese units; its languages are {0}',
      [...tags.values()].sort().slice(0, 30).join(', '),
    ),
  );
}

export interface TmxOptions {
  readonly source: Language;
  readonly tags: Sides<string>;
  readonly version: string;
}

/** TMX 1.4b, and the characters that had to be dropped from it, as `U+000B`. */
export function writeTmx(
  units: readonly Sides<string>[],
  { source, tags, version }: TmxOptions,
): { xml: string; dropped: string[] } {
  const dropped = new Set(
    units
      .flatMap((unit) => LANGUAGES.flatMap((language) => unit[language].match(NOT_XML) ?? []))
      .map((character) => character.charCodeAt(0)),
  );
  const variant = (unit: Sides<string>, language: Language): string =>
    `      <tuv xml:lang="${tags[language]}"><seg>${escapeMarkup(unit[language].replace(NOT_XML, ''))}</seg></tuv>`;
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<!DOCTYPE tmx SYSTEM "tmx14.dtd">',
    '<tmx version="1.4">',
    `  <header creationtool="Duizhao" creationtoolversion="${version}" segtype="sentence" o-tmf="Duizhao" adminlang="en" srclang="${tags[source]}" datatype="plaintext"/>`,
    '  <body>',
    ...units.flatMap((unit) => [
      '    <tu>',
      variant(unit, source),
      variant(unit, otherLanguage(source)),
      '    </tu>',
    ]),
    '  </body>',
    '</tmx>\n',
  ];
  return {
    xml: lines.join('\n'),
    dropped: Array.from(dropped, (code) => `U+${code.toString(16).toUpperCase().padStart(4, '0')}`),
  };
}
