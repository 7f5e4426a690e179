// A name that one side spells out and the other gives by its initials.
import type { Bead } from '../align/bead';
import { hasHan } from '../text/characters';
import { isContentWord } from '../text/functionWords';
import { whileSame } from '../text/recent';
import { indexesOf } from '../text/spans';
import { bySide, type Sides, type Token } from '../text/types';

const LEAST_SUPPORT = 0.3;
/** What the name of a body or a scheme ends in. */
const HEAD =
  /(?:[局会委盟署部院所处厅司行社团党队法症病]|中心|组织|机构|大学|公园|基金|计划|系统|协定|条约|公约|指数|大战)$/;

const isAcronym = ({ inCapitals, norm }: Token): boolean => inCapitals && /^[a-z]{2,6}$/.test(norm);

/** Those of XDR-TB are five. */
const initialsAt = (tokens: readonly Token[], at: number): string =>
  tokens[at].norm +
  (tokens.at(at + 1)?.norm === '-' && tokens.at(at + 2)?.inCapitals ? tokens[at + 2].norm : '');

/** The words in capitals whose initials these are. The small words between them may have none. */
function spelledInEnglish(tokens: readonly Token[], initials: string): number[] {
  for (let start = 0; start < tokens.length; start++) {
    let [end, matched] = [start, 0];
    for (; end < tokens.length && matched < initials.length; end++)
      if (tokens[end].norm.startsWith(initials[matched]) && tokens[end].norm !== initials) matched++;
      else if (matched === 0 || isContentWord(tokens[end])) break;
    if (matched === initials.length && tokens[start].capitalized) return indexesOf({ start, end });
  }
  return [];
}

/** The loose Chinese words that end before token `end`: about one for each initial, or a whole title. */
function looseBefore({ zh: { tokens }, words }: Bead, end: number, initials: string): number[] {
  const title = tokens.findLastIndex(({ norm }, at) => at < end && norm === '《');
  if (title >= 0 && tokens[end - 1].norm === '》') return indexesOf({ start: title, end });
  // The last word may answer to a part of the acronym, as 结核病 does to the TB of XDR-TB.
  const isPart = (at: number): boolean =>
    at >= 0 &&
    hasHan(tokens[at].norm) &&
    (words.support.zh[at] < LEAST_SUPPORT || (at === end - 1 && tokens.at(end)?.norm === '('));
  let start = end;
  while (end - start <= initials.length + 1 && isPart(start - 1)) start--;
  return indexesOf({ start, end });
}

/** The numbers of the tokens. */
export const abbreviatedIn = whileSame((bead: Bead): Sides<readonly number[]> => {
  const { en, zh } = bySide((language) => bead[language].tokens);
  const found = bySide((): number[] => []);
  for (const token of zh) if (isAcronym(token)) found.en.push(...spelledInEnglish(en, token.norm));
  en.forEach((token, at) => {
    if (!isAcronym(token)) return;
    const gloss = zh.findIndex(({ norm }, index) => norm === token.norm && zh[index - 1]?.norm === '(');
    if (gloss > 0) found.zh.push(...looseBefore(bead, gloss - 1, initialsAt(en, at)));
    else if (bead.words.support.en[at] < LEAST_SUPPORT) {
      const names = zh.map(({ norm }, index) =>
        HEAD.test(norm) && !found.zh.includes(index) ? looseBefore(bead, index + 1, token.norm) : [],
      );
      const name =
        names.find(
          (run) => run.reduce((length, index) => length + zh[index].norm.length, 0) >= token.norm.length,
        ) ?? [];
      found.zh.push(...name);
      if (name.length) found.en.push(at);
    }
  });
  return found;
});
