// Wordings that turn a sentence round, though no negator is lost or gained.
import { fold } from '../../text/fold';
import { clauseAround } from '../../text/marks';
import { bySide, LANGUAGES, otherLanguage, type Span, type Token } from '../../text/types';
import { linkedTo } from '../places';
import type { BeadCheck } from '../types';
import { contrast } from './contrasts';
import { cuesIn, hasCondition } from './polarity';

const LEAST_SUPPORT = 0.25;

/** The first and the last token of the first stretch whose words, run together, match. */
function find(tokens: readonly Token[], pattern: RegExp): Span | undefined {
  for (let start = 0; start < tokens.length - 1; start++)
    for (const end of [start + 1, start + 2])
      if (
        pattern.test(
          tokens
            .slice(start, end)
            .map(({ norm }) => norm)
            .join(''),
        )
      )
        return { start, end };
  return undefined;
}

/** "Not all" is 不都 or 并非都. 都不 is "none". */
export const widenedNegation: BeadCheck = (context) => {
  const { bead } = context;
  const en = find(bead.en.tokens, /^(?:not|n't)(?:all|every|everyone|everybody|always|both)$/);
  const zh = en && find(bead.zh.tokens, /^(?:都|均|全都?|总是)(?:不|没有?|未|无法?)$/);
  if (!en || !zh) return [];
  const before = bead.zh.tokens.slice(clauseAround(bead.zh.tokens, zh.start).start, zh.start);
  const isPartial = bead.zh.tokens.some(({ norm }) => /有些|有的|部分|未必|一定|并非|不是/.test(norm));
  return isPartial || before.some(({ norm }) => /[不没未非]/.test(norm))
    ? []
    : [contrast(context, { en, zh })];
};

const NEAR_MISS =
  /near|almost|narrow|close|barely|verge|brink|about to|all but|within|short of|just|half|ould|might|n[o'’]t/;

/** 差点破产 and 差点没破产 both say that it did not happen. */
export const lostNearMiss: BeadCheck = (context) => {
  const { bead } = context;
  const zh = find(bead.zh.tokens, /^(?:差一?点儿?|险些)没?$/);
  if (!zh || NEAR_MISS.test(fold(bead.en.text))) return [];
  const verb = zh.end + Number(bead.zh.tokens.at(zh.end)?.norm === '没');
  const linked = bead.words.support.zh[verb] >= LEAST_SUPPORT ? linkedTo(bead, 'zh', verb) : [];
  if (linked.length === 0) return [];
  const en = { start: Math.min(...linked), end: Math.max(...linked) + 1 };
  return [contrast(context, { en, zh: { start: zh.start, end: verb + 1 } })];
};

const CONDITIONS = {
  unless: { en: /^unless$/, zh: /^除非$/ },
  if: { en: /^if$/, zh: /^(?:如果|若|若是|假如|倘若|要是)$/ },
};

/** "Unless" is "if not", so one side must negate once more than the other, or else be turned round as 才 turns it. */
export const turnedCondition: BeadCheck = (context) => {
  const { bead } = context;
  const [unless, plain] = [CONDITIONS.unless, CONDITIONS.if].map((words) =>
    bySide((language) => bead[language].tokens.findIndex(({ norm }) => words[language].test(norm))),
  );
  const language = LANGUAGES.find(
    (each) => unless[each] >= 0 && plain[each] < 0 && plain[otherLanguage(each)] >= 0,
  );
  if (!language) return [];
  const other = otherLanguage(language);
  const negators = bySide(
    (each) => cuesIn(bead, each).filter(({ kind }) => kind !== 'faint' && kind !== 'near').length,
  );
  const isExcepted =
    hasCondition(bead, other) || /但|除|不在此限|\b(?:but|however|save|else)\b/.test(fold(bead[other].text));
  if (unless[other] >= 0 || isExcepted || negators.en !== negators.zh) return [];
  const starts = { ...plain, [language]: unless[language] };
  return [
    contrast(
      context,
      bySide((each) => ({ start: starts[each], end: starts[each] + 1 })),
    ),
  ];
};
