// One set of rules for both languages, so that source text left standing in a translation is cut as it
// is in the source.
import { BLANK, hasHan, isHanUnit, isSpace } from './characters';
import { functionWord } from './functionWords';
import type { Span } from './types';

const set = (words: string): Set<string> => new Set(words.split(' '));

/** Never the last word of a sentence. */
const TITLES = set(
  'mr mrs ms dr prof st mt gen col lt sgt capt cmdr maj rev hon sen rep gov pres supt det insp messrs ' +
    'vs v e.g i.e cf viz approx ca',
);
/** Abbreviations when a number follows. */
const BEFORE_NUMBER = set(
  'no nos fig figs vol p pp art sec ch para tel ext jan feb mar apr jun jul aug sep sept oct nov dec',
);
/** Abbreviations that can also end a sentence. */
const ABBREVIATIONS = set('inc ltd co corp bros jr sr dept univ ave blvd rd al ft oz lb lbs calif fla');
/** The end of a list, a time of day, R&D, and a letter that is a label, not an initial. */
const LEADS_TO_NO_NAME =
  /\b(?:etc|[ap]\.m|[A-Z]+&[A-Z]|(?:[A-Z] (?:to|and|or)|[Vv]itamin|[Hh]epatitis|[Pp]lan|[Tt]ype|[Cc]lass|[Gg]roup|[Gg]rade|[Pp]oint|War) [A-Z])$/;
