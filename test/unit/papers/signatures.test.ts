// Shezaf and Rappoport 2010: signatures, NAS, and the cosine that is used in its place.
import { expect, test } from 'vitest';
import { pivot, ReferenceTexts } from '../../../server/src/lexicon/refine';
import {
  Corpus,
  nonAlignedSimilarity,
  SIGNATURE_SIZE,
  signatureCosine,
} from '../../../server/src/lexicon/signatures';
import { engine, referenceTexts } from '../../helpers';

test('a signature holds the words within four places', () => {
  const corpus = new Corpus();
  for (let line = 0; line < 6; line++) corpus.add([...'abcdef']);
  expect([...corpus.signature(['a']).keys()].sort()).toEqual([...'bcde']);
  expect([...corpus.signature(['a', 'b']).keys()].sort()).toEqual([...'cdef']);
});

const signature = (pmis) => new Map(Object.entries(pmis));
const bridge = (word) => ({ 河: ['river', 'stream'], 泥: ['mud'] })[word] ?? [];

test('NAS counts words, whatever their PMI, and one word may answer for two', () => {
  const english = signature({ river: 9, stream: 1, reed: 5 });
  expect(nonAlignedSimilarity(english, signature({ 河: 2, 鱼: 7 }), bridge)).toBe(2 / SIGNATURE_SIZE);
});

test('the signature cosine weighs each word by its PMI on both sides', () => {
  const english = signature({ mud: 3, reed: 4 });
  expect(signatureCosine(english, signature({ 泥: 5, 鱼: 12 }), bridge)).toBeCloseTo((3 * 5) / (5 * 13));
  expect(signatureCosine(signature({ river: 1, stream: 1 }), signature({ 河: 1 }), bridge)).toBe(1);
});

test('the translation that fits the field comes first', () => {
  const texts = new ReferenceTexts(engine.lexicon.dictionary, engine.parts.segmenter.segment);
  for (const [language, text] of Object.entries(referenceTexts()))
    for (const line of text.split('\n')) texts.add(line, language);
  const work = texts.refine([
    { en: 'bank', zh: '银行' },
    { en: 'bank', zh: '河岸' },
  ]);
  let step = work.next();
  while (!step.done) step = work.next();
  expect(step.value.map(({ zh, score }) => [zh, score > 0.3])).toEqual([
    ['河岸', true],
    ['银行', false],
  ]);
});

test('pivoting joins words through a shared translation', () => {
  expect(
    pivot(
      [
        ['spring', 'printemps'],
        ['spring', 'ressort'],
      ],
      [
        ['Printemps', '春天'],
        ['été', '夏天'],
      ],
    ),
  ).toEqual([{ en: 'spring', zh: '春天' }]);
});
