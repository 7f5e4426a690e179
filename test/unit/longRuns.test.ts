// Inputs that a fuzzer found. At these lengths, time in their square would be many minutes.
import { expect, test } from 'vitest';
import { readDocument } from '../../server/src/documents/document';
import { addToTbx } from '../../server/src/exchange/tbx';
import { readTmx } from '../../server/src/exchange/tmx';
import { SentenceStore } from '../../server/src/text/sentences';
import { splitSentences } from '../../server/src/text/splitSentences';
import { Tokenizer } from '../../server/src/text/tokenizer';

const run = (piece) => piece.repeat(1_000_000 / piece.length);

test.each([
  ['spaces', `a${run(' ')}b`],
  ['asterisks', run('*/}')],
  ['brackets', run('a [b]: c\n')],
  ['tags', `<Tab\n${run('><Tab a=b')}`],
])('a Markdown paragraph of %s is read to its end', (_, text) => {
  const options = {
    store: new SentenceStore({ tokenizer: new Tokenizer(() => []) }),
    layout: 'markdown',
  } as const;
  expect(readDocument(`${text}\n\nRow.`, options).sentences.at(-1).text).toBe('Row.');
});

test.each([
  ['quotes and no letters', run('!["')],
  ['marks and then spaces', run('a!') + run(' ')],
])('a paragraph of %s is one sentence', (_, text) => expect(splitSentences(text)).toHaveLength(1));

test('a memory keeps a long run of spaces', () => {
  const en = `a${run(' ')}b`;
  const unit = `<tuv xml:lang="en"><seg>${en}</seg></tuv><tuv xml:lang="zh"><seg>船</seg></tuv>`;
  expect(readTmx(Buffer.from(`<tmx><body><tu>${unit}</tu></body></tmx>`)).units[0].en).toHaveLength(
    en.length,
  );
});

test('a termbase with a long run of spaces takes a term', () => {
  const bytes = Buffer.from(`<tbx><text>${run(' ')}<body></body></text></tbx>`);
  expect(addToTbx(bytes, { en: 'boat', zh: '船' }).includes('<term>船</term>')).toBe(true);
});
