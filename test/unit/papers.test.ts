// Each method on the worked examples of its paper, with a dictionary and classes written for the test.
import { describe, expect, test } from 'vitest';
import { Random } from '../../scripts/data/random';
import { exhaustiveScore, smallProblem } from '../../scripts/eval/exhaustiveMatch';
import { paperPunctuationModel, trainPunctuation } from '../../scripts/train/punctuation';
import { bestTree } from '../../server/src/align/phrases/parser';
import { matchStructures } from '../../server/src/align/phrases/structuralMatch';
import { alignPunctuation, linkedClauses } from '../../server/src/align/punctuation/links';
import {
  binomialScore,
  compatibility,
  GROUP_COUNT,
  groupOf,
  marksOf,
  matchMarks,
} from '../../server/src/align/punctuation/softMatch';
import { classAlign, dislocation, PAPER_CLASS_PROBABILITIES } from '../../server/src/align/words/classAlign';
import { CandidateBead, dictAlign } from '../../server/src/align/words/dictAlign';
import {
  PAPER_SENSE_PROBABILITIES,
  senseAlign,
  senseCandidates,
} from '../../server/src/align/words/senseAlign';
import { readDocument } from '../../server/src/documents/document';
import { acquireClassRules } from '../../server/src/lexicon/classRules';
import { compileDictionary } from '../../server/src/lexicon/compileDictionary';
import { Dictionary } from '../../server/src/lexicon/dictionary';
import { pivot, ReferenceTexts } from '../../server/src/lexicon/refine';
import { learnSenseRules } from '../../server/src/lexicon/senseRules';
import { Corpus, nonAlignedSimilarity } from '../../server/src/lexicon/signatures';
import { dictionarySimilarity, weightedDice } from '../../server/src/lexicon/similarity';
import { compileThesaurus, Thesaurus } from '../../server/src/lexicon/thesaurus';
import { packClassData, WordClasses } from '../../server/src/lexicon/wordClasses';
import { MARKS } from '../../server/src/text/marks';
import { Passage } from '../../server/src/text/passage';
import { SentenceStore } from '../../server/src/text/sentences';
import { engine, referenceTexts } from '../helpers';

const dictionaryOf = (entries) =>
  new Dictionary(
    compileDictionary({
      entries: Object.entries(entries).map(([headword, gloss]) => ({
        headword,
        pinyin: 'x',
        definitions: [gloss],
      })),
    }),
  );

function thesaurusOf(classes) {
  const words = new Map();
  for (const [name, members] of Object.entries(classes))
    for (const word of members.split(' '))
      words.set(word, [
        ...(words.get(word) ?? []),
        { name, topic: name.slice(0, 2), wordClass: name.endsWith('v') ? 'verb' : 'noun' },
      ]);
  return new Thesaurus(compileThesaurus(words));
}

const passage = (text) =>
  new Passage(
    readDocument(text, {
      store: new SentenceStore({ tokenizer: engine.tokenizer, tokenized: true }),
      layout: 'lines',
    }).sentences,
  );
const beadOf = (en, zh, dictionary) => new CandidateBead({ en: passage(en), zh: passage(zh) }, dictionary);
const named = (bead, connections) =>
  connections.map(({ en, candidate }) => `${bead.english[en].norm}=${candidate.text}`);
const EVEN = new Float32Array(0x10000).fill(1);

describe('Ker and Chang, class-based alignment', () => {
  const dictionary = dictionaryOf({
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
  });
  const bead = beadOf('The old lady was clad in a fur coat .', '这 位 老妇人 穿着 皮裘 。', dictionary);

  test('equations 1 and 2: encounter', () => {
    const translations = ['偶遇', '邂逅', '遭遇'];
    expect(dictionarySimilarity(translations, '遇', EVEN).score).toBeCloseTo(0.67, 2);
    expect(dictionarySimilarity(translations, '遇到', EVEN).score).toBe(0.5);
  });

  test('equation 3: a heavy morpheme counts for more', () => {
    const weights = EVEN.slice();
    weights['遇'.charCodeAt(0)] = 3;
    expect(weightedDice('偶遇', '遇到', weights)).toBe(0.75);
    expect(weightedDice('常常', '常', EVEN)).toBeCloseTo(2 / 3);
  });

  test('DictAlign looks inside tokens, and a lower threshold links more', () => {
    expect(named(bead, dictAlign(bead, 0.7))).toEqual(['old=老', 'clad=穿着']);
    expect(named(bead, dictAlign(bead, 0.5))).toEqual(
      expect.arrayContaining(['old=老', 'clad=穿着', 'fur=皮']),
    );
  });

  test('ClassRule: 6 of 11 and 7 of 92 words give 0.13', () => {
    const list = (prefix, count) => Array.from({ length: count }, (_, at) => prefix + at).join(' ');
    const thesauri = { en: thesaurusOf({ Ca005: list('e', 11) }), zh: thesaurusOf({ Ab01: list('z', 92) }) };
    const connections = [0, 1, 2, 3, 4, 5, 6].map((at) => ({
      en: `e${Math.min(at, 5)}`,
      zh: `z${at}`,
      count: 1,
    }));
    expect(acquireClassRules(connections, thesauri, () => 1)).toEqual([['Ca005', 'Ab01', 13 / 103]]);
  });

  test('equation 9: the dislocation of (such, 这么) in figure 3 is 1', () => {
    const anchors = [
      [0, 0],
      [12, 12],
      [1, 1],
      [7, 8],
    ].map(([en, zh]) => ({ en, zh }));
    expect(dislocation(5, 7, anchors)).toBe(1);
    expect(dislocation(7, 5, anchors)).toBe(3);
  });

  test('ClassAlign adds what the dictionary lacks', () => {
    const thesauri = {
      en: thesaurusOf({ Ca005: 'lady', Hc088: 'fur', Dg142: 'coat' }),
      zh: thesaurusOf({ Ab01: '妇人', Bm10: '皮', Bq03: '裘' }),
    };
    const classRules = [
      ['Ca005', 'Ab01', 0.13],
      ['Hc088', 'Bm10', 0.3],
      ['Dg142', 'Bq03', 0.3],
    ];
    const classes = new WordClasses(thesauri, packClassData(classRules, [], []));
    expect(named(bead, classAlign(bead, classes, PAPER_CLASS_PROBABILITIES))).toEqual(
      expect.arrayContaining(['old=老', 'lady=妇人', 'clad=穿着', 'fur=皮', 'coat=裘']),
    );
  });
});

