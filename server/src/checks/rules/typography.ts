import type { Bead } from '../../align/bead';
import { hasHan } from '../../text/characters';
import { JOINTS, QUOTES, quoteStyleOf } from '../../text/habits';
import { fold } from '../../text/fold';
import { message, type Message } from '../../text/message';
import type { Passage } from '../../text/passage';
import { scriptOf } from '../../text/script';
import { overlaps, touches } from '../../text/spans';
import type { Language, Span, Token } from '../../text/types';
import { placeOf } from '../places';
import type { BeadContext, Observation, Rule } from '../types';

/** A span of the translation, what should stand there, and why. */
interface Slip extends Span {
  readonly text: string;
  readonly reason: Message;
}

type Finder = (text: string, context: BeadContext) => Slip[];

function slipsAt(
  text: string,
  pattern: RegExp,
  mend: (match: RegExpExecArray) => Pick<Slip, 'text' | 'reason'> | undefined,
): Slip[] {
  return Array.from(text.matchAll(pattern)).flatMap((match) => {
    const mended = mend(match);
    return mended ? [{ start: match.index, end: match.index + match[0].length, ...mended }] : [];
  });
}

const FULL_WIDTH: Record<string, string> = {
  ',': '，',
  '.': '。',
  '?': '？',
  '!': '！',
  ':': '：',
  ';': '；',
  '(': '（',
  ')': '）',
};
const HALF_WIDTH: Record<string, string> = {
  ...Object.fromEntries(Object.entries(FULL_WIDTH).map(([half, full]) => [full, half])),
  '、': ',',
};
const converted = (text: string, marks: Record<string, string>): string =>
  Array.from(text, (each) => marks[each] ?? each).join('');

/** A dot before a letter or digit starts an extension or a decimal, and a colon between digits is a time. */
const NARROW_MARK =
  /(?<=[\p{Script=Han}”」）》]) ?(?:[,;:?!]+|\.(?![\w.])) ?|(?<=[A-Za-z\d%])[,;] ?(?=\p{Script=Han})/gu;

/** A label that opens a dialog, or tells of progress, ends in three dots in every language. */
const isLabel = ({ en }: Bead): boolean =>
  en.unbroken.trimEnd().endsWith('...') &&
  !en.tokens.some(({ tag }) => tag === 'pronoun' || tag === 'auxiliary');

const narrowMarks: Finder = (text, { bead }) => {
  const widened = (
    written: string,
    wide = converted(written.trim(), FULL_WIDTH),
  ): Pick<Slip, 'text' | 'reason'> => ({
    text: wide,
    reason: message('Chinese takes full-width marks: “{0}”, not “{1}”.', wide, written.trim()),
  });
  return [
    ...slipsAt(text, NARROW_MARK, ([marks]) => widened(marks)),
    ...slipsAt(text, /(?<![A-Za-z_])\([^()（）]*\p{Script=Han}[^()（）]*\)/gu, ([aside]) =>
      widened(aside, `（${aside.slice(1, -1)}）`),
    ),
    ...slipsAt(text, /(?<=\p{Script=Han})(?:\.{3,}|。{3,})/gu, ([dots]) =>
      isLabel(bead) ? undefined : widened(dots, '……'),
    ),
  ];
};

