// The editor and the command line are two ways to one analysis.
import iconv from 'iconv-lite';
import { describe, expect, test, vi } from 'vitest';
import { Context } from '../../server/src/cli/context';
import { findPairs } from '../../server/src/cli/findPairs';
import { Loader } from '../../server/src/project/loader';
import { engine } from '../helpers';
import { memoryDisk, SYSTEMS } from '../memoryDisk';
import { inProcess } from './inProcess';

const [EN, ZH] = ['The cat sleeps by the door.\r\n', '猫在门边睡觉。\r\n'];

const PROJECTS = {
  'every kind of resource': {
    'in/a.md': EN,
    'out/a.md': iconv.encode(ZH, 'gbk'),
    'out/a.md.duizhao.json': '{"version": 1, "source": "zh"}',
    'g.csv': 'cat,猫\n',
    'field.tsv': 'door\t门\t0.5\n',
    '.vscode/settings.json': JSON.stringify({
      'duizhao.pairs': [{ en: 'in/**', zh: 'out/**' }],
      'duizhao.glossary': 'g.csv',
      'duizhao.referenceLexicon': 'field.tsv',
      'duizhao.method': 'dict',
      'duizhao.rules': { number: 'off' },
    }),
  },
  'an English draft': { 'README.en.md': ZH, 'README.md': ZH },
  'the corrections of a former name': {
    'b.en': EN,
    'b.zh': ZH,
    'a.zh.duizhao.json': JSON.stringify({ version: 1, source: 'zh', opening: ZH }),
  },
  notices: {
    'b.en': EN,
    'b.zh': `${ZH}\ufffd`,
    'a.zh.duizhao.json': '{"version": 1, "source": "zh"}',
    'g.csv': '',
    '.vscode/settings.json': '{"duizhao.glossary": "g.csv"}',
  },
};

/** A drive's letter may come in either case. */
const essence = ({ input, problems }) =>
  JSON.stringify([input, input.field?.translate('door'), problems.map(String)]).replace(
    /\b[A-Z]:/g,
    (drive) => drive.toLowerCase(),
  );

describe.each(SYSTEMS)('on %s, both adapters get the same input and notices from', (_, rules, root) => {
  test.each(Object.entries(PROJECTS))('%s', async (_, files) => {
    const disk = memoryDisk(rules, root, files);
    const { open, uri, settled } = await inProcess(disk);
    vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    const context = new Context({}, disk, () => engine);
    const [pair] = findPairs([root], context, { onError: expect.unreachable, onSingle: expect.unreachable });
    const ofCommand = context.load(pair, 'copied');

    const load = vi.spyOn(Loader.prototype, 'load');
    const [english] = Object.keys(files);
    await open(uri(english), files[english]);
    await settled(uri(english));
    expect(essence(load.mock.results.at(-1).value)).toBe(essence(ofCommand));
  });
});
