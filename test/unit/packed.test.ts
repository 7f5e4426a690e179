// Each packed form gives what the plain one would.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LivePair } from '../../server/src/analysis/livePair';
import { mostImportant, Ranking } from '../../server/src/analysis/ranking';
import { encodeStrings, StringTable } from '../../server/src/lexicon/stringTable';
import { encodeMessage } from '../../server/src/lsp/transport';
import { JobWords } from '../../server/src/memory/jobWords';
import { LONGEST_SENTENCE } from '../../server/src/text/sentences';
import { finish } from '../../server/src/text/work';
import { analyse, engine, glossaryOf, inputOf, sample } from '../helpers';
import { story } from '../story';

const holds = (property) => fc.assert(property, { seed: 20, numRuns: 200 });

test('a table of strings finds those that it has, and no other', () => {
  const word = fc.string({ unit: fc.constantFrom(...'ab \véЖ茶馆𠮷👍'), maxLength: 5 });
  holds(
    fc.property(fc.uniqueArray(word, { maxLength: 60 }), word, (words, other) => {
      words.sort();
      const table = new StringTable(encodeStrings(words));
      expect(Array.from({ length: table.size }, (_, id) => table.at(id))).toEqual(words);
      for (const each of [...words, other, '\ud842']) expect(table.find(each)).toBe(words.indexOf(each));
      expect(table.hasPrefix(other)).toBe(words.some((each) => each.startsWith(other)));
    }),
  );
});

test('a table holds a long string, and many short ones', () => {
  const words = ['茶'.repeat(9000), ...Array.from({ length: 9000 }, (_, at) => at.toString(36))];
  const table = new StringTable(encodeStrings(words));
  expect([table.at(0), table.find(words[0]), table.find(words[9000])]).toEqual([words[0], 0, 9000]);
});

test('a bead that is shelved reads as before', () => {
  const long = `${'Supercalifragilistic '.repeat(LONGEST_SENTENCE / 21 - 1)}NASA rests.`;
  const beads = [
    analyse(sample('tea-house.en'), sample('tea-house.zh'), { glossary: glossaryOf(['tea house', '茶馆']) }),
    analyse(long, '美国宇航局休息了。', { layout: 'paired' }),
  ].flatMap(({ alignment }) => alignment.beads);
  const read = () => beads.map(({ en, zh, words }) => [en.tokens, zh.tokens, words]);
  const before = read();
  expect(beads.some(({ words }) => words.links.some(({ origin }) => origin))).toBe(true);
  for (const bead of beads) bead.shelve();
  expect(read()[0][0]).not.toBe(before[0][0]);
  expect(read()).toEqual(before);
});

test('the filter of a job lets every bead with a word through, and few others, as beads come and go', () => {
  const lines = story(120);
  const { beads } = finish(new LivePair(engine, inputOf(lines.en.join(' '), lines.zh.join(''))).align());
  const edits = [beads, beads.with(7, beads[90]), beads.toSpliced(20, 9), beads.toSpliced(3, 0, beads[50])];
  for (const language of ['en', 'zh']) {
    const words = new JobWords(language);
    let strays = 0;
    for (const job of edits)
      for (const word of [7, 25, 50, 90].flatMap((at) => beads[at][language].tokens)) {
        const mayHave = words.testFor(job, word);
        const has = ({ lemma, norm }) =>
          language === 'en' ? lemma === word.lemma : norm.includes(word.norm);
        expect(job.filter((bead, at) => bead[language].tokens.some(has) && !mayHave(at))).toEqual([]);
        strays += job.filter((bead, at) => !bead[language].tokens.some(has) && mayHave(at)).length;
      }
    expect(strays).toBeLessThan(200);
  }
});

test('the ranks that are kept choose the findings that ranking them all would', () => {
  const fault = fc.record({
    language: fc.constantFrom('en', 'zh'),
    severity: fc.constantFrom('error', 'warning', 'information'),
    weight: fc.constantFrom(0, 0.4, 0.4 + 1e-12, 0.9, 1),
    first: fc.nat(),
  });
  const [ranking, most] = [new Ranking(), { all: 4, hints: 2 }];
  holds(
    fc.property(fc.array(fault, { maxLength: 30, size: 'max' }), (faults) => {
      const own = faults.filter(({ language }) => language === 'zh');
      expect(ranking.worthShowing({ faults, hints: { zh: [] } }, 'zh', most, 0)).toEqual({
        shown: mostImportant(own, most, 0),
        more: Math.max(0, own.length - most.all),
      });
    }),
  );
});

test('diagnostics are written as JSON would write them', () => {
  const [one, other] = [{ message: '“茶馆” ]}} \ud842' }, { message: 'tea' }];
  for (const diagnostics of [[], [one], [other, one], [one, other, one]]) {
    const params = { uri: 'file:///茶.zh', diagnostics, version: 3 };
    const message = { jsonrpc: '2.0', params, method: 'textDocument/publishDiagnostics' };
    expect(JSON.parse(encodeMessage(message).toString())).toEqual(message);
  }
});
