import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { locate } from '../../server/src/align/alignment';
import { LivePair } from '../../server/src/analysis/livePair';
import { TypedPair } from '../../server/src/analysis/typing/typedPair';
import { FormatError } from '../../server/src/documents/formatError';
import { endInFile, startInFile } from '../../server/src/documents/mappedText';
import { readCorrections, writeCorrections } from '../../server/src/exchange/correctionsFile';
import { readTbx } from '../../server/src/exchange/tbx';
import { readTermTable } from '../../server/src/exchange/termTable';
import { readTmx, writeTmx } from '../../server/src/exchange/tmx';
import { readCilin, readScoredPairs } from '../../server/src/exchange/wordLists';
import { Glossary } from '../../server/src/lexicon/glossary';
import { finish } from '../../server/src/text/work';
import { analyse, engine, glossaryOf, inputOf, resultOf, sample } from '../helpers';
import { story } from '../story';

const holds = (property, numRuns) => fc.assert(property, { seed: 20, numRuns });

const PIECES = [
  ...'。，“”「」《》（）().!?"\'`*#|>-\n\r\t 3万一不的𠮷👍\ud800\u0301\u2063\u3000',
  '\n\n',
  'the cat ',
  '猫',
  'not ',
  '{a}',
  'http://a.b ',
  'Dr. ',
  '50%',
  '下午三点',
  '```',
  '- ',
  '[a](b)',
  "n't",
  'gonna ',
];
const anyText = fc
  .array(
    fc.oneof(
      { weight: 6, arbitrary: fc.constantFrom(...PIECES) },
      fc.string({ unit: 'binary', maxLength: 4 }),
    ),
    { maxLength: 40, size: 'max' },
  )
  .map((pieces) => pieces.join(''));

test('any text is analysed: every sentence in one bead, every range in bounds and whole', () => {
  const options = fc.record({
    layout: fc.constantFrom('running', 'markdown', 'mdx', 'lines', 'paired'),
    method: fc.constantFrom('combined', 'combined', 'dict', 'class', 'sense'),
    sentenceMethod: fc.constantFrom('combined', 'combined', 'punctuation-length'),
    source: fc.constantFrom('en', 'zh'),
    tokenized: fc.boolean(),
  });
  holds(
    fc.property(anyText, anyText, options, (en, zh, chosen) => {
      const { alignment, links, findings } = analyse(en, zh, chosen);
      for (const bead of alignment.beads) if (bead.isMatch) engine.structureOf(bead);
      for (const [language, text] of Object.entries({ en, zh })) {
        const { sentences, starts } = alignment.documents[language];
        expect(alignment.beads.flatMap((bead) => bead[language].sentences)).toEqual(sentences);
        const tokens = sentences.flatMap((sentence, at) =>
          sentence.tokens.map(({ start, end }) => ({
            start: starts[at] + startInFile(sentence, start),
            end: starts[at] + endInFile(sentence, end),
          })),
        );
        const places = findings
          .flatMap(({ place, counterpart, fix }) => [place, counterpart, fix])
          .filter((place) => place?.language === language);
        for (const { start, end } of [...tokens, ...links.map((link) => link[language]), ...places]) {
          expect(0 <= start && start <= end && end <= text.length).toBe(true);
          for (const at of [start, end]) expect(text.codePointAt(at - 1) ?? 0).toBeLessThanOrEqual(0xffff);
        }
      }
    }),
    400,
  );
});

test.each(['running', 'markdown'])(
  'after any edits, the live result of %s text equals a fresh one with the same statistics',
  (layout) => {
    const lines = story(70);
    const start = {
      en: lines.en.join(' ').replace(/(.{50,70}) /g, '$1\n') + '\n\n' + sample('tea-house.en'),
      zh: lines.zh.map((line, at) => line + (at % 4 ? '' : '\n')).join('') + '\n\n' + sample('tea-house.zh'),
    };
    const glossaries = [
      new Glossary([]),
      glossaryOf(['bicycle', '单车']),
      glossaryOf(['doctor', '生在'], ['tea house', '茶馆']),
    ];
    const edit = fc.record({
      language: fc.constantFrom('en', 'zh'),
      at: fc.nat(1000),
      removed: fc.constantFrom(0, 0, 1, 5, 60, 900),
      added: fc.constantFrom(
        '',
        '。',
        '. ',
        '\n',
        '\n\n',
        '猫',
        '# ',
        '```\n',
        '“',
        lines.zh.slice(10, 45).join(''),
      ),
      glossary: fc.constantFrom(0, 0, 0, 0, 1, 2),
    });
    const outcome = (pair) => {
      const { alignment, beads, links, findings } = resultOf(pair);
      return {
        starts: ['en', 'zh'].map((language) => alignment.documents[language].starts),
        confidences: alignment.confidences,
        beads,
        links,
        findings,
      };
    };
    holds(
      fc.property(fc.array(edit, { minLength: 2, maxLength: 6 }), (edits) => {
        const texts = { ...start };
        const live = new LivePair(engine, inputOf(texts.en, texts.zh, { layout }));
        resultOf(live);
        for (const { language, at, removed, added, glossary } of edits) {
          const offset = Math.floor((at * texts[language].length) / 1000);
          texts[language] =
            texts[language].slice(0, offset) + added + texts[language].slice(offset + removed);
          const input = inputOf(texts.en, texts.zh, { layout, glossary: glossaries[glossary] });
          const fresh = new LivePair(engine, input, live.survey);
          live.update(input);
          expect(outcome(live)).toEqual(outcome(fresh));
        }
      }),
      20,
    );
  },
);

