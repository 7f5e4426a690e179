// What every format must hold to: the map back to the file, edits through it, and reading only what has changed.
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { readDocument, sentenceSpan } from '../../server/src/documents/document';
import { editOfFile } from '../../server/src/documents/edits';
import { excerpt } from '../../server/src/documents/excerpt';
import { FORMATS } from '../../server/src/documents/formats';
import { endInFile, offsetInProse, startInFile } from '../../server/src/documents/mappedText';
import { SentenceStore } from '../../server/src/text/sentences';
import { Tokenizer } from '../../server/src/text/tokenizer';
import { unmark } from '../helpers';

const LAYOUTS = Object.keys(FORMATS);
const isReadWhole = (layout) => FORMATS[layout].reach === Infinity;

/** A file with the given texts in it. A format that has no prose outside its own syntax gets a unit for each. */
function fileOf(layout, ...texts) {
  const [name, side] = layout.split(':');
  const unitOf = {
    json: (text, at) => `"a${at}": ${JSON.stringify(text)},`,
    yaml: (text, at) => `a${at}: ${JSON.stringify(text)}\n`,
    html: (text, at) => (side ? `<div lang="${side}">${text}` : at ? `<p>${text}` : text),
    srt: (text, at) => `${at + 1}\n00:00:01,000 --> 00:00:02,000\n${text}\n\n`,
    ass: (text) => `Dialogue: 0,0:00:01.00,0:00:02.00,A,,0,0,0,,${text.replaceAll('\n', '\\N')}\n`,
  };
  const body = texts.map(unitOf[name] ?? String).join('');
  return name === 'json' ? `{${body}}` : body;
}
const holds = (property, numRuns) => fc.assert(property, { seed: 12, numRuns });

/** Every two characters are a word, so that some wrapped lines join and some do not. */
const tokenizer = new Tokenizer((text) =>
  (text.match(/[^]{1,2}/g) ?? []).map((word) => ({ word, tag: 'n' })),
);
const optionsFor = (layout) => ({ store: new SentenceStore({ tokenizer }), layout });
const read = (text, layout) => readDocument(text, optionsFor(layout));
const applied = (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end);

const asWritten = ({ text, markup }) =>
  markup.reduceRight((written, each) => applied(written, { ...each, text: each.written }), text);

const INLINE = [
  ...[
    'The boat left. ',
    'and then the',
    '船开了。',
    '图书',
    '👍',
    '3',
    ' ',
    '&amp;',
    '&#x1F44D;',
    '\\*',
    '<br>',
  ],
  ...['*', '**', '_', '`', '[', ']', '](a.md)', '[a]', '[b][a]', '[^1]', '|', '\\', '"', '{', '}', '{#id}'],
  ...['<b>', '<sup>2</sup>', '<a href="a">', '</a>', '<div>', '</div>', '<Tab', '<Tab>', '</Tab>', '>'],
  ...[
    '<!--',
    '-->',
    '{{< a text="b" >}}',
    '{{< /a >}}',
    '{{% a title="b" %}}',
    ']({{ a }}/b)',
    '{a="b"}',
    '`a\\|b`',
  ],
];
const LINE_HEADS = [
  ...['', '', '', '    ', '  ', '- ', '1. ', '> ', '# ', '```', '---', '===', '|-|-|', 'a|b', '$$'],
  ...['[a]: x', '[a]: y', '[^1]: ', '::: tip ', '!!! note', 'title: ', "import a from 'a'", '<div>', '<Tab>'],
  ...[': ', '<<< '],
];
const piece = fc.oneof(
  fc.constantFrom(...INLINE),
  fc
    .tuple(fc.constantFrom('\n', '\n', '\n\n', '\n\n', '\r\n', '\r'), fc.constantFrom(...LINE_HEADS))
    .map((parts) => parts.join('')),
);
const textOf = (maxLength) => fc.array(piece, { maxLength, size: 'max' }).map((pieces) => pieces.join(''));
const anyFile = fc.tuple(fc.constantFrom('', '', '---\ntitle: '), textOf(150)).map((parts) => parts.join(''));

