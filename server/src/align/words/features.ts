// The inputs of the word scorer: those of each token, and those of each pair that is worth scoring.
import { functionGroupCount } from '../../text/functionWords';
import { TAGS, type Language, type Tag } from '../../text/types';
import { CONTEXT_FEATURES, type Axis, type Context } from './context';
import { CELL, GRID_CHANNELS, type Grid } from './grid';

const total = (sizes: Record<string, number>): number =>
  Object.values(sizes).reduce((all, size) => all + size, 0);

/** Kinds of feature and how many each has, in order. */
export const PAIR_FEATURES: Record<string, number> = {
  ...Object.fromEntries(GRID_CHANNELS.map((channel) => [channel, 1])),
  strength: 6,
  pairTags: 4,
  phraseMates: 3,
  ...CONTEXT_FEATURES,
};

const GROUPS = Math.max(functionGroupCount('en'), functionGroupCount('zh'));

/** English tokens use the first half of a member's features, and Chinese tokens the second. */
export const TOKEN_FEATURES = { tags: 3 * TAGS.length, functionWords: GROUPS + 1, word: 9, tokenLinks: 4 };

export const PAIR_SIZE = total(PAIR_FEATURES);
export const TOKEN_SIZE = 2 * total(TOKEN_FEATURES);

const TAG_NUMBERS = Object.fromEntries(TAGS.map((tag, at) => [tag, at])) as Record<Tag, number>;

function writeTokens(
  grid: Grid,
  language: Language,
  axis: Axis,
  out: Float32Array,
  firstMember: number,
): void {
  const tokens = grid.tokens[language];
  const profiles = grid.profiles[language];
  for (let word = 0; word < tokens.length; word++) {
    const [token, profile] = [tokens[word], profiles[word]];
    let at = (firstMember + word) * TOKEN_SIZE + (language === 'en' ? 0 : TOKEN_SIZE / 2);
    out[at + TAG_NUMBERS[token.tag]] = 1;
    if (word > 0) out[at + TAGS.length + TAG_NUMBERS[tokens[word - 1].tag]] = 0.5;
    if (word + 1 < tokens.length) out[at + 2 * TAGS.length + TAG_NUMBERS[tokens[word + 1].tag]] = 0.5;
    at += TOKEN_FEATURES.tags;
    out[at + profile.group] = 1;
    at += TOKEN_FEATURES.functionWords;
    out[at++] = Math.log(1 + profile.count) / 8;
    out[at++] = Number(profile.count === 0);
    out[at++] = profile.linkRate;
    out[at++] = Number(profile.inDictionary);
    out[at++] = language === 'en' ? Number(token.capitalized && word > 0) : Number(token.norm.length === 1);
    out[at++] = Math.min(2, token.norm.length / (language === 'en' ? 10 : 4));
    out[at++] = Number(token.tag === 'mark' && token.norm === ',');
    out[at++] = Number(
      token.tag === 'mark' && (token.norm === '、' || token.norm === '-' || token.norm === '·'),
    );
    out[at++] = Number(word === tokens.length - 1);
    out[at++] = word > 0 ? axis.highest[word - 1] : 1;
    out[at++] = word + 1 < tokens.length ? axis.highest[word + 1] : 1;
    out[at++] = axis.highest[word];
    out[at] = Math.log(tokens.length) / 4;
  }
}

/** Writes every token as a member: the English first. */
export function writeMembers(grid: Grid, context: Context, out: Float32Array): void {
  out.fill(0, 0, (grid.rows + grid.columns) * TOKEN_SIZE);
  writeTokens(grid, 'en', context.en, out, 0);
  writeTokens(grid, 'zh', context.zh, out, grid.rows);
}

export function writePair(
  grid: Grid,
  context: Context,
  cell: number,
  out: Float32Array,
  start: number,
): void {
  const { cells, strengths, columns, rows } = grid;
  const i = Math.floor(cell / columns);
  const j = cell - i * columns;
  let at = start;
  for (let channel = cell * CELL; channel < (cell + 1) * CELL; channel++) out[at++] = cells[channel];
  out[at++] = 1;
  out[at++] = strengths[cell];
  out[at++] = i > 0 ? strengths[cell - columns] : 0;
  out[at++] = i + 1 < rows ? strengths[cell + columns] : 0;
  out[at++] = j > 0 ? strengths[cell - 1] : 0;
  out[at++] = j + 1 < columns ? strengths[cell + 1] : 0;
  const [english, chinese] = [grid.tokens.en[i].tag, grid.tokens.zh[j].tag];
  const functionWords = Number(grid.profiles.en[i].group > 0) + Number(grid.profiles.zh[j].group > 0);
  out[at++] = Number(english === chinese);
  out[at++] = Number((english === 'mark') !== (chinese === 'mark'));
  out[at++] = Number(functionWords === 1);
  out[at++] = Number(functionWords === 2);
  const [joinsPrevious, joinsNext] = [i > 0 && grid.joinsNext[i - 1], grid.joinsNext[i]];
  out[at++] = joinsPrevious ? context.probability(i - 1, j) : 0;
  out[at++] = joinsNext ? context.probability(i + 1, j) : 0;
  out[at++] = Number(joinsPrevious || joinsNext);
  context.write(i, j, out, at);
}

/** Below these a pair is not scored: by its lexical strength in the first pass, by probability after. */
const LEAST = [0.03, 0.01];
/** The pass that also tries pairs for their position alone. */
const WIDENING_PASS = 1;

/** The cells that a pass scores. All others get probability 0. */
export function cellsToScore(grid: Grid, context: Context, previous: Float32Array, pass: number): number[] {
  const { rows, columns, tokens } = grid;
  const least = LEAST[pass];
  const cells: number[] = [];
  for (let i = 0, cell = 0; i < rows; i++)
    for (let j = 0; j < columns; j++, cell++)
      if (previous[cell] >= least) cells.push(cell);
      else if (
        pass === WIDENING_PASS &&
        context.isOpen(i, j) &&
        ((tokens.en[i].tag === 'mark') === (tokens.zh[j].tag === 'mark') ||
          tokens.en[i].tag === 'conjunction')
      )
        cells.push(cell);
  return cells;
}
