import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { containerOf } from '../../../server/src/documents/formats';
import { jobOf, paragraph, partOf, run, table, viewsOf, wordFile, workbook } from '../../clientFiles';

const word = containerOf('a.docx');
const linesOf = (...args) => word.readWhole(wordFile(...args)).lines;
const field = (code, result) =>
  `<w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText>${code}</w:instrText></w:r><w:r><w:fldChar w:fldCharType="separate"/></w:r>${run(result)}<w:r><w:fldChar w:fldCharType="end"/></w:r>`;

describe('Word', () => {
  const box = `<w:txbxContent>${paragraph('In a box')}</w:txbxContent>`;

  test.each([
    ['runs split anywhere', paragraph(run('Gre') + run('en t', '<w:b/>') + run('ea')), ['Green tea']],
    [
      'tracked changes',
      paragraph(
        `<w:del><w:r><w:delText>Cold</w:delText></w:r></w:del><w:ins>${run('Hot')}</w:ins><w:moveFrom>${run('!')}</w:moveFrom>${run(' tea')}`,
      ),
      ['Hot tea'],
    ],
    [
      'a deleted paragraph mark',
      paragraph(`<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>${run('Hot ')}`) + paragraph('tea'),
      ['Hot tea'],
    ],
    ['fields', paragraph(run('See ') + field('REF a', 'Tea') + field(' PAGEREF a', '12')), ['See Tea']],
    [
      'a text box',
      paragraph(
        `${run('Host')}<w:r><mc:AlternateContent><mc:Choice>${box}</mc:Choice><mc:Fallback>${box}</mc:Fallback></mc:AlternateContent></w:r>`,
      ),
      ['Host', 'In a box'],
    ],
    [
      'a ruby',
      paragraph(
        `<w:r><w:ruby><w:rt>${run('chá')}</w:rt><w:rubyBase>${run('茶')}</w:rubyBase></w:ruby></w:r>`,
      ),
      ['茶'],
    ],
    [
      'hidden and raised text',
      paragraph(run('10') + run('2', '<w:vertAlign w:val="superscript"/>') + run('x', '<w:vanish/>')),
      ['10²'],
    ],
    [
      'tabs and breaks',
      paragraph(
        '<w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:r><w:t>A</w:t><w:tab/><w:t>B</w:t><w:br/><w:t>C</w:t></w:r>',
      ),
      ['A\tB↵C'],
    ],
  ])('%s', (_, body, lines) => expect(linesOf(body)).toEqual(lines));

  test('footnotes and headers follow the body', () => {
    const { lines, facts } = word.readWhole(
      wordFile(paragraph('Body'), {
        header: paragraph('Top'),
        footnotes: `<w:footnote w:id="4">${paragraph('Note')}</w:footnote>`,
      }),
    );
    expect(lines.map((line, at) => `${facts[at].id}: ${line}`)).toEqual([
      '1: Body',
      'footnote 1: Note',
      'header: Top',
    ]);
  });

  const [EN, ZH] = [
    ['The shop opens at nine.', 'We sold 30 cups.', 'The owner closed the door.'],
    ['商店九点开门。', '我们卖了40杯。', '店主关上了门。'],
  ];
  const WRONG = 'number: The source says 30; the translation says 40.';

  test.each([
    ['a pair', { 'a.en.docx': wordFile(EN.map(paragraph)), 'a.zh.docx': wordFile(ZH.map(paragraph)) }, '2'],
    [
      'a Word source with a text translation',
      { 'a.docx': wordFile(EN.map(paragraph)), 'a.zh.txt': ZH.join('\n') },
      '2',
    ],
    [
      'paragraphs in turns, not one for one',
      { 'a.docx': wordFile([EN[0], EN[1], ZH[0] + ZH[1], EN[2], ZH[2]].map(paragraph)) },
      '3',
    ],
    [
      'a line in each language',
      { 'a.docx': wordFile(EN.map((en, at) => paragraph(`${run(en)}<w:r><w:br/></w:r>${run(ZH[at])}`))) },
      '2',
    ],
    [
      'a table',
      {
        'a.docx': wordFile(table([['No.', '译文', '原文'], ...EN.map((en, at) => [String(at), ZH[at], en])])),
      },
      '8',
    ],
  ])('%s', (_, files, unit) => {
    const { rows, warnings } = jobOf(files);
    expect(rows).toEqual(EN.map((en, at) => `${en}\t${ZH[at]}`));
    expect(warnings).toEqual([`${unit} ${WRONG}`]);
  });

  test('a comment is put at its words, across runs, and the text stays as it was', () => {
    const file = wordFile(paragraph(run('我们卖了4', '<w:b/>') + run('0杯 &amp; 糕。')), {
      comments: '<w:comment w:id="7"/>',
    });
    const copy = word.annotate(
      file,
      undefined,
      [{ line: 0, start: 4, end: 6, text: '<30>\x0b' }],
      new Date(),
    );
    expect(word.readWhole(copy).lines).toEqual(word.readWhole(file).lines);
    const body = partOf(copy, 'word/document.xml');
    expect(/commentRangeStart w:id="8"\/>(.*)<w:commentRangeEnd/.exec(body)[1].replace(/<[^>]*>/g, '')).toBe(
      '40',
    );
    expect(body).toContain('<w:r><w:rPr><w:b/></w:rPr><w:t xml:space="preserve">4</w:t>');
    expect(partOf(copy, 'word/comments.xml')).toMatch(
      /<w:comment w:id="7"\/><w:comment w:id="8".*>&lt;30&gt;</,
    );
  });

  test('a header can have no comment, so its finding goes to the body and quotes it', () => {
    const copy = word.annotate(
      wordFile(paragraph('正文'), { header: paragraph('页眉') }),
      undefined,
      [{ line: 1, start: 0, end: 2, text: 'Wrong' }],
      new Date(),
    );
    expect(partOf(copy, 'word/header.xml')).not.toContain('comment');
    expect(partOf(copy, 'word/comments.xml')).toContain('header: 页眉');
  });
});

