import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { DIST } from '../../scripts/paths';
import { GENERAL_STATISTICS } from '../../server/src/align/evidence/statistics';
import { ARC_FEATURE_NAMES, ArcFeatures } from '../../server/src/align/phrases/arcFeatures';
import { BEAD_FEATURES, BeadFeatures } from '../../server/src/align/sentences/beadFeatures';
import { buildLattice } from '../../server/src/align/sentences/buildLattice';
import { END_OF_RUN } from '../../server/src/align/sentences/lattice';
import { RoughFeature, RoughScorer } from '../../server/src/align/sentences/roughScorer';
import { SentenceAligner } from '../../server/src/align/sentences/sentenceAligner';
import { FIRST_MATCH, SHAPES } from '../../server/src/align/sentences/shapes';
import { planWindows } from '../../server/src/align/sentences/windows';
import { CombinedScorer } from '../../server/src/align/words/combined';
import { PAIR_FEATURES } from '../../server/src/align/words/pairFeatures';
import { TOKEN_FEATURES, writeTokens } from '../../server/src/align/words/tokenFeatures';
import { AmountPairs } from '../../server/src/checks/facts/amountPairs';
import { NAME_FEATURES } from '../../server/src/checks/facts/nameFeatures';
import { NEGATION_FEATURES } from '../../server/src/checks/facts/negationFeatures';
import { strayPairsIn } from '../../server/src/checks/facts/strayNames';
import { negationsIn } from '../../server/src/checks/facts/turnsOfSpeech';
import { possibleSwaps, SWAP_FEATURES } from '../../server/src/checks/facts/swappedAmounts';
import { LITERALNESS_FEATURES } from '../../server/src/checks/literalness';
import { GAP_FEATURES } from '../../server/src/checks/meaning/gaps';
import { SUBSTITUTE_FEATURES, substitutesIn } from '../../server/src/checks/meaning/substitutes';
import { DRIFT_FEATURES, RISK_FEATURES } from '../../server/src/checks/meaning/wholeFeatures';
import { WORD_FEATURE_NAMES, writeWords } from '../../server/src/checks/meaning/wordFeatures';
import { pack } from '../../server/src/lexicon/packed';
import { features, namesIn, ofEachSide, oneOf, placesOf } from '../../server/src/models/features';
import { loadParts } from '../../server/src/project/engine';
import { Resources } from '../../server/src/project/resources';
import { FEATURE_NAMES, withFeatureNames } from '../../server/src/project/trainedModels';
import { bySide, LANGUAGES } from '../../server/src/text/types';
import { finish } from '../../server/src/text/work';
import { engine } from '../helpers';
import { documentOf, passage } from './papers/fixtures';

const { models, kernel } = engine.parts;

describe('a table of features', () => {
  const table = features({
    bias: () => 1,
    colour: oneOf(['red', 'green'], ({ colour }) => colour, 0.5),
    words: { side: ofEachSide({ length: (word) => word.length, long: (word) => word.length > 3 }) },
  });

  test('gives each value the place of its name, and 0 to what is missing', () => {
    const values = table.of({ colour: 1, en: 'river' });
    expect(table.names.map((name, place) => `${name}=${values[place]}`)).toEqual([
      'bias=1',
      'colour.red=0',
      'colour.green=0.5',
      'words.side.en.length=5',
      'words.side.en.long=1',
      'words.side.zh.length=0',
      'words.side.zh.long=0',
    ]);
  });

  test('finds a kind of feature by any step of its path', () => {
    expect(placesOf(table.names, ['colour', 'long'])).toEqual([1, 2, 4, 6]);
    expect(placesOf(table.names, ['zh.long', 'len'])).toEqual([6]);
  });
});

