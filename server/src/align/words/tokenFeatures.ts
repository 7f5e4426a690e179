// What the word scorer sees of a token, whichever pair it is in. Each language has weights of its own.
import type { Profile } from '../../lexicon/profiles';
import { ofEachSide, oneOf } from '../../models/features';
import { functionGroupCount } from '../../text/functionWords';
import { LANGUAGES, TAGS, type Tag, type Token } from '../../text/types';
import type { Axis } from './axis';
import type { Context } from './context';

interface Word {
  readonly token: Token;
  readonly profile: Profile;
  readonly isEnglish: boolean;
  /** Its side of the bead, and its place there. */
  readonly tokens: readonly Token[];
  readonly axis: Axis;
  readonly at: number;
}

const TAG_NUMBERS = new Map<Tag, number>(TAGS.map((tag, number) => [tag, number]));
const tagAt = (tokens: readonly Token[], at: number): number =>
  at < 0 || at >= tokens.length ? -1 : (TAG_NUMBERS.get(tokens[at].tag) ?? -1);

const GROUPS = Array.from({ length: Math.max(...LANGUAGES.map(functionGroupCount)) + 1 }, (_, group) =>
  group ? `group${group}` : 'none',
);

export const TOKEN_FEATURES = ofEachSide<Word>({
  tags: {
    own: oneOf(TAGS, ({ tokens, at }) => tagAt(tokens, at)),
    previous: oneOf(TAGS, ({ tokens, at }) => tagAt(tokens, at - 1), 0.5),
    next: oneOf(TAGS, ({ tokens, at }) => tagAt(tokens, at + 1), 0.5),
  },
  functionWords: oneOf(GROUPS, ({ profile }) => profile.group),
  word: {
    frequency: ({ profile }) => Math.log(1 + profile.count) / 8,
    unseen: ({ profile }) => profile.count === 0,
    linkRate: ({ profile }) => profile.linkRate,
    inDictionary: ({ profile }) => profile.inDictionary,
    capitalOrOneCharacter: ({ isEnglish, token, at }) =>
      isEnglish ? token.capitalized && at > 0 : token.norm.length === 1,
    length: ({ isEnglish, token }) => Math.min(2, token.norm.length / (isEnglish ? 10 : 4)),
    comma: ({ token }) => token.tag === 'mark' && token.norm === ',',
    joiningMark: ({ token: { tag, norm } }) =>
      tag === 'mark' && (norm === '、' || norm === '-' || norm === '·'),
    last: ({ tokens, at }) => at === tokens.length - 1,
  },
  bestLink: {
    previous: ({ axis, at }) => (at > 0 ? axis.best[at - 1] : 1),
    next: ({ axis, at }) => (at + 1 < axis.count ? axis.best[at + 1] : 1),
    own: ({ axis, at }) => axis.best[at],
  },
  beadLength: ({ tokens }) => Math.log(tokens.length) / 4,
});

/** Writes a row for every token of the bead, the English first. */
export function writeTokens(context: Context, matrix: Float32Array): void {
  TOKEN_FEATURES.clearRows(matrix, context.en.count + context.zh.count);
  for (const language of LANGUAGES) {
    const tokens = context.grid.tokens[language];
    const profiles = context.grid.profiles[language];
    const axis = context[language];
    const isEnglish = language === 'en';
    const firstRow = isEnglish ? 0 : context.en.count;
    for (let at = 0; at < tokens.length; at++) {
      const word = { token: tokens[at], profile: profiles[at], isEnglish, tokens, axis, at };
      const sides = { en: isEnglish ? word : undefined, zh: isEnglish ? undefined : word };
      TOKEN_FEATURES.writeRow(sides, matrix, firstRow + at);
    }
  }
}