describe('tables', () => {
  test.each([
    ['no headings', [['k_1', '绿茶', 'Green tea']]],
    [
      'a title, and headings twice',
      [
        ['Menu'],
        ['Key', 'French', 'English', 'Chinese'],
        ['id', 'fr', 'en', 'zh-CN'],
        ['tea', 'Le the vert', 'Green tea', '绿茶'],
      ],
    ],
    ['a Japanese column', [['Green tea', '緑のお茶', '绿茶']]],
    [
      'notes in Chinese',
      [
        ['备注', '原文', '译文'],
        ['要加粗', 'Green tea', '绿茶'],
      ],
    ],
    [
      'several Chinese columns',
      [
        ['English', '简体中文', '繁體中文'],
        ['Green tea', '绿茶', '綠茶'],
      ],
    ],
  ])('%s', async (_, rows) => {
    expect(viewsOf('a.xlsx', await workbook(rows))).toMatchObject({ en: ['Green tea'], zh: ['绿茶'] });
    expect(viewsOf('a.tsv', rows.map((row) => row.join('\t')).join('\r\n'))).toMatchObject({
      en: ['Green tea'],
      zh: ['绿茶'],
    });
  });

  test('Japanese is not taken for Chinese', () => {
    expect(() => viewsOf('a.csv', 'Water,水\nCone test,コーン試験\n')).toThrow(/no column of English beside/);
  });

  test('the column that is chosen is named, and bare numbers that differ are found', () => {
    const { warnings, notices } = jobOf({
      'a.csv': 'English,Chinese (old),Chinese (new)\nTea,茶,茶叶\n300,400,300\nCake,蛋糕,糕点\n',
    });
    expect([warnings, notices]).toEqual([
      ['B3 number: The source says 300; the translation says 400.'],
      ['/job/a.csv: of several Chinese columns, that of B2 is checked'],
    ]);
  });

  test('one Japanese name does not spoil a Chinese column', () => {
    expect(viewsOf('a.csv', 'Water,水\nTea,茶\nSakura,さくら牌\n').zh).toHaveLength(3);
  });

  test('a finding names its cell, and a column may state limits', () => {
    const file = iconv.encode(
      'Source;Target;Max length\n\nWe sold 30 cups.;我们卖了40杯。;\nOpen a new file;打开新文件;4\n',
      'gbk',
    );
    expect(jobOf({ 'a.csv': file }).warnings.sort()).toEqual([
      'B3 number: The source says 30; the translation says 40.',
      'B4 length: The translation has 5 characters; the limit is 4.',
    ]);
  });

  test('a workbook and its translation are paired by sheet and address', async () => {
    const files = {
      'a.en.xlsx': await workbook([['Tea']], [['', 'We sold 30 cups.']]),
      'a.zh.xlsx': await workbook([['茶']], [['', '我们卖了40杯。']]),
    };
    expect(jobOf(files).warnings).toEqual(['S2!B1 number: The source says 30; the translation says 40.']);
  });

  test('a workbook is a glossary too', async () => {
    const files = {
      'a.en': 'The tea house is open.',
      'a.zh': '茶室开门了。',
      'g.xlsx': await workbook(
        [['About']],
        [
          ['', 'English', 'Chinese', 'Forbidden'],
          ['', 'tea house', '茶馆', '茶室'],
        ],
      ),
    };
    expect(jobOf(files, { glossary: '/job/g.xlsx' }).warnings).toEqual([
      expect.stringMatching(/term: .*茶室.*茶馆/),
    ]);
  });
});

describe('bad input names the file and the cause', () => {
  const compound = (stream) =>
    Buffer.concat([
      Buffer.from('d0cf11e0a1b11ae1', 'hex'),
      Buffer.alloc(500),
      Buffer.from(stream, 'utf16le'),
    ]);
  const sound = wordFile([paragraph('Tea is hot.'), paragraph('茶很烫。')]);
  const bomb = () => Buffer.from(zipSync({ 'word/document.xml': new Uint8Array(201 << 20) }, { level: 1 }));

  test.each([
    ['a.docx', compound('EncryptedPackage'), 'it is protected by a password'],
    ['a.doc', compound('WordDocument'), 'it is in the old .doc format'],
    ['a.xlsx', compound('Workbook'), 'it is in the old .xls format'],
    ['a.sdlppx', sound, 'Duizhao does not read this kind of file'],
    ['a.pdf', '%PDF-1.7\n', 'it is a PDF'],
    ['a.docx', '%PDF-1.7\n', 'it is a PDF'],
    ['a.docx', sound.subarray(0, sound.length - 200), 'it is damaged or cut off'],
    ['a.docx', bomb(), 'it unpacks to more than the limit of 200 MB'],
    ['a.docx', '', 'it is empty'],
    ['a.xlsx', sound, 'it is not an Excel workbook'],
    ['a.docx', wordFile(paragraph('Tea is hot.')), 'it does not hold both English and Chinese'],
    ['a.xlf', '<xliff><file>', 'it is not well-formed XML'],
    [
      'a.xlf',
      '<!DOCTYPE x [<!ENTITY e SYSTEM "file:///a">]><xliff>&e;</xliff>',
      'line 1 uses an entity of its own',
    ],
  ])('%s: %#', (name, content, cause) =>
    expect(() => jobOf({ [name]: content })).toThrow(`/job/${name}: ${cause}`),
  );
});