describe('a model file', () => {
  const stored = (name) => new Resources(DIST).read(name);
  const loadWith = (name, model) => () =>
    loadParts(new Resources(DIST, new Map([[`${name}.bin`, pack(model)]]))).parsers();
  const withNames = (name, scorer, change) => {
    const model = stored(name);
    return loadWith(name, {
      ...model,
      features: { ...model.features, [scorer]: change(model.features[scorer]) },
    });
  };
  const scorers = Object.entries(FEATURE_NAMES).flatMap(([name, own]) =>
    Object.entries(own).map(([scorer, names]) => ({ name, scorer, names })),
  );

  test.each(scorers)('$name is refused with two features of $scorer swapped', ({ name, scorer, names }) => {
    const load = withNames(name, scorer, ([first, second, third, ...rest]) => [
      first,
      third,
      second,
      ...rest,
    ]);
    const file = path.join(DIST, 'data', `${name}.bin`);
    expect(load).toThrow(
      `${file}: this model is for another version of Duizhao: it has the feature “${scorer}.${names[2]}” where “${scorer}.${names[1]}” belongs`,
    );
  });

  test('is refused with a feature too few, one too many, or no names', () => {
    expect(withNames('checks', 'gap', (names) => names.slice(0, -1))).toThrow(
      '“—” where “gap.bead.other.repeatedShare”',
    );
    expect(withNames('checks', 'gap', (names) => [...names, 'mood'])).toThrow('“gap.mood” where “—”');
    expect(loadWith('words', { ...stored('words'), features: undefined })).toThrow('“pair.evidence.gloss”');
  });

  test('loads as training writes it', () => {
    const trained = { ...stored('words'), features: undefined };
    expect(loadWith('words', withFeatureNames('words', trained))).not.toThrow();
  });

  test('has a row of weights for each name', () => {
    const rows = ({ item, member, hidden }) => [item.length / hidden, member.length / hidden];
    for (const pass of models.words.passes)
      expect(rows(pass)).toEqual([PAIR_FEATURES.size, TOKEN_FEATURES.size]);
    expect(rows(models.sentences.network)).toEqual([BEAD_FEATURES.size, 0]);
    const { words, readers, risk } = models.checks;
    for (const weights of LANGUAGES.flatMap((language) => Object.values(words[language])))
      expect(rows(weights)).toEqual([WORD_FEATURE_NAMES.length, 0]);
    expect(rows(readers.gap)).toEqual([GAP_FEATURES.size, 0]);
    expect(rows(readers.substitute)).toEqual([SUBSTITUTE_FEATURES.size, 0]);
    expect(rows(readers.drift)).toEqual([DRIFT_FEATURES.size, 0]);
    for (const source of LANGUAGES) expect(rows(risk[source])).toEqual([RISK_FEATURES.size, 0]);
    expect(rows(models.facts.name.weights)).toEqual([NAME_FEATURES.size, 0]);
    expect(rows(models.facts.negation.weights)).toEqual([NEGATION_FEATURES.size, 0]);
    expect(rows(models.facts.swap.weights)).toEqual([SWAP_FEATURES.size, 0]);
    expect(models.sentences.rough).toHaveLength(FEATURE_NAMES.sentences.rough.length);
    expect(models.checks.literalness).toHaveLength(LITERALNESS_FEATURES.size);
  });
});

/** Cut into tokens here, so that no segmenter has a say. Some clauses are left out on purpose. */
const PAIRS = [
  ['PORT NEWS', '港口 消息'],
  [
    'In 2019 , Martinez looked after 3 old boats for the harbour company , and the zorbex pump ran on GPS .',
    '2019 年 ， 马丁内斯 为 港务 公司 照顾 三 艘 旧 船 、 泽贝泵 靠 GPS 运转 。',
  ],
  ['The engineer told the owners :', '工程 师 告诉 船主们 ：'],
  ['“ Why did the inspection fail ? ”', '“ 检查 为什么 失败 ？'],
  [
    'But the government quickly decided to strengthen the bridge , because heavy trucks from Canada damaged 40 steel beams last winter .',
    '但是 政府 迅速 决定 加固 大桥 。 ”',
  ],
  ['It was a beautiful morning !', '这 是 美丽 的 早晨 ， 孩子 在 花园 里 唱歌 跳舞 ， 老师 在 教室 读书 ；'],
  [
    'The captain bought expensive copper kettles in the market .',
    '船长 在 市场 画 了 雪山 森林 瀑布 的 地图 。',
  ],
  ['They sold the ship .', '他们 卖 了 船 。'],
  ['Nobody complained .', '没有 人 抱怨 。'],
  ['The economic development of the city was', '城市 的 经济 发展 很 快'],
];
const lines = { en: PAIRS.map(([en]) => en), zh: PAIRS.map(([, zh]) => zh) };
const texts = bySide((language) => documentOf(lines[language].join('\n')).sentences);
const range = bySide(() => ({ start: 0, end: PAIRS.length }));
const statistics = {
  ...GENERAL_STATISTICS,
  shapeOdds: SHAPES.map((_, shape) => shape / 10),
  recurring: new Map([['泽贝泵', new Map([['zorbex', 0.7]])]]),
};
const task = { texts, range, statistics, method: 'combined' };

