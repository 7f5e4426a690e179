// Each setting takes effect at once in the editor, and means the same to the command.
import { describe, expect, test } from 'vitest';
import { LINUX } from '../../server/src/project/pathRules';
import { analyse, duizhao, folderWith } from '../helpers';
import { memoryDisk } from '../memoryDisk';
import { inProcess } from './inProcess';

/** From close to loose, so that each sensitivity draws its line somewhere among them. */
const FREER_AND_FREER = [
  ['The cat sleeps by the door.', '猫在门边睡觉。'],
  ['The old farmer sold his horse at the market last week.', '上周老农在集市上把牲口脱手了。'],
  ['The committee will publish its report before the winter.', '委员会入冬前会给大家一个说法。'],
  ['She opened the window and looked at the quiet garden.', '她推开窗，望着外面出神。'],
  ['The engineers repaired the bridge after the heavy storm.', '风雨过后，工程师们忙了好一阵。'],
  ['The children walked slowly to the school near the river.', '孩子们磨磨蹭蹭地上学去了。'],
  ['Our company plans to build a new factory in the north.', '我们公司打算到那边大干一场。'],
  ['The doctor told him to rest and to drink more water.', '医生叮嘱他好生调养身子。'],
  ['The train arrived late because of the snow in the mountains.', '天公不作美，火车姗姗来迟。'],
  ['He wrote a long letter to his mother every Sunday.', '他总惦记着家里的母亲。'],
  ['The manager signed the contract with a gold pen.', '经理签了合同。'],
  ['The old fisherman mended his nets on the beach before dawn.', '老渔夫在海滩上补网。'],
  ['He washed the car, and then he watered the roses.', '他洗了车。'],
];
const LOOSE = {
  'a.en': FREER_AND_FREER.map(([en]) => en).join('\n'),
  'a.zh': FREER_AND_FREER.map(([, zh]) => zh).join('\n'),
};
const PRICE = { 'a.en': 'The cat cost 50,000 yuan.\n', 'a.zh': '猫花了6万元。\n' };
/** Only the words show that the sentences have changed places, and so make one bead. */
const CROSSED = { 'a.en': 'I ate. She sang.', 'a.zh': '她唱歌了。我吃饭了。' };

const warnings = (findings) =>
  findings.filter(({ severity }) => severity === 2 || severity === 'warning').length;
const warningsAt = (sensitivity) => warnings(analyse(LOOSE['a.en'], LOOSE['a.zh'], { sensitivity }).findings);

describe.each(['pulled', 'pushed', 'in the project'])('with settings that are %s', (way) => {
  /** What `look` sees of one open pair under each of some settings in turn. */
  async function underEach(files, sections, look) {
    let current = {};
    const disk = memoryDisk(LINUX, '/job', files);
    const server = await inProcess(disk, { settings: way === 'pulled' ? () => current : undefined });
    const en = server.uri('a.en');
    await server.open(en, files['a.en']);
    const seen = [];
    for (current of sections) {
      if (way === 'in the project') disk.save('.vscode/settings.json', JSON.stringify({ duizhao: current }));
      else
        await server.client.sendNotification('workspace/didChangeConfiguration', {
          settings: way === 'pushed' ? { duizhao: current } : null,
        });
      // The server's pull comes before the answer to the first, and so is answered before the second is asked.
      await server.heard();
      await server.heard();
      const view = await server.settled(en);
      seen.push(await look({ ...server, en, view, findings: [...server.shown.values()].flat() }));
    }
    return seen;
  }

  test('a change of method links the words again', async () => {
    const methods = ['combined', 'dict', 'combined'].map((method) => ({ method }));
    const [first, second, third] = await underEach(PRICE, methods, ({ client, en }) =>
      client.sendRequest('duizhao/drawing', { uri: en, bead: 0 }),
    );
    expect(second.words).not.toEqual(first.words);
    expect(third).toEqual(first);
  });

  test('a change of sentence method pairs the sentences again', async () => {
    const methods = ['combined', 'length', 'combined'].map((sentenceMethod) => ({ sentenceMethod }));
    const fresh = methods.map((each) => analyse(CROSSED['a.en'], CROSSED['a.zh'], each).alignment.beads);
    const texts = fresh.map((beads) => beads.map(({ zh }) => zh.text));
    expect(texts[1]).not.toEqual(texts[0]);
    const rows = await underEach(CROSSED, methods, ({ view }) => view.rows.length);
    expect(rows).toEqual(fresh.map((beads) => beads.length));
    expect(rows[1]).not.toBe(rows[0]);
  });

  test('a change of rules changes the findings', async () => {
    const sections = ['warning', 'error', 'off'].map((number) => ({ rules: { number } }));
    const severities = await underEach(PRICE, sections, ({ findings }) =>
      findings.filter(({ code }) => code === 'number').map(({ severity }) => severity),
    );
    expect(severities).toEqual([[2], [1], []]);
  });

  test('a change of sensitivity changes how much is flagged', async () => {
    const sections = ['literary', 'strict'].map((sensitivity) => ({ sensitivity }));
    const [literary, strict] = await underEach(LOOSE, sections, ({ findings }) => warnings(findings));
    expect([literary, strict]).toEqual(['literary', 'strict'].map(warningsAt));
    expect(strict).toBeGreaterThan(literary);
  });
});

test("the command takes the project's sensitivity, and its own option over that", () => {
  const folder = folderWith({ ...LOOSE, '.vscode/settings.json': '{"duizhao.sensitivity": "strict"}' });
  const [strict, literary] = [[], ['--sensitivity', 'literary']].map((option) =>
    warnings(JSON.parse(duizhao(folder, ['check', 'a.zh', '--format', 'json', ...option]).stdout)),
  );
  expect([literary, strict]).toEqual(['literary', 'strict'].map(warningsAt));
  expect(strict).toBeGreaterThan(warningsAt('normal'));
});