describe('Ker and Chang, SenseAlign', () => {
  const thesauri = {
    en: thesaurusOf({
      Lh225: 'yesterday',
      Af100: 'fish',
      De098v: 'catch',
      Zz1: 'catch',
      Lc058: 'thunder lightning',
    }),
    zh: thesaurusOf({ Tq23: '昨天', Bi14: '鱼', Hm05v: '捕到', Bf06: '雷声 闪电' }),
  };
  const senseRules = [
    ['Lh225', 'Tq23', 0.0097],
    ['Af100', 'Bi14', 0.005],
    ['De098v', 'Hm05v', 0.002],
    ['Zz1', 'Tq23', 0.5],
    ['Lc058', 'Bf06', 0.002],
  ];
  const classes = new WordClasses(thesauri, packClassData([], senseRules, []));
  const dictionary = dictionaryOf({ 昨天: 'yesterday', 鱼: 'fish', 我: 'I', 抓住: 'catch' });

  test('example 5: "caught" is linked by its class, under its part of speech', () => {
    const bead = beadOf('I caught a fish yesterday .', '昨天 我 捕到 一条 鱼 。', dictionary);
    expect(named(bead, senseAlign(bead, classes, PAPER_SENSE_PROBABILITIES)).sort()).toEqual([
      'caught=捕到',
      'fish=鱼',
      'i=我',
      'yesterday=昨天',
    ]);
    expect(
      senseCandidates(bead, classes).find(({ en, candidate }) => en === 1 && candidate.text === '昨天').rules,
    ).toEqual([{ fanOut: 3, applicability: 3, specificity: 3 }]);
  });

  test('example 1: thunder and lightning have a fan-out of 2–2', () => {
    const bead = beadOf('Lightning usually accompanies thunder', '雷声 通常 随着 闪电 而 来', dictionary);
    expect(senseCandidates(bead, classes)[0].rules).toEqual([
      { fanOut: 3, applicability: 1, specificity: 0 },
    ]);
  });

  test("example 3: a new link brings its neighbour's distortion to 0", () => {
    const ends = [
      { en: 0, zh: 0 },
      { en: 8, zh: 9 },
    ];
    expect(dislocation(3, 7, ends)).toBe(3);
    expect(dislocation(3, 7, [...ends, { en: 4, zh: 8 }])).toBe(0);
  });

  test('the learner takes the most applicable rule first, and topics for what is left', () => {
    const own = {
      en: thesaurusOf({ Aa1: 'a', Bb1: 'b', Cc1: 'c', Cc2: 'd' }),
      zh: thesaurusOf({ Xx1: 'x', Yy1: 'y', Ww1: 'v', Ww2: 'w' }),
    };
    const example = (en, zh) => ({
      en: [...en].map((word) => [...own.en.categoriesOf(word)]),
      zh: [...zh].map((word) => [...own.zh.categoriesOf(word)]),
      weight: 1,
    });
    const examples = [
      example('a', 'x'),
      example('ab', 'xy'),
      example('ab', 'xy'),
      example('c', 'v'),
      example('d', 'w'),
    ];
    expect(learnSenseRules(examples, own, { leastInstances: 2, leastLift: 0 })).toEqual([
      ['Aa1', 'Xx1', 0.6],
      ['Bb1', 'Yy1', 0.4],
      ['Cc', 'Ww', 0.4],
    ]);
  });
});