// A feature that keeps its name but changes its value needs a new model as well, and no loader can see that.
// Train again before you update these records, with `vitest -u`.
describe('each feature has the values that its weights were trained on', () => {
  /** For each column, a sum in which no two rows count alike. */
  async function expectRecord(scorer, names, matrix) {
    const sums = names.map(() => 0);
    matrix.forEach(
      (value, at) => (sums[at % names.length] += value * (2 + Math.sin(Math.floor(at / names.length)))),
    );
    const figures = sums.map((sum) => sum.toPrecision(6));
    await expect(names.map((name, at) => `${name} ${figures[at]}\n`).join('')).toMatchFileSnapshot(
      `featureRecords/${scorer}.txt`,
    );
    return figures;
  }
  const expectDistinct = (figures) =>
    expect(figures.filter((each, at) => figures.indexOf(each) < at)).toEqual([]);
  const beads = PAIRS.map(([en, zh]) => ({ en: passage(en), zh: passage(zh) }));

  test('pairs of words, and tokens', async () => {
    const { gridReader } = engine.aligner.words;
    const scorer = new CombinedScorer(gridReader.grid, models.words.passes.slice(0, 1), kernel);
    const [pairRows, tokenRows] = [[], []];
    for (const bead of beads) {
      const { rows, columns } = gridReader.read(bead, statistics.recurring);
      const cells = scorer.beginPass(1, scorer.score());
      const items = new Float32Array(cells.length * PAIR_FEATURES.size);
      const members = new Float32Array((rows + columns) * TOKEN_FEATURES.size);
      scorer.writePairs(cells, { items, pairs: new Int32Array(2 * cells.length) });
      writeTokens(scorer.context, members);
      pairRows.push(...items);
      tokenRows.push(...members);
    }
    // No two could change places unseen.
    expectDistinct(await expectRecord('pair', PAIR_FEATURES.names, pairRows));
    const figures = await expectRecord('token', TOKEN_FEATURES.names, tokenRows);
    expectDistinct(
      placesOf(TOKEN_FEATURES.names, ['word', 'bestLink', 'beadLength']).map((place) => figures[place]),
    );
  });

  test('beads', async () => {
    const [window] = planWindows(range, [], 2);
    const evidence = finish(engine.aligner.sentences.evidence(task, window, true));
    const rough = new RoughScorer(evidence, models.sentences.rough);
    const edges = finish(buildLattice(window, rough)).edges.filter(({ shape }) => shape !== END_OF_RUN);
    const matrix = new Float32Array(edges.length * BEAD_FEATURES.size);
    new BeadFeatures(evidence, models.punctuation).write(edges, matrix);
    await expectRecord('bead', BEAD_FEATURES.names, matrix);
    const roughRows = edges.flatMap(({ en, zh, shape, opensRun }) => {
      if (shape < FIRST_MATCH) rough.gap(en, zh, shape, opensRun);
      else rough.match(en, zh, shape);
      return [...rough.features];
    });
    expectDistinct(await expectRecord('rough', namesIn(RoughFeature), roughRows));
  });

  test('negations, and numbers that could have changed places', async () => {
    const linked = [
      ['The clerk did not sign the form , and never paid .', '职员 签 了 表格 ， 并且 从未 付款 。'],
      ['The water is unsafe , but nobody refused to drink it .', '水 很 安全 ， 但 大家 难以 下咽 。'],
      ['Only members may enter without a ticket .', '只有 会员 才 可以 无票 入场 ， 禁止 拍照 。'],
      [
        'Sales rose from 40 to 90 units , and over 12 shops opened in 2019 .',
        '销量 从 90 台 增至 12 台 ， 2019 年 有 40 多 家 商店 开业 。',
      ],
      [
        'The farm ( 5 barns ) has 40 cows and 8 % more sheep .',
        '农场 有 8 头 牛 和 40 % 的 羊 （ 5 个 谷仓 ） 。',
      ],
    ].map(([en, zh]) => {
      const bead = { en: passage(en), zh: passage(zh) };
      return { ...bead, words: engine.aligner.words.align(bead, 'combined', statistics.recurring) };
    });
    const negations = linked.flatMap((bead) => negationsIn(bead, engine.lexicon, models.facts.rates));
    const swaps = linked.flatMap((bead) => possibleSwaps(new AmountPairs(bead, false)));
    await expectRecord(
      'negation',
      NEGATION_FEATURES.names,
      negations.flatMap((each) => NEGATION_FEATURES.of(each)),
    );
    await expectRecord(
      'swap',
      SWAP_FEATURES.names,
      swaps.flatMap((each) => SWAP_FEATURES.of(each)),
    );
  });

  test('names that could stand for each other', async () => {
    const pairs = [
      [
        'Mr Harrington and Wang Li left Austria for Qantas .',
        '威尔逊 先生 和 张丽 离开 了 粤北 ， 前往 Siemens 。',
      ],
      [
        'The Bank of Zorbia hired Anna Kowalski ( Lodz ) .',
        '佐比亚 银行 聘请 了 安娜 · 施密特 （ Anna ） 。',
      ],
    ].flatMap(([en, zh]) => {
      const bead = { en: passage(en), zh: passage(zh) };
      const words = engine.aligner.words.align(bead, 'combined', statistics.recurring);
      return strayPairsIn({ ...bead, words }, engine.lexicon);
    });
    expect(pairs.length).toBeGreaterThan(4);
    await expectRecord(
      'name',
      NAME_FEATURES.names,
      pairs.flatMap((each) => NAME_FEATURES.of(each)),
    );
  });

  test('the checks', async () => {
    const judged = beads.map((sides) => {
      const bead = { ...sides, words: engine.aligner.words.align(sides, 'combined', statistics.recurring) };
      return { bead, ...engine.scorers.assess({ bead, source: 'en', statistics }) };
    });
    const wordRows = judged.flatMap(({ scenes }) =>
      LANGUAGES.flatMap((language) => {
        const matrix = new Float32Array(scenes[language].own.words.length * WORD_FEATURE_NAMES.length);
        writeWords(scenes[language], matrix);
        return [...matrix];
      }),
    );
    await expectRecord('word', WORD_FEATURE_NAMES, wordRows);
    for (const [scorer, table, inputs] of [
      ['literalness', LITERALNESS_FEATURES, judged.map(({ profile }) => profile)],
      ['risk', RISK_FEATURES, judged.map(({ scenes }) => scenes.en)],
      ['gap', GAP_FEATURES, judged.flatMap(({ gaps }) => Object.values(gaps).filter(Boolean))],
      [
        'substitute',
        SUBSTITUTE_FEATURES,
        judged.flatMap(({ bead, scenes }) => substitutesIn(bead, scenes, engine.lexicon)),
      ],
    ])
      await expectRecord(
        scorer,
        table.names,
        inputs.flatMap((input) => table.of(input)),
      );
  });

  test('arcs', async () => {
    const arcs = new ArcFeatures(beads[1].en.tokens);
    const places = arcs.tokens.flatMap((_, word) => [...arcs.of(word - 1, arcs.tokens.length - 1 - word)]);
    await expectRecord('arc', ARC_FEATURE_NAMES, places);
  });
});

test('the sentence network has the last word on a bead', () => {
  const shapesWith = (favoured) => {
    const { hidden } = models.sentences.network;
    const item = new Float32Array(BEAD_FEATURES.size * hidden);
    item[BEAD_FEATURES.names.indexOf(favoured) * hidden] = 50;
    const network = { hidden, item, member: new Float32Array(0), output: new Float32Array(hidden).fill(1) };
    const aligner = new SentenceAligner(
      engine.aligner.reader,
      { ...models.sentences, network },
      models.punctuation,
      kernel,
    );
    const part = { ...task, range: bySide(() => ({ start: 7, end: 9 })), statistics: GENERAL_STATISTICS };
    return finish(aligner.align(part)).map(({ en, zh }) => `${en}-${zh}`);
  };
  expect(shapesWith('shape.1-1')).toEqual(['1-1', '1-1']);
  expect(shapesWith('shape.2-2')).toEqual(['2-2']);
});