const DAY_OR_ZONE =
  /^(?:[A-Z]{2}|(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day|(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\.? \d|Eastern|Central|Pacific|(?:[A-Z][a-z]+ ){1,2}[Tt]ime\b)/;
const SENTENCE_OPENER =
  /^["“‘']?(?:The|An?|He|She|It|They|We|I|You|This|That|These|Those|There|But|And|However|In|If|When|His|Her|Their|Our|Then|Some|What|As|After)\b(?!\.)/;
const ENGLISH_ATTRIBUTION =
  /^(?:I|(?:[A-Z][\w.'’-]* ){0,2}[A-Z][\w'’-]*) (?:said|says|asked|asks|cried|shouted|replied|whispered|exclaimed|yelled|called|demanded)\b(?!,? ["“‘'])/;
/** With a comma and no more quotation, “X 表示，” mostly opens a sentence of reported speech. */
const CHINESE_ATTRIBUTION =
  /^[^。！？!?.，,：:“”「」"]{0,24}?(?:说|說|道|问|問|喊|叫|答|想|表示|称|稱|指出|补充|補充|嚷|吼)[着著了]?[他她我]?(?:[。.]|[，,] ?[“「"])|^[他她我](?:说|說|道|问|問|喊|叫|答|想)[道着著]?[，,]/;

const EVENT = /[.!?。！？．｡…]+|[《》(（)）“”「」『』"`]/g;
const CLOSERS = "'”’」』)）]】»";
const BRACKETS: Record<string, RegExp | undefined> = { '《': /》/, '(': /[)）]/, '（': /[)）]/, '`': /`/ };
/** How far a bracket may be from its partner and still protect what is inside. */
const BRACKET_REACH = 200;

interface Ending {
  readonly before: string;
  readonly marks: string;
  readonly closers: string;
  readonly spaced: boolean;
  readonly after: string;
  readonly sentenceStart: string;
  /** The quote that closes here began in mid-clause. */
  readonly embedded: boolean;
  /** Words come before that quote in this sentence, so its speaker is named already. */
  readonly introduced: boolean;
}

/** What numbers an item of a list: 2.1, b, IV or 三. */
const ITEM_NUMBER = /^(?:\d{1,3}(?:\.\d+)*|[A-Za-z]|[IVX]+|[一二三四五六七八九十]+)$/;

function periodEndsChinese({ before, after, spaced }: Ending): boolean {
  const mayBeFileName = !spaced && /^[a-z]/.test(after);
  const precedesNumber = !spaced && /^\d/.test(after);
  return precedesNumber || (!mayBeFileName && !isNameDot(before, after));
}

/** A small word with a capital. In a name or a headline, the next word has one too. */
function opensSentence(text: string): boolean {
  const word = /^["“‘']?(?!May|Will)([A-Z][a-z]+),? [a-z]/.exec(text)?.[1] ?? '';
  return SENTENCE_OPENER.test(text) || functionWord(word.toLowerCase()) !== undefined;
}

/** The dot of an initial or an abbreviation ends a sentence too only if another plainly begins. */
function abbreviationEnds({ after, spaced, closers }: Ending): boolean {
  const followsQuote = /["”]/.test(closers) && /^[A-Z]/.test(after) && !ENGLISH_ATTRIBUTION.test(after);
  return spaced && (opensSentence(after) || followsQuote);
}

function periodEnds(ending: Ending): boolean {
  const { before, after, spaced, closers, sentenceStart } = ending;
  const isDecimalPoint = !spaced && /[\d０-９]$/.test(before) && /^[０-９]/.test(after);
  // As in alt-.
  const isNameOfKey = /[A-Za-z][-+]$/.test(before) && hasHan(after.slice(0, 1));
  if (isDecimalPoint || isNameOfKey || (before === sentenceStart && ITEM_NUMBER.test(before))) return false;
  if (isHanUnit(before.charCodeAt(before.length - 1))) return periodEndsChinese(ending);
  const word = /[A-Za-z][A-Za-z.]*$/.exec(before)?.[0] ?? '';
  const lower = word.toLowerCase();
  if (TITLES.has(lower) || (BEFORE_NUMBER.has(lower) && /^\d/.test(after))) return false;
  if (/^[ap]\.m$/.test(lower) && DAY_OR_ZONE.test(after)) return false;
  if (LEADS_TO_NO_NAME.test(before)) return spaced && /^["“‘']?[A-Z]/.test(after);
  if (/^[A-Z]$/.test(word) || word.includes('.') || ABBREVIATIONS.has(lower)) return abbreviationEnds(ending);
  if (hasHan(after.slice(0, 2)) && !/^\d/.test(after)) return true;
  const isWrittenInLowerCase = !closers && /^[a-z]/.test(sentenceStart);
  return spaced && (!/^[a-z]/.test(after) || isWrittenInLowerCase);
}

/** A dot between the parts of a foreign name, in text that otherwise ends its sentences with 。 */
function isNameDot(before: string, after: string): boolean {
  return /^\p{Script=Han}[^.]*[。，]/u.test(after) && !/[,]/.test(before);
}

function endsHere(ending: Ending): boolean {
  const { marks, closers, after, spaced } = ending;
  if (/^[,，、;；:：.。]/.test(after)) return false;
  const isChinese = /[。！？｡]/.test(marks) || hasHan(ending.before.slice(-2)) || hasHan(after.slice(0, 2));
  if (/[”’」』"']/.test(closers)) {
    const namesSpeaker = !ending.introduced && CHINESE_ATTRIBUTION.test(after);
    if (isChinese && (namesSpeaker || (ending.embedded && !/[。.]/.test(marks)))) return false;
    if (!isChinese && /[!?]/.test(marks) && ENGLISH_ATTRIBUTION.test(after)) return false;
  }
  if (marks === '.' || marks === '．') return periodEnds(ending);
  if (/^[.…]+$/.test(marks)) return isChinese ? closers !== '' : spaced && /^["“‘]?(?!I\b)[A-Z]/.test(after);
  return isChinese || (spaced && !/^[a-z]/.test(after));
}

export function trimSpan(text: string, span: Span): Span {
  let { start, end } = span;
  while (start < end && isSpace(text[start])) start++;
  while (end > start && isSpace(text[end - 1])) end--;
  return { start, end };
}

function skipSpace(text: string, from: number): number {
  let at = from;
  while (at < text.length && isSpace(text[at])) at++;
  return at;
}

/** In characters. */
const LONGEST_TITLE = 100;

/** Every word has a capital, but for the small ones that titles leave in lower case. */
const isInTitleCase = (text: string): boolean =>
  /[A-Z].* [A-Z].* [A-Z]/.test(text) &&
  !/(?:^|\s)(?!(?:an?|the|of|in|on|at|to|for|and|or|with|from)\b)[a-z]/.test(text);

/** Whether the mark at `index` is inside a quoted title, whose quote opened at `quoteStart`. */
function isInTitle(text: string, quoteStart: number, index: number): boolean {
  if (quoteStart < 0 || index - quoteStart > LONGEST_TITLE) return false;
  const title =
    /^[^"“”「」『』]*(?=["”」』])/.exec(text.slice(quoteStart + 1, quoteStart + LONGEST_TITLE))?.[0] ?? '';
  if (!/\p{L}/u.test(title.slice(index - quoteStart))) return false;
  const followsWord = /\p{L} ?$/u.test(text.slice(Math.max(0, quoteStart - 2), quoteStart));
  const endsInWord = /[\p{L}\d]$/u.test(title);
  return isInTitleCase(title)
    ? followsWord || endsInWord
    : followsWord && endsInWord && !/[.。,，]/.test(title);
}

/** The quotes and brackets that a scan of a paragraph has passed. */
class Enclosures {
  /** Where the latest quotation opened. */
  quoteStart = -1;
  /** The latest pair of brackets, from the one to the other. */
  bracket: Span = { start: -1, end: -1 };
  private isInStraightQuote = false;

  constructor(private readonly text: string) {}

  pass(mark: string, index: number): void {
    const closing = BRACKETS[mark];
    if (closing && index > this.bracket.end) {
      const distance = this.text.slice(index + 1, index + BRACKET_REACH).search(closing);
      if (distance >= 0) this.bracket = { start: index, end: index + 1 + distance };
    }
    if (mark === '"') this.isInStraightQuote = !this.isInStraightQuote;
    if (mark === '"' ? this.isInStraightQuote : '“「『'.includes(mark)) this.quoteStart = index;
  }

  /** Passes the closing quotes and brackets at an offset, and gives their end. */
  passClosers(from: number): number {
    const { text } = this;
    let end = from;
    for (let at = from; at < text.length; at++) {
      if (text[at] === BLANK) continue;
      const closesQuote = text[at] === '"' && (this.isInStraightQuote || !/\S/.test(text.charAt(at + 1)));
      if (!closesQuote && !CLOSERS.includes(text[at])) break;
      if (closesQuote) this.isInStraightQuote = false;
      end = at + 1;
    }
    return end;
  }
}

const ONLY_QUOTES = /[“”‘’「」『』"'\s]*$/y;

/** A quote that is set apart at a paragraph's end, or turned the wrong way there, is no sentence. */
function isOnlyQuotes(text: string, from: number): boolean {
  ONLY_QUOTES.lastIndex = from;
  return ONLY_QUOTES.test(text);
}

/** The sentences of one paragraph, without the white space round them. */
export function splitSentences(text: string): Span[] {
  const sentences: Span[] = [];
  const enclosures = new Enclosures(text);
  let start = skipSpace(text, 0);
  EVENT.lastIndex = 0;
  for (let match = EVENT.exec(text); match; match = EVENT.exec(text)) {
    const { 0: marks, index } = match;
    if (!/^[.!?。！？．｡…]/.test(marks)) {
      enclosures.pass(marks, index);
      continue;
    }
    const end = enclosures.passClosers(index + marks.length);
    EVENT.lastIndex = end;
    const { bracket, quoteStart } = enclosures;
    const isAside = bracket.start > start && bracket.end >= index && !/[。.]/.test(marks);
    if (end <= bracket.end || isAside || isInTitle(text, quoteStart, index)) continue;
    const next = skipSpace(text, end);
    const beforeQuote =
      quoteStart > start ? text.slice(Math.max(start, quoteStart - BRACKET_REACH), quoteStart) : '';
    const ending: Ending = {
      before: text.slice(Math.max(start, index - 24), index),
      marks,
      closers: text.slice(index + marks.length, end),
      spaced: next > end,
      after: text.slice(next, next + 48).replace(/[\s\u2063]+/g, ' '),
      sentenceStart: text.slice(start, Math.min(index, start + 24)),
      introduced: /\p{L}/u.test(beforeQuote),
      embedded: /[^：:，,\s]/.test(beforeQuote.slice(-1)),
    };
    if (!isOnlyQuotes(text, next) && endsHere(ending)) {
      sentences.push({ start, end });
      start = next;
    }
  }
  const last = trimSpan(text, { start, end: text.length });
  return last.end > last.start ? [...sentences, last] : sentences;
}
