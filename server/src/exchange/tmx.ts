import { FormatError } from '../documents/formatError';
import { tagsByScript } from '../documents/scriptTags';
import { otherLanguages } from '../documents/tmx';
import { codePointNames, escapeMarkup, languageOfTag, NOT_XML } from '../documents/xml';
import { best } from '../text/collections';
import { message } from '../text/message';
import { SCRIPTS, type Script } from '../text/script';
import { bySide, LANGUAGES, otherLanguage, type Language, type Sides } from '../text/types';
import { readUnits, type Unit, type Variant } from './tmxUnits';

export interface Memory {
  /** Each on one line. */
  readonly units: readonly Sides<string>[];
  /** Units that lack English or Chinese. */
  readonly skipped: number;
  /** Formatting codes of the original files, which are left out. */
  readonly codes: number;
  /** The language that most units were translated from. */
  readonly source: Language;
  /** Units that were translated the other way. */
  readonly reversed: number;
  readonly script: Script;
  /** Units with Chinese in the other script, which is left out. */
  readonly inOtherScript: number;
}

const inLanguage = ({ variants }: Unit, wanted: Language): Variant | undefined =>
  variants.find(({ language }) => language === wanted);

function withTag({ variants }: Unit, tags: readonly string[]): Variant | undefined {
  return tags.flatMap((wanted) => variants.filter(({ tag }) => tag === wanted)).at(0);
}

/** A pair is in one script: the `wanted` one, or else the one that more units have. */
export function readTmx(bytes: Buffer, wanted?: Script): Memory {
  const { units: all, languages } = readUnits(bytes);
  const bilingual = all.filter((unit) => LANGUAGES.every((language) => inLanguage(unit, language)));
  if (bilingual.length === 0) throw otherLanguages(languages);
  const tags = tagsByScript(
    bilingual.flatMap(({ variants }) => variants.filter(({ language }) => language === 'zh')),
  );
  const unitsIn = (script: Script): Unit[] => bilingual.filter((unit) => withTag(unit, tags[script]));
  // Between equals, the script that the originals were written in.
  const isOriginal = (script: Script): boolean =>
    bilingual.some(({ sourceTag }) => tags[script].includes(sourceTag));
  const script =
    wanted ?? best(SCRIPTS, (each) => unitsIn(each).length + 0.5 * Number(isOriginal(each))) ?? 'simplified';
  const kept = bilingual.flatMap((unit) => {
    const [en, zh] = [inLanguage(unit, 'en'), withTag(unit, tags[script])];
    return en && zh ? [{ en, zh, source: languageOfTag(unit.sourceTag) }] : [];
  });
  if (kept.length === 0)
    throw new FormatError(
      message('it has no Chinese in that script; its languages are {0}', languages.slice(0, 30).join(', ')),
    );
  const from = bySide((language) => kept.filter(({ source }) => source === language).length);
  const source = from.zh > from.en ? 'zh' : 'en';
  return {
    units: kept.map(({ en, zh }) => ({ en: en.text, zh: zh.text })),
    skipped: all.length - bilingual.length,
    codes: kept.reduce((count, { en, zh }) => count + en.codes + zh.codes, 0),
    source,
    reversed: from[otherLanguage(source)],
    script,
    inOtherScript: unitsIn(script === 'simplified' ? 'traditional' : 'simplified').length,
  };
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
  const dropped = units.flatMap((unit) =>
    LANGUAGES.flatMap((language) => unit[language].match(NOT_XML) ?? []),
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
  return { xml: lines.join('\n'), dropped: codePointNames(dropped) };
}
