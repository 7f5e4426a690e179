// Seeded properties of saving, and of reading what has been damaged.
import fc from 'fast-check';
import { po } from 'gettext-parser';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { FormatError } from '../../../server/src/documents/formatError';
import { containerOf, FORMATS } from '../../../server/src/documents/formats';
import { endInFile, startInFile, writtenSpan } from '../../../server/src/documents/mappedText';
import { escapeMarkup } from '../../../server/src/documents/xml';
import {
  catalogue,
  memory,
  paragraph,
  savedWith,
  subRip,
  transUnit,
  tu,
  viewsOf,
  wordFile,
  workbook,
  xliff1,
  xliff2,
} from '../../clientFiles';

const SEEDED = { seed: 15, numRuns: 200 };

const words = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 6 }).map((list) => list.join(''));
const chinese = words(
  '茶',
  '功',
  '我的',
  '，',
  '&',
  '<b>',
  ']]>',
  '"',
  "'",
  '\\',
  '\\n',
  '\t茶',
  '茶↵茶',
  '$&',
  '%',
  '&amp;',
  '--',
).map((text) => `的${text}的`);
const inXml = (line) => escapeMarkup(line).replaceAll('↵', '\n');

/** Each writes one unit, with a comment after it by which the file is cut into units again. */
const KINDS = {
  'XLIFF 1.2': [
    'a.xlf',
    (units) =>
      xliff1(units.map((line, at) => `${transUnit(at, 'Tea', line && inXml(line))}<!--cut-->`).join('\n')),
  ],
  'XLIFF 2': [
    'a.xlf',
    (units) =>
      xliff2(
        units
          .map(
            (line, at) =>
              `<unit id="u${at}"><segment><source>Tea</source>${line ? `<target>${inXml(line)}</target>` : ''}</segment></unit><!--cut-->`,
          )
          .join('\n'),
      ),
  ],
  TMX: [
    'a.tmx',
    (units) =>
      memory(units.map((line) => `${tu({ en: 'Tea', zh: inXml(line ?? '') })}<!--cut-->`).join('\n')),
  ],
  PO: [
    'a.po',
    (units) =>
      catalogue(
        units
          .map(
            (line, at) =>
              `#, fuzzy\nmsgid "Tea ${at}"\nmsgstr ${JSON.stringify((line ?? '').replaceAll('↵', '\n'))}\n#<!--cut-->`,
          )
          .join('\n\n'),
      ),
  ],
};

const FORMS = [
  ['utf8', 'UTF-8', false],
  ['utf8', 'UTF-8', true],
  ['utf16le', 'UTF-16', true],
  ['utf16be', 'UTF-16', true],
  ['gbk', 'GBK', false],
  ['cp950', 'BIG5', false],
];

