// The Chinese senses that ECDICT lists for English words and phrases, as evidence for links.
import type { Token } from '../text/types';
import { StringTable } from './stringTable';

export interface ListedData {
  /** In lower case, with a space for a hyphen; abbreviations in capitals. */
  readonly headwords: Uint8Array;
  /** For each headword, between commas. */
  readonly senses: Uint8Array;
}

/** In words. */
export const LONGEST_LISTED_PHRASE = 4;

export interface ListedPhrase {
  /** Its last token. */
  readonly last: number;
  readonly senses: readonly string[];
}

export class Listed {
  private readonly headwords: StringTable;
  private readonly senses: StringTable;

  constructor(data: ListedData) {
    this.headwords = new StringTable(data.headwords);
    this.senses = new StringTable(data.senses);
  }

  ofWord({ lemma, norm }: Pick<Token, 'lemma' | 'norm'>): string[] {
    return [...new Set([lemma, norm].flatMap((form) => this.lookUp(form) ?? []))];
  }

  ofAbbreviation(norm: string): string[] {
    return this.lookUp(norm.replaceAll('.', '').toUpperCase()) ?? [];
  }

  /** The phrases that begin at a token. The first word or the last may be inflected. */
  phrasesFrom(tokens: readonly Token[], first: number): ListedPhrase[] {
    const found: ListedPhrase[] = [];
    const { lemma, norm } = tokens[first];
    for (let phrase of lemma === norm ? [norm] : [lemma, norm])
      for (let last = first + 1; last < tokens.length; last++) {
        const word = tokens[last];
        if (word.norm === '-') continue;
        if (word.tag === 'mark') break;
        const own = this.lookUp(`${phrase} ${word.norm}`);
        const senses = own?.length || word.lemma === word.norm ? own : this.lookUp(`${phrase} ${word.lemma}`);
        if (senses?.length) found.push({ last, senses });
        if (!own) break;
        phrase += ` ${word.norm}`;
      }
    return found;
  }

  private lookUp(headword: string): string[] | undefined {
    const id = this.headwords.find(headword);
    return id < 0 ? undefined : this.senses.at(id).split(',').filter(Boolean);
  }
}
