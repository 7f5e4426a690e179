// Making corrections, listing them and taking them back.
import type { Command, Range } from 'vscode-languageserver';
import type { Bead } from '../align/bead';
import { joinedSpans } from '../align/words/joinedSpans';
import {
  displacedLinks,
  referTo,
  resolveLink,
  type Corrections,
  type LinkCorrection,
} from '../analysis/corrections';
import { placePins, referToSentence } from '../analysis/pins';
import { sentenceAt, sentencesIn } from '../documents/document';
import { CORRECTION_KINDS, type CorrectionKind } from '../exchange/correctionsFile';
import { localize } from '../project/locale';
import type { Change } from '../project/notesFile';
import { abridge } from '../text/characters';
import { message, type Message } from '../text/message';
import { bySide, LANGUAGES, otherLanguage, type Language, type Sides } from '../text/types';
import type { HoverLink } from './hoverText';
import { refusal } from './messages';
import { SERVER_COMMANDS, type ListedCorrection, type PlaceInfo } from './protocol';
import type { Snapshot, Spot } from './snapshot';

type Correction = Corrections[CorrectionKind][number];

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export function without(kind: CorrectionKind, correction: unknown): Change {
  return (notes) => ({
    ...notes,
    [kind]: (notes[kind] as readonly Correction[]).filter((each) => !isSame(each, correction)),
  });
}

export function adding(kind: CorrectionKind, correction: unknown): Change {
  return (notes) => ({ ...notes, [kind]: [...without(kind, correction)(notes)[kind], correction] });
}

const inTurn =
  (changes: readonly Change[]): Change =>
  (notes) =>
    changes.reduce((current, change) => change(current), notes);

/** Tells the link corrections that hold for any of some tokens. */
function concerning(
  snapshot: Snapshot,
  bead: Bead,
  language: Language,
  tokens: readonly number[],
): (link: LinkCorrection) => boolean {
  const displaced = displacedLinks(sentencesIn(snapshot.alignment.documents), snapshot.input.notes);
  return (link) =>
    resolveLink(bead, link, displaced)?.[language].some((token) => tokens.includes(token)) ?? false;
}

/** Pins the sentences at two places. It replaces any pin that either was in. */
export function pinning(snapshot: Snapshot, ranges: Sides<Range>): Change {
  const sentences = sentencesIn(snapshot.alignment.documents);
  const at = bySide((language) => {
    if (sentences[language].length === 0)
      throw refusal(message('Put the cursor in a sentence in each file first.'));
    const offset = snapshot.documents[language].offsetAt(ranges[language].start);
    return Math.max(0, sentenceAt(snapshot.alignment.documents[language], offset));
  });
  // Two pins on one sentence join its two counterparts in a bead, if those are neighbours.
  const replaced = placePins(sentences, snapshot.input.notes).filter(
    (other) =>
      LANGUAGES.some((side) => other[side] === at[side]) &&
      LANGUAGES.every((side) => Math.abs(other[side] - at[side]) !== 1),
  );
  return inTurn([
    ...replaced.map(({ pin }) => without('pins', pin)),
    adding(
      'pins',
      bySide((language) => referToSentence(sentences[language], at[language])),
    ),
  ]);
}

/** Makes `targets`, on the other side, the only counterparts of the words in `range`. With none, it unlinks them. */
export function linking(
  snapshot: Snapshot,
  language: Language,
  range: Range,
  targets: readonly Range[],
): Change {
  const other = otherLanguage(language);
  const [own, ...chosen] = [
    snapshot.tokensIn(language, range),
    ...targets.map((target) => snapshot.tokensIn(other, target)),
  ].map((words) => {
    if (!words?.tokens.length) throw refusal(message('Put the cursor on a word first.'));
    return {
      ...words,
      reference: referTo(
        words.spot.bead[words.spot.language],
        words.tokens[0],
        words.tokens[words.tokens.length - 1],
      ),
    };
  });
  const { bead } = own.spot;
  const paired = <Value>(mine: Value, theirs: Value): Sides<Value> =>
    language === 'en' ? { en: mine, zh: theirs } : { en: theirs, zh: mine };
  const concerns = concerning(snapshot, bead, language, own.tokens);
  const { links, unlinks } = snapshot.input.notes;
  const cleared = links.filter(concerns).map((link) => without('links', link));
  if (chosen.length === 0) {
    const current = snapshot.linksOf(bead).filter(({ tokens }) => own.tokens.includes(tokens[language]));
    if (current.length === 0) throw refusal(message('This word has no link.'));
    return inTurn([
      ...cleared,
      ...current.map(({ tokens }) =>
        adding(
          'unlinks',
          bySide((side) => referTo(bead[side], tokens[side])),
        ),
      ),
    ]);
  }
  return inTurn([
    ...cleared,
    ...unlinks.filter(concerns).map((link) => without('unlinks', link)),
    ...chosen.map(({ reference }) => adding('links', paired(own.reference, reference))),
    // Words can only be linked within a pair of sentences.
    ...chosen.flatMap(({ spot }, at) =>
      spot.index === own.spot.index ? [] : [pinning(snapshot, paired(range, targets[at]))],
    ),
  ]);
}

