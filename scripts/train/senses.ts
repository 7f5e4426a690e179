// Builds the English–Chinese dictionary of the hover: ECDICT's senses, put in order and filled out by how
// translators render each word, for as many headwords as the package has room for.
import fs from 'node:fs';
import { Converter } from 'opencc-js/cn2t';
import { LONGEST_PHRASE, writeEntry, type SenseData } from '../../server/src/lexicon/senses';
import { encodeStrings } from '../../server/src/lexicon/stringTable';
import { TraditionalScript, type TraditionalData } from '../../server/src/lexicon/traditional';
import { increment, obtain, ranked } from '../../server/src/text/collections';
import { possibleLemmas } from '../../server/src/text/englishTagger';
import { Headword, listedPartsOf, type SenseSources } from './senseHeadword';

/** In letters. */
const LONGEST_UNSEEN = 15;

/** Whether a headword earns its room. CC-CEDICT, read backwards, answers for those left out. */
function isWanted(word: string, { uses, dictionary, wordnet }: SenseSources): boolean {
  const count = uses.get(word)?.filter(({ chinese }) => chinese).length ?? 0;
  const inWordNet = wordnet.senses.get(word);
  const inCedict = dictionary.lemmas.find(word) >= 0;
  const words = word.split(/[ -]/);
  if (words.length > 1) {
    const isIdiomatic = inWordNet?.some(({ id }) => !id.startsWith('n')) ?? false;
    return words.length <= LONGEST_PHRASE && (count > 1 || isIdiomatic || (inCedict && count > 0));
  }
  // Long words that no text and no second dictionary has are mostly taxonomy and chemistry.
  if (inWordNet) return count > 0 || inCedict || word.length <= LONGEST_UNSEEN;
  const isInflected = possibleLemmas(word, (lemma) => wordnet.senses.has(lemma)).some(
    (each) => each !== word,
  );
  return !isInflected && (count > 0 || inCedict);
}

function traditionalForms(words: readonly string[]): TraditionalData {
  const convert = Converter({ from: 'cn', to: 'tw' });
  const pairs = words.map((word) => [word, convert(word)]).filter(([a, b]) => a.length === b.length);
  const forms = new Map<string, Map<string, number>>();
  for (const [simplified, traditional] of pairs)
    for (let at = 0; at < simplified.length; at++)
      increment(
        obtain(forms, simplified[at], () => new Map()),
        traditional[at],
      );
  const characters = Object.fromEntries(
    Array.from(forms, ([character, counts]) => [character, ranked(counts)[0][0]]).filter(([a, b]) => a !== b),
  ) as Record<string, string>;
  const byCharacter = new TraditionalScript({ characters, words: {} });
  const exceptions = pairs.filter(([word, traditional]) => byCharacter.write(word) !== traditional);
  return { characters, words: Object.fromEntries(exceptions) as Record<string, string> };
}

function readGrammarWords(): Map<string, string> {
  const lines = fs.readFileSync(new URL('grammarWords.tsv', import.meta.url), 'utf8').split(/\r?\n/);
  return new Map(
    lines.filter((line) => line.includes('\t')).map((line) => line.split('\t') as [string, string]),
  );
}

export function trainSenses(sources: SenseSources): SenseData {
  const entries = readGrammarWords();
  const listedParts = listedPartsOf(sources.listed);
  for (const [word, entry] of entries) {
    const nouns = new Headword(word, sources, listedParts).nounGroups();
    if (nouns.length && !/(?:^|\|)n\./.test(entry)) entries.set(word, `${entry}|${writeEntry(nouns)}`);
  }
  for (const word of new Set([...sources.listed.keys(), ...sources.uses.keys()])) {
    if (entries.has(word) || !/^[a-z]./.test(word) || !isWanted(word, sources)) continue;
    const groups = new Headword(word, sources, listedParts).groups();
    if (groups.length) entries.set(word, writeEntry(groups));
  }
  const headwords = [...entries.keys()].sort();
  const cedict = sources.dictionary.headwords;
  const chinese = [...entries.values(), ...Array.from({ length: cedict.size }, (_, id) => cedict.at(id))];
  return {
    headwords: encodeStrings(headwords),
    entries: encodeStrings(headwords.map((word) => entries.get(word) ?? '')),
    traditional: traditionalForms([...new Set(chinese.join().match(/\p{Script=Han}+/gu))]),
  };
}