describe.each(LAYOUTS)('%s', (layout) => {
  test('the map back to the file round-trips', () =>
    holds(
      fc.property(anyFile, (content) => {
        const text = fileOf(layout, content);
        const document = read(text, layout);
        document.sentences.forEach((sentence, index) => {
          const { start, end } = sentenceSpan(document, index);
          expect(end).toBeLessThanOrEqual(document.starts[index + 1] ?? text.length);
          const markup = sentence.markup.filter((each) => each.start < sentence.text.length);
          expect(asWritten({ text: sentence.text, markup })).toBe(text.slice(start, end));
          const offsets = [...Array(sentence.text.length + 1).keys()].filter(
            (at) => !markup.some((each) => each.start < at && at < each.end),
          );
          for (const inFile of [startInFile, endInFile])
            expect(offsets.map((at) => offsetInProse(sentence, inFile(sentence, at)))).toEqual(offsets);
        });
      }),
      150,
    ));

  test('after any edits, it reads as a fresh reading does', () => {
    const edit = fc.record({ at: fc.nat(1000), removed: fc.constantFrom(0, 0, 1, 3, 40), text: textOf(2) });
    const outcome = ({ sentences, starts, hashes, outline }) =>
      JSON.stringify([sentences.map(({ id }) => id), starts, hashes, outline.starts]);
    const parts = isReadWhole(layout) ? fc.array(textOf(12), { maxLength: 12 }) : fc.tuple(anyFile);
    holds(
      fc.property(parts, fc.array(edit, { minLength: 4, maxLength: 8 }), (first, edits) => {
        const options = optionsFor(layout);
        let live = readDocument(fileOf(layout, ...first), options);
        for (const { at, removed, text } of edits) {
          const start = Math.floor((at * live.text.length) / 1000);
          live = readDocument(applied(live.text, { start, end: start + removed, text }), options, live);
          expect(outcome(live)).toBe(outcome(readDocument(live.text, options)));
        }
      }),
      200,
    );
  });

  test.each(isReadWhole(layout) ? [] : ['The boat *left* at N.\n\n', '- [The boat][a] left at N.\n'])(
    'a keystroke in a book of %j reads only the lines round it',
    (line) => {
      const lines = Array.from({ length: 20_000 }, (_, at) => line.replace('N', String(at)));
      const options = optionsFor(layout);
      const book = readDocument(
        `---\ntitle: Boats\n---\n${lines.join('')}\n[a]: a.md\n\n[b]: b.md\n`,
        options,
      );
      const reading = vi.spyOn(FORMATS[layout], 'read');
      onTestFinished(() => reading.mockRestore());
      for (const place of ['Boats', 'at 9999.', 'b.md'])
        readDocument(book.text.replace(place, `x${place}`), options, book);
      const lengths = reading.mock.calls.map(([, { start, end }]) => end - start);
      expect(lengths.length).toBeGreaterThanOrEqual(3);
      expect(lengths.reduce((a, b) => a + b)).toBeLessThan(3000);
    },
  );
});

test.each(['json', 'yaml', 'html', 'srt', 'ass'])(
  'a keystroke in %s cuts only the units at it anew',
  (layout) => {
    const options = optionsFor(layout);
    const texts = Array.from({ length: 200 }, (_, at) => `The boat left at ${at}.`);
    const before = readDocument(fileOf(layout, ...texts), options);
    const asked = vi.spyOn(options.store, 'get');
    const after = readDocument(before.text.replace('at 99.', 'at 990.'), options, before);
    expect(asked.mock.calls.map(([{ text }]) => text)).toEqual([texts[98], 'The boat left at 990.']);
    expect(after.sentences).toHaveLength(200);
  },
);

test('the sentence in hand is read without the rest of a book that is one paragraph', () => {
  const { outline, text } = read('The boat *left* at nine.\n'.repeat(2000), 'markdown');
  const reading = vi.spyOn(FORMATS.markdown, 'read');
  onTestFinished(() => reading.mockRestore());
  expect(excerpt(outline, text, { start: 25_000, end: 25_024 }).text).toBe('The boat left at nine.');
  expect(reading.mock.calls.map(([, { start, end }]) => end - start < 5000)).toEqual([true]);
});

test.each([
  ['a definition', '[Boat]\n\n', '[boat]: a.md'],
  ['the end of front matter', '---\nweight: 3\n\n', '---'],
])('%s at the end of a file changes how its start reads', (_, head, tail) => {
  const options = optionsFor('markdown');
  const before = readDocument(head + 'Row.\n\n'.repeat(30), options);
  const after = readDocument(before.text + tail, options, before);
  expect(after.sentences[0]).not.toBe(before.sentences[0]);
  expect(after.sentences).toEqual(readDocument(after.text, options).sentences);
});