describe.each(Object.entries(KINDS))('%s', (_, [name, write]) => {
  const units = fc.array(
    fc.record({
      before: fc.option(chinese, { nil: undefined }),
      after: fc.option(fc.oneof(chinese, fc.constant('')), { nil: undefined, freq: 2 }),
    }),
    { minLength: 1, maxLength: 6 },
  );

  test('a save changes the edited units alone, and they read back as typed', () =>
    fc.assert(
      fc.property(
        units,
        fc.constantFrom(...FORMS),
        fc.constantFrom('\n', '\r\n'),
        (list, [encoding, declared, addBOM], lineEnd) => {
          const text = write(list.map(({ before }) => before)).replace(
            /(?<=encoding="|charset=)UTF-8/,
            declared,
          );
          fc.pre(addBOM || encoding === 'utf8' || text.includes(declared));
          const bytes = iconv.encode(text.replaceAll('\n', lineEnd), encoding, { addBOM });
          const lines = list.map(({ before = '', after = before }) => after);
          expect(savedWith(name, bytes, viewsOf(name, bytes).zh)).toEqual(bytes);
          const saved = savedWith(name, bytes, lines);
          expect(viewsOf(name, saved).zh).toEqual(lines);
          const [was, is] = [bytes, saved].map((each) =>
            iconv.decode(each, encoding, { stripBOM: false }).split('<!--cut-->'),
          );
          expect(is).toHaveLength(was.length);
          was.forEach((unit, at) =>
            expect(is[at] === unit).toBe(lines[at] === (list[at] && (list[at].before ?? ''))),
          );
          expect(is.join('').split(lineEnd).join('')).not.toMatch(/[\r\n]/);
          if (name === 'a.po') {
            const { translations } = po.parse(iconv.decode(saved, encoding));
            expect(
              lines.map((_, at) => translations[''][`Tea ${at}`].msgstr[0].replaceAll('\n', '↵')),
            ).toEqual(lines);
          }
        },
      ),
      SEEDED,
    ));
});

test('a character that Big5 has two codes for keeps its own in a unit that is not edited', () => {
  const [before, after] = catalogue('msgid "Ten"\nmsgstr "我的十"\n\nmsgid "Tea"\nmsgstr ""', {
    charset: 'BIG5',
  }).split('十');
  const rarer = Buffer.from([0xa2, 0xcc]);
  const bytes = Buffer.concat([iconv.encode(before, 'cp950'), rarer, iconv.encode(after, 'cp950')]);
  expect(savedWith('a.po', bytes, ['我的十', '茶']).includes(rarer)).toBe(true);
});

/** Cuts, doubles and replaces pieces of a sample. */
const damaged = (sample, scraps) =>
  fc
    .array(fc.tuple(fc.nat(sample.length), fc.nat(12), fc.constantFrom('', ...scraps)), {
      minLength: 1,
      maxLength: 5,
    })
    .map((edits) =>
      edits.reduce(
        (text, [at, length, scrap]) => text.slice(0, at) + scrap + text.slice(at + length),
        sample,
      ),
    );

const SCRAPS = [
  '"',
  "'",
  '\\',
  '\n',
  '\r',
  '\n\n',
  '<',
  '>',
  '</',
  '&',
  '{',
  '}',
  ',',
  ':',
  '- ',
  '#',
  '-->',
  '\\N',
  '茶',
  '𠮷',
  '\\u12',
  'msgid ',
  'msgstr[1] ""',
  '<p>',
  '<table>',
  '</a>',
  '|',
  '*a',
];
const FUZZ = { seed: 15, numRuns: 1500 };

test.each([
  [
    'a.po',
    catalogue(
      '#, fuzzy\nmsgctxt "a"\nmsgid "%d cup"\nmsgid_plural "%d cups"\nmsgstr[0] "%d 杯\\n"\n"茶"\n\nmsgid "Tea"\nmsgstr ""',
    ),
  ],
  [
    'a.xlf',
    xliff1(
      '<trans-unit id="1"><source>A</source><seg-source><mrk mtype="seg" mid="1">Hot <g id="1">tea</g></mrk></seg-source><target/></trans-unit>',
    ),
  ],
  ['a.tmx', memory(tu({ en: 'Tea<ph x="1">a</ph>', zh: '茶' }))],
  ['a.csv', 'id,English,Chinese\n1,"Tea, hot",热茶\n2,Cake,"糕\n点"\n'],
])('a damaged %s is read or refused, and never saved wrongly', (name, sample) =>
  fc.assert(
    fc.property(damaged(sample, SCRAPS), (text) => {
      try {
        const { zh, source } = viewsOf(name, text);
        if (!containerOf(name).save || source === 'zh' || zh.length === 0) return;
        const lines = zh.with(zh.length - 1, '');
        expect(viewsOf(name, savedWith(name, text, lines)).zh.map((line) => line.trim())).toEqual(
          lines.map((line) => line.trim()),
        );
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
      }
    }),
    FUZZ,
  ),
);

const ASS =
  '[Events]\nFormat: Layer, Start, End, Style, Text\nDialogue: 0,0:00:01.00,0:00:02.00,A,{\\b1}喝茶 好\\NTea, hot\nDialogue: 0,0:00:03.00,0:00:04.00,A,糕\\NCake\n';
const SRT = subRip([
  [1, 2, '<i>喝茶</i> 好 吗', 'Tea &amp; cake'],
  [3, 4, '糕', 'Cake'],
]);
const PAGE =
  '<title>Tea</title><ul><li>Hot &amp; <a href="x"><code>a</code> tea</a><br>now<li lang="zh">茶<img alt="Cup"></ul><table>x<td>y</table>';

test.each([
  ['srt', SRT],
  ['srt:zh', SRT],
  ['ass', ASS],
  ['ass:en', ASS],
  ['html', PAGE],
  ['json', '{"a": "Tea\\n\\u00e9 &Open", /* c */ "b": {"c_one": ["{n, plural, other {x}}"]}}'],
  ['yaml', "en:\n  a: \"Tea\\n\\\n    x\"\n  b: |\n    Hot\n    tea\n  c: &a 'It''s'\n  d: [On, *a]\n"],
])('damaged %s gives units in order, each of which maps back to the file', (layout, sample) =>
  fc.assert(
    fc.property(damaged(sample, SCRAPS), (text) => {
      FORMATS[layout].slipIn(text);
      let end = 0;
      for (const unit of FORMATS[layout]
        .read(text, { start: 0, end: text.length }, () => false)
        .flatMap(({ units }) => units)) {
        expect(unit.start).toBeGreaterThanOrEqual(end);
        ({ end } = writtenSpan(unit));
        expect(end).toBeLessThanOrEqual(text.length);
        for (let at = 0; at < unit.text.length; at++)
          if (!unit.markup.some((each) => each.start <= at && at < each.end))
            expect(text.slice(unit.start + startInFile(unit, at), unit.start + endInFile(unit, at + 1))).toBe(
              unit.text[at],
            );
      }
    }),
    { ...FUZZ, numRuns: 600 },
  ),
);

test.each([
  ['a.docx', () => wordFile([paragraph('Tea is hot.'), paragraph('茶很烫。')])],
  ['a.xlsx', () => workbook([['Tea', '茶']])],
])('a damaged %s is read or refused', async (name, make) => {
  const sample = await make();
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(sample.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 }),
      (edits) => {
        const bytes = Buffer.from(sample);
        for (const [at, byte] of edits) bytes[at] = byte;
        try {
          const { en, ids } = viewsOf(name, bytes);
          expect(en.length * ids.length).toBeGreaterThan(0);
        } catch (error) {
          if (!(error instanceof FormatError)) throw error;
        }
      },
    ),
    { ...FUZZ, numRuns: 600 },
  );
});