function describe(kind: CorrectionKind, correction: Correction): { label: Message; detail: string } {
  if ('code' in correction)
    return {
      label: message('Accepted {0}: “{1}”', correction.code, abridge(correction.text, 40)),
      detail: correction.en || correction.zh,
    };
  const { en, zh } = correction;
  if (!('text' in en && 'text' in zh))
    return {
      label: message('Pinned: {0} ⇄ {1}', abridge(en.sentence, 40), abridge(zh.sentence, 20)),
      detail: en.sentence,
    };
  return {
    label:
      kind === 'links'
        ? message('Linked: {0} ⇄ {1}', en.text, zh.text)
        : message('Unlinked: {0} ⇄ {1}', en.text, zh.text),
    detail: en.sentence,
  };
}

export function listCorrections({ input, documents }: Snapshot): ListedCorrection[] {
  return CORRECTION_KINDS.flatMap((kind) =>
    input.notes[kind].map((correction) => {
      const { label, detail } = describe(kind, correction);
      return { label: localize(label), detail, arguments: [documents.zh.uri, kind, correction] };
    }),
  );
}

export function takeBackCommand(
  { documents }: Snapshot,
  kind: CorrectionKind,
  correction: Correction,
): Command & HoverLink {
  const title = localize(message('Take back “{0}”', localize(describe(kind, correction).label)));
  return { title, command: SERVER_COMMANDS.takeBack, arguments: [documents.zh.uri, kind, correction] };
}

/** The corrections of the word at a spot. */
export function takeBackOffers(
  snapshot: Snapshot,
  { bead, language, token = -1 }: Spot,
): (Command & HoverLink)[] {
  const concerns = concerning(snapshot, bead, language, [token]);
  return (['links', 'unlinks'] as const).flatMap((kind) =>
    snapshot.input.notes[kind].filter(concerns).map((link) => takeBackCommand(snapshot, kind, link)),
  );
}

export function unpinOffers(snapshot: Snapshot, { index }: Spot): Command[] {
  const { firsts } = snapshot.alignment;
  return placePins(sentencesIn(snapshot.alignment.documents), snapshot.input.notes)
    .filter(({ en }) => en >= firsts.en[index] && en < firsts.en[index + 1])
    .map(({ pin }) => takeBackCommand(snapshot, 'pins', pin));
}

export function placeInfo(snapshot: Snapshot, language: Language, range: Range): PlaceInfo | null {
  const selected = snapshot.tokensIn(language, range);
  if (!selected) return null;
  const { spot, tokens } = selected;
  const { bead, index, other } = spot;
  const links =
    tokens.length > 1
      ? snapshot.linksOf(bead).filter((link) => tokens.includes(link.tokens[language]))
      : spot.links;
  const span = tokens.length > 1 ? bead[language].spanOf(tokens[0], tokens[tokens.length - 1]) : spot.word;
  const counterpart = joinedSpans(bead, links, other)
    .map((each) => bead[other].quote(each))
    .join(other === 'en' ? ' ' : '');
  const wantsMarks = tokens.length > 0 && bead[language].tokens[tokens[0]].tag === 'mark';
  return {
    language,
    partner: snapshot.documents[other].uri,
    word: span && {
      range: snapshot.locationOf(index, language, span).range,
      text: bead[language].quote(span),
      counterpart,
    },
    choices: bead[other].tokens.flatMap(({ tag }, token) => {
      const own = bead[other].spanOf(token);
      const isLinked = links.some((link) => link.tokens[other] === token);
      return (tag === 'mark') === wantsMarks
        ? [{ range: snapshot.locationOf(index, other, own).range, text: bead[other].quote(own), isLinked }]
        : [];
    }),
  };
}
