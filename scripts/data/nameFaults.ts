// Names of good translations, replaced by others.
import type { Bead } from '../../server/src/align/bead';
import { chineseNameAt, englishNames } from '../../server/src/checks/facts/properNames';
import { holds } from '../../server/src/checks/facts/slots';
import { pinyinOf } from '../../server/src/lexicon/consonants';
import type { Lexicon } from '../../server/src/lexicon/lexicon';
import { hasHan } from '../../server/src/text/characters';
import { hull } from '../../server/src/text/spans';
import { bySide, LANGUAGES, type Sides, type Span } from '../../server/src/text/types';
import type { Random } from './random';
import type { TextPair } from './sets';

export interface Renamed {
  readonly pair: TextPair;
  /** Of the two names that now stand for each other. */
  readonly spans: Sides<Span>;
}

const LEAST_CONFIDENCE = 0.6;
const LONGEST_CHINESE = 14;
/** A slip often puts a name for one of its own kind, and so about as long. */
const ALIKE_SHARE = 0.5;
/** Of Chinese people's names, so many keep the given name. */
const SURNAME_SHARE = 0.4;
const TRIES = 20;

export class NameFaults {
  /** Those met so far, which the later ones are replaced by. */
  private readonly known = new Map<string, TextPair>();

  constructor(
    private readonly lexicon: Lexicon,
    private readonly random: Random,
  ) {}

  plantIn(bead: Bead): Renamed | undefined {
    const { random } = this;
    const names = this.linkedNames(bead);
    if (names.length === 0) return undefined;
    const spans = random.pick(names);
    const own = bySide((language) => bead[language].quote(spans[language]));
    const other = this.withOtherSurname(own) ?? this.another(own);
    this.known.set(own.en, own);
    if (!other) return undefined;
    const language = random.pick(LANGUAGES);
    const pair = bySide((side) => bead[side].unbroken);
    const { start, end } = spans[language];
    pair[language] = pair[language].slice(0, start) + other[language] + pair[language].slice(end);
    return { pair, spans: { ...spans, [language]: { start, end: start + other[language].length } } };
  }

  private withOtherSurname(own: TextPair): TextPair | undefined {
    const isNative = ({ en, zh }: TextPair): boolean =>
      /^\w+ \w+$/.test(en) && en.toLowerCase().replace(' ', '') === pinyinOf(this.lexicon.dictionary, zh);
    if (!isNative(own) || this.random.next() > SURNAME_SHARE) return undefined;
    const others = [...this.known.values()].filter((each) => isNative(each) && each.en[0] !== own.en[0]);
    if (others.length === 0) return undefined;
    const { en, zh } = this.random.pick(others);
    return { en: own.en.replace(/\w+/, en.split(' ')[0]), zh: zh[0] + own.zh.slice(1) };
  }

  private another(own: TextPair): TextPair | undefined {
    const known = [...this.known.values()];
    const isAnyKind = this.random.next() > ALIKE_SHARE;
    return Array.from({ length: Math.min(TRIES, known.length) }, () => this.random.pick(known)).find(
      (other) =>
        LANGUAGES.every(
          (language) => !other[language].includes(own[language]) && !own[language].includes(other[language]),
        ) &&
        (isAnyKind ||
          (other.en.split(' ').length === own.en.split(' ').length && hasHan(other.zh) === hasHan(own.zh))),
    );
  }

  /** Those with a word that is tagged as a name, since capitals alone may be those of a title. */
  private linkedNames(bead: Bead): Sides<Span>[] {
    return englishNames(bead, this.lexicon).flatMap((name) => {
      const links = bead.words.links.filter(
        (link) => holds(name, link.en) && link.confidence >= LEAST_CONFIDENCE,
      );
      if (!links.some(({ zh }) => bead.zh.tokens[zh].tag === 'name' || chineseNameAt(bead, this.lexicon, zh)))
        return [];
      const zh = hull(links.map((link) => bead.zh.spanOf(link.zh)));
      const isOneName = zh.end - zh.start <= LONGEST_CHINESE && !/[，。、（(]/.test(bead.zh.quote(zh));
      return isOneName ? [{ en: bead.en.spanOf(name.start, name.end - 1), zh }] : [];
    });
  }
}
