import { expect, test } from 'vitest';
import { memory, paragraph, transUnit, tu, wordFile, xliff1 } from '../clientFiles';
import { duizhao, folderWith } from '../helpers';

const FILES = {
  'a.en': [
    'Please wash the cups.',
    'The shop paid 750 dollars for the cups.',
    'The old man sells green tea at the station.',
    'Nobody has seen the moon tonight.',
    'Nobody has seen the moon tonight.',
  ].join('\n\n'),
  'a.zh': '请洗杯子。\n\n商店为这些杯子付了750美元。\n',
  'old.tmx': memory(
    [
      tu({ en: 'Please wash the cups.', zh: '请把杯子洗干净。' }),
      tu({ en: 'The shop paid 500 dollars for the cups.', zh: '商店为这些杯子付了500美元。' }),
      tu({ en: 'The old man sells green tea at the market.', 'zh-TW': '老人在市場上賣綠茶。' }),
    ].join('\n'),
  ),
};

function counted(files, ...args) {
  const { status, stdout, stderr } = duizhao(folderWith(files), ['count', ...args, '--segmenter', 'wasm']);
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

const wordsByBand = ({ bands }) =>
  Object.entries(bands).flatMap(([band, { words }]) => (words ? `${band} ${words}` : []));

test('a pair is counted by band, with the share that is translated', () => {
  const { total } = counted(FILES, 'a.en', 'a.zh', '--memory', 'old.tmx', '--format', 'json').json();
  expect([total.sentences, total.words, total.characters]).toEqual([5, 33, 0]);
  expect(total.translated).toEqual({ sentences: 2, words: 12, characters: 0, share: 0.3636 });
  expect(wordsByBand(total)).toEqual(['repetitions 6', '100% 4', '95-99% 8', '85-94% 9', 'new 6']);
});

test('the text is a table, and the memories are those of the settings', () => {
  const settings = { '.vscode/settings.json': '{"duizhao.memories": ["."]}' };
  const { status, stdout } = counted({ ...FILES, ...settings }, '.');
  expect([status, ...stdout.split('\n').slice(0, 4)]).toEqual([
    0,
    'a.en',
    '               Sentences  Words  Chinese characters   Share',
    '  Repetitions          1      6                   0   18.2%',
    '  100%                 1      4                   0   12.1%',
  ]);
  expect(stdout).toContain('  Translated           2     12                   0   36.4%');
});

test('originals are counted before they have a partner, and repetitions across them', () => {
  const files = {
    'old.tmx': FILES['old.tmx'],
    'offer.docx': wordFile([paragraph('老人在市场上卖绿茶。今天下雨。')]),
    'notes.md': '# 通知\n\n今天下雨。\n\n```\nrm -rf\n```\n',
  };
  const {
    files: [offer, notes],
    total,
  } = counted(files, 'offer.docx', 'notes.md', '--memory', 'old.tmx', '--format', 'json').json();
  expect([offer.language, offer.characters, offer.bands['100%'].characters]).toEqual(['zh', 15, 10]);
  expect([notes.characters, notes.words, notes.bands.repetitions.characters, total.characters]).toEqual([
    7, 0, 5, 22,
  ]);
});

test('locked units are set apart', () => {
  const locked =
    '<trans-unit id="b"><source>Close the window.</source><target state="final">关上窗户。</target></trans-unit>';
  const job = xliff1(
    transUnit('a', 'Open the <g id="1">door</g>.') + locked.replace('id="b"', 'id="b" mq:locked="locked"'),
  );
  const { total } = counted({ 'job.xlf': job }, 'job.xlf', '--format', 'json').json();
  expect([total.words, total.locked.words, total.translated.share]).toEqual([3, 3, 0]);
});

test('a bad memory or file is named and fails the command, and the rest is still counted', () => {
  const files = { ...FILES, 'cut.tmx': FILES['old.tmx'].slice(0, 150) };
  const { status, stderr, json } = counted(
    files,
    'a.en',
    'gone.txt',
    'old.pdf',
    '--memory',
    'cut.tmx',
    'old.tmx',
    '--format',
    'json',
  );
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringMatching(/^duizhao: cut\.tmx: not used as a memory: it is not well-formed XML/),
    'duizhao: gone.txt: no such file or folder',
    'duizhao: old.pdf: no such file or folder',
  ]);
  expect([status, json().total.bands['100%'].words]).toEqual([2, 4]);
});
