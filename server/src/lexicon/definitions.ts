// CC-CEDICT's definitions as a reader wants them: by reading, the everyday ones first, and without
// classifier lists, cross-references or pinyin.
import { groupBy, increment } from '../text/collections';
import { fold } from '../text/fold';
import { crossReference, isNameEntry, NOT_A_GLOSS, UNCOMMON, type DictionaryEntry } from './glosses';

export interface Definition {
  /** With tone marks. Empty where the senses are another word's, or the word is not all Han. */
  readonly reading: string;
  readonly senses: readonly string[];
}

const [BETWEEN_READINGS, BETWEEN_SENSES] = ['\v', '\t'];
/** In letters for each reading. A lone character has more meanings than a word. */
const ROOM = { character: 100, word: 76 };
const LONGEST_SENSE = 70;
const MOST_READINGS = 3;
const TONE_MARKS = ['', '\u0304', '\u0301', '\u030c', '\u0300', ''];

export const CLASSIFIER = /^\(?classifier\b/;
const ASIDE = /\((?:[^()]|\([^()]*\))*\)/g;
const IDLE_ASIDE = /\bpr\.|CL:|variant of|abbr\.|bound form|loanword|\p{Script=Han}|^.{34,}/u;
const POINTER =
  /(?:^|[,;] *)(?:abbr\. (?:for|of|to)|also (?:written|called)|same as|see(?: also)?) \S*\p{Script=Han}[^,;]*/gu;

/** `nu:3 ren2` as `nǚ rén`. */
function withToneMarks(pinyin: string): string {
  return pinyin
    .toLowerCase()
    .replaceAll('u:', 'ü')
    .replace(/([a-zü]+)([1-5])/g, (_, syllable: string, tone: string) =>
      syllable.replace(/[ae]|o(?=u)|[iouü](?![aeiou])/, `$&${TONE_MARKS[Number(tone)]}`),
    )
    .replace(/ r$/, 'r')
    .normalize('NFC');
}

function shortened(sense: string): string {
  if (sense.length <= LONGEST_SENSE) return sense;
  const head = sense.slice(0, LONGEST_SENSE).replace(/(?<=.)\([^)]*$/, '');
  const cut = /^(.{12,}),/.exec(head)?.[1] ?? head.replace(/ +\S*$/, '…');
  return cut.startsWith('(') && !cut.includes(')') ? `${cut})` : cut;
}

function plainSenses(definition: string): string[] {
  if (NOT_A_GLOSS.test(definition) && crossReference(definition)) return [];
  const text = definition
    .replace(/\[[^\]]*\]|[^\s(|]*\p{Script=Han}\|/gu, '')
    .replace(/,? (?:as in|e\.g\.) \p{Script=Han}.*?(?=\)?$)/u, '');
  // A particle's whole definition stands in brackets.
  const hasMore = /\w/.test(text.replace(ASIDE, ''));
  return text
    .replace(ASIDE, (aside) => (hasMore && IDLE_ASIDE.test(aside) ? '' : aside))
    .replace(POINTER, '')
    .split(/;(?![^(]*\))/)
    .map((sense) => shortened(sense.replace(/ +/g, ' ').replace(/^[ ,]+| (?=,)|[ ,]+$/g, '')))
    .filter(
      (sense) => sense && !/^(?:CL:|used in \p{Script=Han}|Kangxi radical|\w+ pr\.)|variant of/u.test(sense),
    );
}

/** Writes the definitions of every headword in the form that `readDefinitions` reads. */
export class DefinitionWriter {
  private readonly byHeadword: Map<string, DictionaryEntry[]>;
  /** In how many words each Traditional character has each reading: 後 hòu is commoner than 后 hòu. */
  private readonly uses = new Map<string, number>();

  constructor(
    entries: readonly DictionaryEntry[],
    private readonly grammarWords: ReadonlyMap<string, Definition> = new Map(),
  ) {
    this.byHeadword = groupBy(entries, (entry) => fold(entry.headword));
    // Foreign names would make 里, the mile, commoner than 裡, inside.
    for (const { headword, traditional = headword, pinyin } of entries.filter((entry) => !isNameEntry(entry)))
      pinyin.split(' ').forEach((syllable, at) => increment(this.uses, traditional[at] + syllable));
  }

  write(headword: string): string {
    const own = this.definitionsOf(headword);
    const targets = (this.byHeadword.get(headword) ?? [])
      .flatMap(({ definitions }) => definitions)
      .flatMap((definition) => crossReference(definition) ?? []);
    const definitions = own.length
      ? own
      : targets.flatMap((each) => this.definitionsOf(fold(each))).slice(0, 1);
    const room = headword.length === 1 ? ROOM.character : ROOM.word;
    return definitions
      .map(({ reading, senses }) =>
        [
          definitions.length > 1 || (own.length > 0 && !/\P{Script=Han}/u.test(headword)) ? reading : '',
          ...senses.filter(
            (_, at) =>
              at === 0 ||
              senses.slice(0, at + 1).join('; ').length <= room ||
              at === senses.findIndex((sense) => CLASSIFIER.test(sense)),
          ),
        ].join(BETWEEN_SENSES),
      )
      .join(BETWEEN_READINGS);
  }

  private definitionsOf(headword: string): Definition[] {
    const commonness = ({ traditional = headword, pinyin, definitions }: DictionaryEntry): number =>
      this.uses.get(traditional + pinyin.toLowerCase()) ?? definitions.length;
    const rarity = (definition: string): number =>
      /\bsurname\b/.test(definition) ? 2 : Number(UNCOMMON.test(definition));
    const entries = (this.byHeadword.get(headword) ?? []).toSorted(
      (a, b) => Number(isNameEntry(a)) - Number(isNameEntry(b)) || commonness(b) - commonness(a),
    );
    const grammar = this.grammarWords.get(headword);
    return Array.from(
      groupBy(entries, ({ pinyin }) => withToneMarks(pinyin)),
      ([reading, group]) => {
        const definitions = group.flatMap((entry) => entry.definitions).sort((a, b) => rarity(a) - rarity(b));
        const leading = grammar?.reading === reading ? grammar.senses : [];
        return { reading, senses: [...new Set([...leading, ...definitions.flatMap(plainSenses)])] };
      },
    )
      .filter(({ senses }) => senses.length > 0)
      .slice(0, MOST_READINGS);
  }
}

export function readDefinitions(written: string): Definition[] {
  return written
    .split(BETWEEN_READINGS)
    .filter(Boolean)
    .map((definition) => {
      const [reading, ...senses] = definition.split(BETWEEN_SENSES);
      return { reading, senses };
    });
}
