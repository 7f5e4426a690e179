// Dictionaries, classes and beads written for a test of a paper's method.
import { CandidateBead } from '../../../server/src/align/words/dictAlign';
import { readDocument } from '../../../server/src/documents/document';
import { compileDictionary } from '../../../server/src/lexicon/compileDictionary';
import { Dictionary } from '../../../server/src/lexicon/dictionary';
import { compileThesaurus, Thesaurus } from '../../../server/src/lexicon/thesaurus';
import { Passage } from '../../../server/src/text/passage';
import { SentenceStore } from '../../../server/src/text/sentences';
import { engine } from '../../helpers';

export const dictionaryOf = (entries) =>
  new Dictionary(
    compileDictionary({
      entries: Object.entries(entries).map(([headword, gloss]) => ({
        headword,
        pinyin: 'x',
        definitions: [gloss],
      })),
    }),
  );

export function thesaurusOf(classes) {
  const words = new Map();
  for (const [name, members] of Object.entries(classes))
    for (const word of members.split(' '))
      words.set(word, [
        ...(words.get(word) ?? []),
        { name, topic: name.slice(0, 2), wordClass: name.endsWith('v') ? 'verb' : 'noun' },
      ]);
  return new Thesaurus(compileThesaurus(words));
}

/** One sentence a line, with spaces between the tokens. */
export const documentOf = (text) =>
  readDocument(text, {
    store: new SentenceStore({ tokenizer: engine.tokenizer, tokenized: true }),
    layout: 'lines',
  });
export const passage = (text) => new Passage(documentOf(text).sentences);
export const beadOf = (en, zh, dictionary) =>
  new CandidateBead({ en: passage(en), zh: passage(zh) }, dictionary);
export const named = (bead, connections) =>
  connections.map(({ en, candidate }) => `${bead.english[en].norm}=${candidate.text}`);
export const EVEN = new Float32Array(0x10000).fill(1);

/** Ker and Chang's example of a sentence that the dictionary covers only in part. */
export const oldLady = beadOf(
  'The old lady was clad in a fur coat .',
  '这 位 老妇人 穿着 皮裘 。',
  dictionaryOf({
    老: 'old',
    女士: 'lady',
    夫人: 'lady',
    穿着: 'clad',
    毛皮: 'fur',
    皮衣: 'fur',
    外套: 'coat',
    妇人: 'matron',
    皮: 'hide',
    裘: 'robe',
  }),
);