test('however keystrokes interrupt the work, each bead has its own sentences, place and review', () => {
  const lines = story(6);
  const base = inputOf(lines.en.join(' '), lines.zh.toSpliced(2, 1).join(''));
  const step = fc.record({
    key: fc.constantFrom('7', '老', '师', 'a', '。', '\n', 'back', 'back', 'leave'),
    reached: fc.constantFrom('nothing', 'beads', 'findings', 'findings'),
  });
  holds(
    fc.property(
      fc.nat(base.texts.zh.length),
      fc.array(step, { maxLength: 25, size: 'max' }),
      (start, steps) => {
        const pair = new TypedPair(new LivePair(engine, base));
        const after = base.texts.zh.slice(start);
        let before = base.texts.zh.slice(0, start);
        for (const { key, reached } of steps) {
          if (key === 'leave') pair.putDown();
          else before = key === 'back' ? before.slice(0, -1) : before + key;
          pair.update({ ...base, texts: { ...base.texts, zh: before + after } }, true);
          const alignment = reached === 'nothing' ? undefined : finish(pair.align());
          if (reached !== 'findings') continue;
          const { beads, documents } = alignment;
          expect(beads.flatMap(({ zh }) => zh.sentences.map(({ text }) => text))).toEqual(
            documents.zh.sentences.map(({ text }) => text),
          );
          // Pinyin that is being composed is blanked out.
          const hanOf = (text) => text.replace(/\P{Script=Han}/gu, '');
          beads.forEach(({ zh }, at) => {
            const { start, end } = locate(alignment, at, 'zh');
            expect(hanOf((before + after).slice(start, end))).toBe(hanOf(zh.text));
          });
          const { reviews } = pair.live.backlogOf(alignment);
          finish(pair.check(alignment)).reviews.forEach((review, at) => {
            expect(review).toBe(reviews.peek(beads[at]));
          });
        }
      },
    ),
    150,
  );
});

const text = fc.string({ unit: 'binary' });
const TMX_OPTIONS = { source: 'en', tags: { en: 'en', zh: 'zh-CN' }, version: '1' } as const;

test('corrections survive a round trip', () => {
  const both = (side) => fc.array(fc.record({ en: side, zh: side }));
  const word = fc.record({ sentence: text, text, occurrence: fc.integer({ min: 1, max: 9 }) });
  const notes = fc.record({
    links: both(word),
    unlinks: both(word),
    pins: both(fc.record({ sentence: text, after: text })),
    accepted: fc.array(fc.record({ code: text, text, en: text, zh: text })),
  });
  holds(
    fc.property(
      notes,
      (stored) => void expect(readCorrections(Buffer.from(writeCorrections(stored)))).toEqual(stored),
    ),
    100,
  );
});

test('a memory survives a round trip', () => {
  const segment = fc
    .array(fc.oneof(fc.constantFrom(...'<>&"\' 甲]'), fc.string({ unit: 'grapheme', maxLength: 3 })))
    .map((parts) => `a${parts.join('')}z`);
  const units = fc.array(fc.record({ en: segment, zh: segment }), { minLength: 1 });
  holds(
    fc.property(
      units,
      (written) =>
        void expect(readTmx(Buffer.from(writeTmx(written, TMX_OPTIONS).xml)).units).toEqual(written),
    ),
    100,
  );
});

describe('a reader gives a result or a clear error on mutated input', () => {
  const side = (tag, term) => `<langSec xml:lang="${tag}"><termSec><term>${term}</term></termSec></langSec>`;
  test.each([
    [
      'table',
      (bytes) => new Glossary(readTermTable(bytes)),
      'English,Chinese,Forbidden\n"cache",缓存,快取\nlog in,登录,\n',
    ],
    [
      'TBX',
      (bytes) => new Glossary(readTbx(bytes)),
      `<tbx><text><body><conceptEntry>${side('en', 'cat')}${side('zh', '猫')}</conceptEntry></body></text></tbx>`,
    ],
    ['thesaurus', readCilin, 'Aa01A01= 人 士 人物\nBi14A01= 鱼\n'],
    ['lexicon', readScoredPairs, 'bank\t河岸\t0.3\nbank\t银行\t0.1\n'],
    ['TMX', readTmx, writeTmx([{ en: 'A & B', zh: '甲和乙' }], TMX_OPTIONS).xml],
    [
      'corrections',
      readCorrections,
      '{"version":1,"pins":[{"en":{"sentence":"a","after":""},"zh":{"sentence":"甲","after":""}}]}',
    ],
  ])('%s', (_, read, valid) => {
    const mutation = fc.tuple(
      fc.nat(600),
      fc.nat(6),
      fc.oneof(
        fc.uint8Array({ maxLength: 3 }),
        fc.constantFrom(...'"\n,\t<>/{}[]:').map((mark) => Buffer.from(mark)),
      ),
    );
    expect(read(Buffer.from(valid))).toBeTruthy();
    holds(
      fc.property(fc.array(mutation, { minLength: 1, maxLength: 4 }), (mutations) => {
        let bytes = Buffer.from(valid);
        for (const [at, removed, added] of mutations)
          bytes = Buffer.concat([
            bytes.subarray(0, at % (bytes.length + 1)),
            added,
            bytes.subarray((at % (bytes.length + 1)) + removed),
          ]);
        try {
          read(bytes);
        } catch (error) {
          expect(error).toBeInstanceOf(FormatError);
        }
      }),
      400,
    );
  });
});
