// The line of a hover that says how sure a link is, and what it rests on.
import type { Bead } from '../../align/bead';
import { joinedSpans } from '../../align/words/joinedSpans';
import type { SpanLink } from '../../align/words/spans';
import { NEAR } from '../../lexicon/englishEntry';
import type { Lexicon } from '../../lexicon/lexicon';
import { findEntry } from '../../lexicon/tables';
import { englishKey, PROBABILITIES } from '../../lexicon/translationTable';
import { best } from '../../text/collections';
import { fold } from '../../text/fold';
import { isContentWord } from '../../text/functionWords';
import { message, type Message } from '../../text/message';
import { numberTokens } from '../../text/numbers';
import { agree, type Quantity } from '../../text/numbers/quantity';
import type { Language, Token } from '../../text/types';
import type { BeadDictionary } from './dictionary';
import type { HoverContext, HoveredWord } from './types';

/** Below this, fewer than three links in four are right. */
const DOUBTFUL = 0.7;
/** The share of a Chinese word's uses in the training text that answer to an English one. */
const USUAL = 0.1;

function strengthOf({ input }: HoverContext, { tokens: { confidence, origin } }: SpanLink): Message {
  if (origin === 'correction') return message('Linked by you');
  if (origin === 'glossary') return message('Linked by the glossary');
  const figure = confidence < 0.01 ? confidence.toExponential(1) : Math.min(confidence, 0.99).toFixed(2);
  if (input.settings.method !== 'combined') return message('Score {0}', figure);
  return confidence < DOUBTFUL ? message('Doubtful link {0}', figure) : message('Link {0}', figure);
}

function quantityAt(bead: Bead, language: Language, token: number): Quantity | undefined {
  const sentence = bead[language].sentences[bead[language].sentenceOf(token)];
  return numberTokens(sentence).get(sentence.tokens.indexOf(bead[language].tokens[token]));
}

function soundsLike({ sounds }: Lexicon, english: Token, chinese: string): boolean {
  const letters = english.norm.replace(/[^a-z]/g, '');
  return (
    (english.capitalized || english.tag === 'name') && sounds.find(sounds.spell(letters), chinese).length > 0
  );
}

function isUsual({ table }: Lexicon, english: Token, chinese: string): boolean {
  const { byWord } = table.data;
  const row = table.chinese.find(chinese);
  const entry = row < 0 ? -1 : findEntry(byWord, row, table.english.find(englishKey(english)));
  return entry >= 0 && PROBABILITIES[byWord.values[entry] >> 8] >= USUAL;
}

/** What speaks for a link that the dictionary does not explain. */
function basisOf({ engine, input }: HoverContext, bead: Bead, link: SpanLink): Message {
  const english = bead.en.tokens[link.tokens.en];
  const [en, zh] = [quantityAt(bead, 'en', link.tokens.en), quantityAt(bead, 'zh', link.tokens.zh)];
  if (en && zh && agree(en, zh)) return message('the same number');
  if ([english.norm, english.lemma].includes(link.chinese)) return message('the same spelling');
  // The segmenter often cuts a foreign name into pieces.
  const own = engine.wordsOf(bead).filter(({ tokens }) => tokens.en === link.tokens.en);
  const stretches = joinedSpans(bead, own, 'zh').map((span) => fold(bead.zh.quote(span)));
  if (stretches.some((chinese) => soundsLike(engine.lexicon, english, chinese))) return message('by sound');
  if (input.field?.translate(english).some((pair) => fold(pair.zh) === link.chinese))
    return message('by your reference texts');
  return isUsual(engine.lexicon, english, link.chinese) ? message('by common usage') : message('by context');
}

export function scoreLine(
  context: HoverContext,
  { bead, language, links }: HoveredWord,
  dictionary: BeadDictionary,
): string {
  const { localize } = context;
  const englishOf = (link: SpanLink): Token => bead.en.tokens[link.tokens.en];
  const judged = links.map((link) => ({ link, ...dictionary.similarityOf(link) }));
  // "the" says nothing of a link to "the lady".
  const { link, score, translation } =
    best(
      judged,
      (each) => 2 * Number(isContentWord(englishOf(each.link))) + each.link.tokens.confidence + each.score,
    ) ?? judged[0];
  const strength = localize(strengthOf(context, link));
  if (englishOf(link).tag === 'mark') return strength;
  const closest =
    language === 'en' && translation && score < 1 && score >= NEAR
      ? ` (${dictionary.inScript(translation)})`
      : '';
  const parts = [strength, localize(message('dictionary similarity {0}', score.toFixed(2))) + closest];
  if (link.tokens.origin) return parts.join(' · ');
  // The papers' methods rest on word classes, and on none of the other evidence.
  if (context.input.settings.method !== 'combined') {
    const { concept } = context.engine.similaritiesOf(bead, link);
    if (concept >= 0.005) parts.push(localize(message('class similarity {0}', concept.toFixed(2))));
  } else if (score < NEAR) parts.push(localize(basisOf(context, bead, link)));
  return parts.join(' · ');
}