describe('Chuang and Yeh', () => {
  const model = paperPunctuationModel();
  // The marks of example 3, between words of our own.
  const tokens = {
    en: engine.tokenizer.tokenize(
      'At last, the loom bored her. "Weaving was once my whole joy, but later it was half work, half habit, just a way to pay the rent," says Ann.',
    ),
    zh: engine.tokenizer.tokenize(
      '最后，织机让她厌倦了，「织布曾经是我全部的快乐，后来一半是工作一半是习惯，只是付房租的办法」，安说。',
    ),
  };

  test('figure 2: soft matching, with a comma left over and a 2–2 match', () => {
    const { links } = alignPunctuation(tokens, model);
    expect(links.map(({ en, zh }) => tokens.en[en].norm + tokens.zh[zh].norm)).toEqual([
      ',,',
      '.,',
      '““',
      ',,',
      ',,',
      ',,',
      '””',
      '..',
    ]);
    expect(linkedClauses(tokens, links).zh.at(-1)).toBe(5);
  });

  test('equations 1 and 3', () => {
    const match = matchMarks(marksOf(tokens.en), marksOf(tokens.zh), model);
    expect(compatibility(match)).toBe(8 / 9);
    expect(Math.exp(binomialScore(match, 0.67))).toBeCloseTo(9 * 0.67 ** 8 * 0.33, 8);
  });

  test('EM learns a match that the tables lack', () => {
    const pair = {
      en: engine.tokenizer.tokenize('Wait — no, stop.'),
      zh: engine.tokenizer.tokenize('等等……不，停下。'),
    };
    const at = groupOf([MARKS.indexOf('—')]) * GROUP_COUNT + groupOf([MARKS.indexOf('…')]);
    expect(trainPunctuation(Array(3000).fill(pair)).logProbabilities[at]).toBeGreaterThan(
      model.logProbabilities[at] + 3,
    );
  });
});

describe('Matsumoto, Ishimoto and Utsuro', () => {
  const heads = (...choices) =>
    choices.map((each) => [each].flat().map((head, at) => ({ head, cost: at * 0.02 })));
  const same = (count) => Array.from({ length: count }, (_, at) => ({ en: at, zh: at, value: 1 }));

  test('the match resolves an ambiguous attachment', () => {
    // saw(0) I(1) girl(2) telescope(3): English hesitates, and in the Chinese the telescope is the girl's.
    const { forests, pairs } = matchStructures(
      { en: heads(-1, 0, 0, [0, 2]), zh: heads(-1, 0, 0, 2) },
      same(4),
      1000,
    );
    expect(forests.en.heads).toEqual([-1, 0, 0, 2]);
    expect(pairs[0]).toMatchObject({ en: 1, zh: 1 });
  });

  test('two words answer to one only where they must', () => {
    const similarities = [
      { en: 0, zh: 0, value: 0.8 },
      { en: 1, zh: 0, value: 0.9 },
      { en: 2, zh: 1, value: 1 },
    ];
    expect(matchStructures({ en: heads(-1, 0, 0), zh: heads(-1, 0) }, similarities, 1000).pairs).toEqual([
      { en: 0b011, zh: 0b01, children: [{ en: 0b100, zh: 0b10, children: [] }] },
    ]);
  });

  test('branch and bound equals exhaustive search', () => {
    const random = new Random(3);
    for (let trial = 0; trial < 150; trial++) {
      const problem = smallProblem(random);
      expect(matchStructures(...problem, Infinity).score).toBeCloseTo(exhaustiveScore(...problem), 6);
    }
  });

  test('out of budget, it gives its best so far', () => {
    const chain = heads(...Array.from({ length: 12 }, (_, at) => at - 1));
    const match = matchStructures({ en: chain, zh: chain }, same(12), 1);
    expect(match.isOptimal).toBe(false);
    expect(match.score).toBeGreaterThan(6);
  });

  test("Eisner's algorithm finds the best projective tree", () => {
    const right = [1, -1, 3, 1];
    expect(bestTree(4, (head, dependent) => Number(right[dependent] === head))).toEqual(right);
  });
});

describe('Shezaf and Rappoport', () => {
  test('a signature holds the words within four places', () => {
    const corpus = new Corpus();
    for (let line = 0; line < 6; line++) corpus.add([...'abcdef']);
    expect([...corpus.signature(['a']).keys()].sort()).toEqual([...'bcde']);
    expect([...corpus.signature(['a', 'b']).keys()].sort()).toEqual([...'cdef']);
  });

  test('NAS needs no alignment: one word may answer for two', () => {
    const signature = (...words) => new Map(words.map((word) => [word, 1]));
    const bridge = (word) => (word === '河' ? ['river', 'stream'] : []);
    expect(
      nonAlignedSimilarity(
        signature('river', 'stream', 'mud', 'reed'),
        signature('河', '甲', '乙', '丙'),
        bridge,
      ),
    ).toBe(0.5);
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
});