describe('an edit of the prose', () => {
  const edited = (marked, prose, layout = 'markdown') => {
    const { text, start, end } = unmark(marked);
    const edit = editOfFile(read(text, layout), { start, end, text: prose });
    return edit && applied(text, edit);
  };

  test.each([
    ['来了**⟦3**万⟧人。', '300万', '来了**300**万人。'],
    ['Use the ⟦[old](a.md) boat⟧.', 'skiff', 'Use the [skiff](a.md).'],
    ['> Use the ⟦old\n> boat⟧.', 'skiff', '> Use the skiff.'],
    ['Ask ⟦R&amp;D⟧.', 'R&B', 'Ask R&amp;B.'],
    ['Type ⟦x⟧ here.', '<b> or *a* or a_b', 'Type \\<b> or \\*a\\* or a_b here.'],
    ['Call ⟦`x`⟧.', '`*a`', 'Call `*a`.'],
    ['| ⟦x⟧ |\n|-|', 'a|b', '| a\\|b |\n|-|'],
    ['⟦x⟧ is it.', '# 1', '\\# 1 is it.'],
    ['<div>\nType ⟦x⟧.\n</div>', '<b>', '<div>\nType &#60;b>.\n</div>'],
    ['---\ntitle: "A ⟦x⟧"\n---', '"b"', '---\ntitle: "A \\"b\\""\n---'],
    ['---\ntitle: A ⟦x⟧\n---', 'b: c', undefined],
    ['See ⟦[a](a.md) or [b](b.md)⟧.', 'it', undefined],
  ])('of %j to %j gives %j', (marked, prose, file) => expect(edited(marked, prose)).toBe(file));

  test('escapes a brace in MDX, and nothing in plain text', () => {
    expect(edited('Hi, ⟦x⟧.', '{a *b*', 'mdx')).toBe('Hi, \\{a \\*b\\*.');
    expect(edited('Hi, ⟦x⟧.', '{a *b*', 'running')).toBe('Hi, {a *b*.');
  });

  const words = fc.constantFrom('boat', '船', '30', 'R&amp;D', '\\*', '👍', '&lt;b');
  const marked = fc.constantFrom('@', '@', '**@**', '<b>@</b>', '[@](a.md)', '@[^1]', '@<br>@');
  const phrase = fc.tuple(marked, words).map(([shape, word]) => shape.replaceAll('@', word));
  const block = fc.constantFrom('@', '# @', '> @', '- @', '| @ |\n|-|', '<p>@</p>', '[^2]: @');
  const prose = fc.string({
    unit: fc.constantFrom(...'a船3👍*_`[]<>&|\\{}#~"', '&amp;'),
    minLength: 1,
    maxLength: 5,
  });

  // Which language a line of subtitles is in depends on its words.
  test.each(LAYOUTS.filter((layout) => !/^(?:srt|ass):/.test(layout)))(
    'applied to a %s file and read again, gives the edited prose',
    (layout) => {
      let [tried, refused] = [0, 0];
      const phrases = fc.array(phrase, { minLength: 1, maxLength: 4 });
      holds(
        fc.property(block, phrases, fc.nat(), fc.nat(5), prose, (shape, parts, at, removed, added) => {
          const document = read(
            fileOf(layout, (isReadWhole(layout) ? '@' : shape).replace('@', `Row ${parts.join(' ')} home`)),
            layout,
          );
          const [sentence] = document.sentences;
          const characters = Array.from(sentence.text);
          const first = 1 + (at % (characters.length - 2));
          const last = Math.min(first + removed, characters.length - 1);
          const [start, end] = [first, last].map((count) => characters.slice(0, count).join('').length);
          const edit = editOfFile(document, {
            start: document.starts[0] + (start === end ? endInFile : startInFile)(sentence, start),
            end: document.starts[0] + endInFile(sentence, end),
            text: added,
          });
          tried++;
          if (!edit) return void refused++;
          const [after] = read(applied(document.text, edit), layout).sentences;
          expect(after.text).toBe(applied(sentence.text, { start, end, text: added }));
          const targets = ({ markup }) => markup.flatMap(({ link }) => (link?.length ? [link.target] : []));
          expect(targets(after)).toEqual(targets(sentence));
        }),
        400,
      );
      // Only where the markup cannot be kept, as when emphasis would have to end in a space.
      expect(refused / tried).toBeLessThanOrEqual(FORMATS[layout].hasMarkup ? 0.05 : 0);
    },
  );
});
