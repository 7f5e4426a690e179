import type { Bead } from '../../align/bead';
import { isContentWord } from '../../text/functionWords';
import { clauseAround } from '../../text/marks';
import { message } from '../../text/message';
import { LANGUAGES, otherLanguage, type Language, type Token } from '../../text/types';
import { placeOf } from '../places';
import type { BeadCheck, Observation, Rule } from '../types';

/** Plain negators, which must be answered. */
const PLAIN: Record<Language, RegExp> = {
  en: /^(?:not|n't|never|cannot|no)$/,
  zh: /^(?:[并绝决从毫尚还也都]?(?:不|没|没有|未)[要能会是得可用应再曾想]?|[请切]?勿|别|无法|不可以|不应该|不能够)$/,
};

/** Anything that can answer one. */
const NEGATIVE: Record<Language, RegExp> = {
  en: new RegExp(
    "^(?:not|n't|no|nor|none|never|neither|nothing|nobody|nowhere|cannot|without|hardly|barely|scarcely|rarely|seldom|" +
      'few|little|less|only|just|but|yet|still|until|unless|except|instead|rather|than|too|whether|if|regardless|against|off|out|away|' +
      'before|close[ds]?|shut|beyond|free|far|hard|tough|difficult|bad|badly|poor|poorly|wrong|false|short|zero|empty|blank|same|new|first|last|stay|remain|keep|' +
      '(?:un|in|im|il|ir|non|dis|mis|anti|de)[a-z]{3,}|[a-z]+less(?:ly|ness)?|' +
      '(?:accident|fail|refus|lack|avoid|prevent|ban|bar|prohibit|forb|stop|ceas|halt|reject|ignor|neglect|miss|los|absen|exclu|oppos|doubt|struggl|' +
      'resist|refrain|omit|exempt|hat|reluct|withh|forg|skip|quit|end|block|silen|overlook)[a-z]*)$',
  ),
  zh: /[不没未无非否别勿莫甭毋休免难缺拒禁防止停避才仅只尚少乏欠失错误差反绝零空罕忽讨厌戒除而休异仍何哪岂]/,
};

/** Set phrases in which a negator negates nothing. */
const EMPTY_ENGLISH =
  /^(?:not (?:only|just|to mention|least|until)|no (?:doubt|matter|wonder|sooner|more|less|fewer|later|[,.\d])|(?:not|n't) (?:help|wait|agree more))/;

function negates(tokens: readonly Token[], at: number, language: Language): boolean {
  if (!PLAIN[language].test(tokens[at].norm)) return false;
  const { start, end } = clauseAround(tokens, at);
  if (tokens.at(end)?.norm === '?') return false;
  const words = (from: number, to: number): string[] =>
    tokens.slice(Math.max(start, from), to).map((token) => token.norm);
  if (language === 'en')
    return (
      !EMPTY_ENGLISH.test(words(at, at + 3).join(' ')) && !/^(?:or|if|why)$/.test(words(at - 1, at).join())
    );
  // In 好不好 and 看不见 the negator is part of a question or a complement, and two negators cancel.
  const before = words(at - 1, at).join();
  const isComplement = before !== '' && (tokens.at(at + 1)?.norm.startsWith(before.slice(0, 1)) ?? false);
  return (
    !isComplement &&
    words(start, end)
      .join('')
      .replace(/[^不没未无非岂]/g, '').length < 2
  );
}

/** The counterpart of the word that a negator governs, if that link is beyond doubt. */
function governedCounterpart(
  bead: Bead,
  language: Language,
  negator: number,
): { own: number; other: number } | undefined {
  const { tokens } = bead[language];
  const { end } = clauseAround(tokens, negator);
  for (let own = negator + 1; own < Math.min(end, negator + 5); own++) {
    if (tokens[own].tag === 'mark' || tokens[own].tag === 'preposition') return undefined;
    if (!isContentWord(tokens[own]) || tokens[own].tag === 'adverb') continue;
    const link = bead.words.links.find((each) => each[language] === own && each.confidence > 0.8);
    // A one-character verb has many senses, so the dictionary says less for it even when the link is sure.
    if (!link || bead.words.support[language][own] <= (link.confidence > 0.95 ? 0.3 : 0.5)) return undefined;
    // Where a Chinese predicate answers to an English noun, the sentence has been recast.
    const isRecast =
      language === 'zh' &&
      !/^(?:verb|adjective)$/.test(bead.en.tokens[link.en].tag) &&
      tokens[negator].norm !== '没有';
    return isRecast ? undefined : { own, other: link[otherLanguage(language)] };
  }
  return undefined;
}

function isAnswered(
  bead: Bead,
  language: Language,
  negator: number,
  { own, other: word }: { own: number; other: number },
): boolean {
  const isNegativeItself = NEGATIVE[language].test(bead[language].tokens[own].norm);
  const other = otherLanguage(language);
  const { tokens } = bead[other];
  const clause = clauseAround(tokens, word);
  if (tokens.at(clause.end)?.norm === '?') return true;
  return tokens.some((token, at) => {
    if (!NEGATIVE[other].test(token.norm)) return false;
    // "Unfair" answers 不公平, but "stop" does not answer 不停止, and "include" has no prefix.
    if (at === word)
      return (
        !isNegativeItself &&
        (!/^(?:i[nmlr]|d[ei])/.test(token.norm) ||
          bead.words.coverage[language][negator] > 0.3 ||
          token.tag === 'adjective')
      );
    if (Math.abs(at - word) === 1 && /[不没]/.test(token.norm)) return true;
    // A word that plainly translates something else is not free to answer this negator.
    const partners = bead.words.links
      .filter((link) => link[other] === at && link.confidence > 0.8)
      .map((link) => link[language]);
    const isTaken = partners.length > 0 && !partners.includes(negator) && bead.words.support[other][at] > 0.5;
    const isNear = at >= clause.start && at < clause.end;
    if (!PLAIN[other].test(token.norm)) return !isTaken && (isNear || bead.words.coverage[other][at] < 0.5);
    return !isTaken || (isNear && at <= word && word - at <= 3);
  });
}

const unansweredNegations: BeadCheck = ({ bead, source, target }) =>
  LANGUAGES.flatMap((language) =>
    bead[language].tokens.flatMap((_, at, tokens): Observation[] => {
      if (bead.words.support[language][at] > 0.3 || !negates(tokens, at, language)) return [];
      const governed = governedCounterpart(bead, language, at);
      if (!governed || isAnswered(bead, language, at, governed)) return [];
      const other = otherLanguage(language);
      const negated = placeOf(
        language,
        bead[language].spanOf(tokens[at].norm === "n't" ? Math.max(0, at - 1) : at, governed.own),
      );
      const plain = placeOf(other, bead[other].spanOf(governed.other));
      const texts = [bead[language].quote(negated), bead[other].quote(plain)];
      const words =
        language === source
          ? message('The negation in “{0}” is lost: “{1}” is not negated.', ...texts)
          : message('“{0}” is negative, but “{1}” in the source is not.', ...texts);
      const [place, counterpart] = language === target ? [negated, plain] : [plain, negated];
      return [
        {
          message: words,
          place,
          counterpart,
          weight: 0.9,
          needsWhole: true,
          covers: [negated],
        },
      ];
    }),
  );

export const negation: Rule = {
  severity: 'warning',
  summary: message('A negation is lost or gained'),
  inBead: unansweredNegations,
};
