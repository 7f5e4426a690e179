import { expect, test } from 'vitest';
import { markedLine, withShortTail } from '../../client/src/concordanceText';
import { NO_CORRECTIONS } from '../../server/src/analysis/corrections';
import { finderOf, phraseAt } from '../../server/src/memory/concordance';
import { KeptPairs } from '../../server/src/memory/keptPairs';
import { analyse, engine, glossaryOf, inputOf, unmark } from '../helpers';

/** The uses in `text` of the marked phrase. */
function usesOf(language, marked, text) {
  const passageOf = (words) => analyse(words, words, { layout: 'paired' }).alignment.beads[0][language];
  const [query, passage] = [unmark(marked), passageOf(text)];
  const phrase = phraseAt(passageOf(query.text), language, query);
  return finderOf(phrase)(passage).map((span) => passage.quote(span));
}

test.each([
  ['en', 'The ⟦mouse⟧ ran.', 'Two mice and a Mouse.', ['mice', 'Mouse']],
  ['en', 'A ⟦tea house.⟧', 'Tea, a house, two tea houses and a tea-house.', ['tea houses', 'tea-house']],
  ['en', 'A ⟦norovirus⟧ spread.', 'Most noroviruses spread.', ['noroviruses']],
  ['en', 'Modern ⟦art⟧.', 'The party starts.', []],
  ['zh', '签订⟦合同⟧。', '合同法适用于这份合同。', ['合同', '合同']],
  ['zh', '签订⟦合同⟧。', '这符合同事的要求。', []],
  ['zh', '⟦软件⟧很好。', '這個軟件很好。', ['軟件']],
  ['zh', '⟦公共⟧汽车来了。', '公共场所很吵。', ['公共']],
  ['zh', '他喝⟦水⟧。', '水平很高，水很冷。', ['水']],
  ['zh', '见⟦附件(一)第二条⟧。', '附件(一)第二条和附件一第二条。', ['附件(一)第二条']],
])('%s: %s is found in %s', (language, marked, text, uses) => {
  expect(usesOf(language, marked, text)).toEqual(uses);
});

test('a line of the list keeps its mark in view, and its text as text', () => {
  const lineOf = (language, marked) => {
    const { text, ...span } = unmark(marked);
    return markedLine({ text, marks: [span] }, language);
  };
  expect(lineOf('en', 'After many long and tiring days of talks they signed the ⟦contract⟧ at last.')).toBe(
    '…of talks they signed the 【contract】 at last.',
  );
  expect(lineOf('zh', '运行 $(zap) 来签⟦合同⟧。')).toBe('运行 $\u200b(zap) 来签【合同】。');
});

test('a long line is cut at a word, to leave room for its place', () => {
  const { text, ...span } = unmark('The ⟦contract⟧ was signed after many tiring days of talks.');
  expect(markedLine(withShortTail({ text, marks: [span] }, 'en'), 'en')).toBe(
    'The 【contract】 was signed after many…',
  );
});

const input = inputOf('Good morning.', '早上好。');
const { alignment } = analyse(input.texts.en, input.texts.zh);

test.each([
  ['text', { texts: { ...input.texts, zh: '早安。' } }],
  ['settings', { settings: { ...input.settings, method: 'dict' } }],
  ['corrections', { notes: { ...NO_CORRECTIONS } }],
  ['glossary', { glossary: glossaryOf(['morning', '早上']) }],
])('an alignment is kept until a change of %s', (_, change) => {
  const kept = new KeptPairs();
  kept.keep('a', engine, input, alignment);
  expect(kept.get('a', engine, { ...input })).toBe(alignment);
  expect(kept.get('a', engine, { ...input, ...change })).toBeUndefined();
});

test('no more is kept than there is room for, and a pair that has gone gives its room back', () => {
  const kept = new KeptPairs(20);
  const isKept = (name) => kept.get(name, engine, input) === alignment;
  for (const name of ['a', 'b']) kept.keep(name, engine, input, alignment);
  expect(['a', 'b'].map(isKept)).toEqual([true, false]);
  kept.dropAllBut(['b']);
  kept.keep('b', engine, input, alignment);
  expect(['a', 'b'].map(isKept)).toEqual([false, true]);
});