const wideMarks: Finder = (text) =>
  slipsAt(
    text,
    /(?<!\p{Script=Han}) ?([，。？！：；、（）]) ?(?!\p{Script=Han})/gu,
    ({ 0: whole, 1: mark, index }) => {
      const isBeforeWord = /[\p{L}\p{N}“(]/u.test(text.charAt(index + whole.length));
      const narrow =
        mark === '（' ? `${index > 0 ? ' ' : ''}(` : HALF_WIDTH[mark] + (isBeforeWord ? ' ' : '');
      return {
        text: narrow,
        reason: message('English takes half-width marks: “{0}”, not “{1}”.', narrow.trim(), mark),
      };
    },
  );

const doubledMarks: Finder = (text) =>
  slipsAt(text, /(?<![，。、；：,;])([，。、；：,;])\1(?![，。、；：,;])/g, ([, mark]) => ({
    text: mark,
    reason: message('“{0}” is doubled.', mark),
  }));

/** "Had had" and "that that" are good English, and Chinese doubles verbs, adjectives and measure words on purpose. */
const NEVER_DOUBLED =
  /^(?:the|an?|of|to|and|or|with|from|for|at|by|as|be|was|were|are|will|we|they|的|了|在|和|与|被|把|将|我们|你们|他们|她们|可以|已经|因为|所以|如果|但是|一个|这个|进行)$/;

const doubledWords: Finder = (text, { bead, target }) =>
  bead[target].tokens.flatMap(({ norm }, at, tokens): Slip[] => {
    const before = tokens[at - 1] as Token | undefined;
    const isDoubled = before?.norm === norm ? NEVER_DOUBLED.test(norm) : /^(?:的的|在在|和和)$/.test(norm);
    if (!isDoubled || (norm === 'a' && tokens[at].capitalized)) return [];
    const { start, end } = bead[target].spanOf(before?.norm === norm ? at - 1 : at, at);
    const once = text.slice(start, start + (before?.norm === norm ? norm.length : 1));
    return [{ start, end, text: once, reason: message('“{0}” is doubled.', once) }];
  });

const otherScript: Finder = (text, { statistics: { habits }, lexicon, bead }) => {
  const isStray = (character: string): boolean => (scriptOf(character) ?? habits.script) !== habits.script;
  const characters = text.match(/\p{Script=Han}/gu) ?? [];
  if (!habits.script || !characters.some(isStray)) return [];
  // In a sentence that is wholly in the other script, 后 too must become 後.
  const isWhole = characters.every((character) => scriptOf(character) !== habits.script);
  return bead.zh.tokens.flatMap(({ norm }, at): Slip[] => {
    const span = bead.zh.spanOf(at);
    const written = text.slice(span.start, span.end);
    if (!hasHan(norm) || !(isWhole || Array.from(written).some(isStray))) return [];
    const right =
      habits.script === 'simplified' ? fold(written) : lexicon.senses().traditional.write(fold(written));
    const reason =
      habits.script === 'simplified'
        ? message('“{0}” is Traditional; this document is in Simplified characters.', written)
        : message('“{0}” is Simplified; this document is in Traditional characters.', written);
    return right === written ? [] : [{ ...span, text: right, reason }];
  });
};

const otherSpacing: Finder = (text, { statistics: { habits } }) =>
  (['letters', 'digits'] as const).flatMap((kind) => {
    const habit = habits.spacing[kind];
    const reason =
      habit === 'spaced'
        ? message('This document puts a space between Chinese and Latin letters or digits.')
        : message('This document puts no space between Chinese and Latin letters or digits.');
    return slipsAt(text, JOINTS[kind], ([space]) =>
      habit && (habit === 'spaced') !== (space !== '') ? { text: space ? '' : ' ', reason } : undefined,
    );
  });

const otherQuotes: Finder = (text, { statistics: { habits }, target }) => {
  const habit = habits.quotes[target];
  if (!habit) return [];
  return slipsAt(text, /"[^"]*"|“[^“”]*”|「[^「」]*」/g, ([quotation]) => {
    if (quoteStyleOf(quotation[0]) === habit) return undefined;
    const [opener, closer] = QUOTES[habit];
    return {
      text: opener + quotation.slice(1, -1) + closer,
      reason: message(
        'This document quotes with {0}, not {1}.',
        QUOTES[habit],
        quotation[0] + quotation.slice(-1),
      ),
    };
  });
};

const FINDERS: Record<Language, readonly Finder[]> = {
  en: [wideMarks, doubledMarks, doubledWords, otherQuotes],
  zh: [narrowMarks, doubledMarks, doubledWords, otherScript, otherSpacing, otherQuotes],
};

const HELD_SPACE = '\u2007';

/** Markup may need the space beside it: Markdown shows the asterisks of `**注意：**请`. So no finder may take that for a space. */
function withSpacesHeld({ sentences }: Passage): string {
  return sentences
    .map(({ text, markup }) =>
      text.replace(/ /g, (space, at: number) =>
        markup.some((each) => touches(each, { start: at, end: at + 1 })) ? HELD_SPACE : space,
      ),
    )
    .join('');
}

function slipsIn(context: BeadContext): Observation[] {
  const { bead, target } = context;
  const passage = bead[target];
  const text = withSpacesHeld(passage);
  const code = passage.tokens.flatMap(({ tag }, at) => (tag === 'verbatim' ? [passage.spanOf(at)] : []));
  const isInCode = ({ start, end }: Span): boolean =>
    code.some(
      (span) =>
        overlaps(span, { start: start - Number(start === end), end: start + 1 }) ||
        overlaps(span, { start: end - 1, end }),
    );
  return FINDERS[target]
    .flatMap((find) => find(text, context))
    .filter((slip) => !isInCode(slip))
    .map((slip) => {
      const { start, end } = slip;
      // An empty span could not be seen.
      const shown = start === end ? { start: start - 1, end: end + 1 } : slip;
      const fix = { ...placeOf(target, slip), text: slip.text.replaceAll(HELD_SPACE, ' ') };
      return {
        message: slip.reason,
        place: placeOf(target, shown),
        fix,
        weight: 0.2,
        needsWhole: true,
        covers: [],
      };
    });
}

export const typography: Rule = {
  severity: 'information',
  summary: message(
    'A mark, a space or a character is set otherwise than the language or the document has it',
  ),
  kind: 'form',
  isOfStyle: true,
  inBead: slipsIn,
};
