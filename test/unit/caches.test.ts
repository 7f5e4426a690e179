import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { chooseAnchors } from '../../server/src/analysis/anchors';
import { LivePair } from '../../server/src/analysis/livePair';
import { Reviews } from '../../server/src/analysis/reviews';
import { TypedPair } from '../../server/src/analysis/typing/typedPair';
import { Checker } from '../../server/src/checks/checker';
import { SentenceStore } from '../../server/src/text/sentences';
import { finish } from '../../server/src/text/work';
import { engine, inputOf, resultOf, sample } from '../helpers';
import { story } from '../story';

const linesOf = ({ en, zh }, options = {}) =>
  inputOf(en.join('\n'), zh.join('\n'), { layout: 'lines', ...options });

function spyOn(object, method) {
  const spy = vi.spyOn(object, method);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

/** Gives the number of English sentences that the sentence aligner has been handed since it was last asked. */
function countAligned() {
  const spy = spyOn(engine.aligner.sentences, 'align');
  return () =>
    spy.mock.calls.splice(0).reduce((count, [{ range }]) => count + range.en.end - range.en.start, 0);
}

test('equal text is one sentence, until edits have left the store with many that are not in use', () => {
  const store = new SentenceStore({ tokenizer: engine.tokenizer });
  const get = (text, opensBlock = true) => store.get({ text, markup: [], block: 'paragraph', opensBlock });
  const [kept, replaced] = [get('Kept.'), get('Replaced.')];
  expect(get('Kept.', false).id).not.toBe(kept.id);
  store.sweep([kept]);
  expect(get('Replaced.')).toBe(replaced);
  for (let draft = 0; draft < 300; draft++) get(`Draft ${draft}.`);
  store.sweep([kept]);
  expect(get('Kept.')).toBe(kept);
  expect(get('Replaced.').id).not.toBe(replaced.id);
});

test('an edit costs its own stretch and bead, and text that is moved or put back costs no review', () => {
  const lines = story(120);
  const pair = new LivePair(engine, linesOf(lines));
  resultOf(pair);
  const [aligned, reviewed] = [countAligned(), spyOn(Checker.prototype, 'review')];
  const change = (next) => (pair.update(linesOf(next)), resultOf(pair));
  change({ ...lines, zh: lines.zh.with(62, lines.zh[62].replace('年', '年春天')) });
  expect(aligned()).toBeLessThan(20);
  expect(reviewed).toHaveBeenCalledOnce();
  change(lines);
  expect(aligned()).toBe(0);
  const moved = (all) => [...all.slice(60), ...all.slice(0, 60)];
  change({ en: moved(lines.en), zh: moved(lines.zh) });
  expect(reviewed).toHaveBeenCalledOnce();
});

test('sentences that are typed before a text is first aligned hold back no finding further on', () => {
  const { en, zh } = story(12);
  const base = inputOf(en.join('\n'), zh.with(10, zh[10].replace('1410', '1975')).with(1, '').join('\n'));
  const pair = new TypedPair(new LivePair(engine, base));
  const start = zh[0].length + 1;
  const keys = `${zh[1]}他`;
  for (let count = 1; count <= keys.length; count++) {
    const typed = base.texts.zh.slice(0, start) + keys.slice(0, count) + base.texts.zh.slice(start);
    pair.update({ ...base, texts: { ...base.texts, zh: typed } }, true);
  }
  const { entries } = finish(pair.check(finish(pair.align())));
  expect(entries.map(({ remark }) => remark.code)).toContain('number');
});

test('only the first keystroke in a sentence copies the lists of the whole book', () => {
  const lines = story(12);
  const base = linesOf(lines);
  const pair = new TypedPair(new LivePair(engine, base));
  const listsAfter = (keys) => {
    const zh = lines.zh.with(5, lines.zh[5].replace('年', `年${keys}`));
    pair.update({ ...base, texts: linesOf({ ...lines, zh }).texts }, true);
    const { alignment, reviews } = finish(pair.check(finish(pair.align())));
    const { sentences, starts, hashes } = alignment.documents.zh;
    return [sentences, starts, hashes, alignment.beads, alignment.confidences, alignment.firsts.zh, reviews];
  };
  const [settled, first, later] = ['', '春', '春天'].map(listsAfter);
  first.forEach((list, at) => {
    expect(list).not.toBe(settled[at]);
    expect(later[at]).toBe(list);
  });
  expect(later[0][5].text).toContain('春天');
  expect(settled[0][5].text).toBe(lines.zh[5]);
});

test('edits far apart do not have the beads between them read again', () => {
  const lines = story(120);
  const base = linesOf(lines);
  const pair = new LivePair(engine, base);
  const before = finish(pair.check(finish(pair.align())));
  const zh = lines.zh.map((line, at) => (at === 5 || at === 115 ? line.replace(/^\d/, '7') : line));
  pair.update({ ...base, texts: linesOf({ ...lines, zh }).texts });
  const alignment = finish(pair.align());
  const looks = spyOn(Reviews.prototype, 'peek');
  expect(pair.backlogOf(alignment).beads).toEqual([alignment.beads[5], alignment.beads[115]]);
  const { reviews, entries } = finish(pair.check(alignment));
  expect(new Set(looks.mock.calls.map(([bead]) => alignment.beads.indexOf(bead)))).toEqual(new Set([5, 115]));
  expect(entries.filter(({ remark }) => remark.code === 'number').map(({ first }) => first)).toEqual([
    5, 115,
  ]);
  expect(reviews[60]).toBe(before.reviews[60]);
});

test('findings are plain data', () => {
  const { report } = resultOf(
    new LivePair(
      engine,
      inputOf(
        `${sample('tea-house.en')}\n\nHe said, "Come in."`,
        `${sample('tea-house.zh')}\n\n他说：“进来。`,
      ),
    ),
  );
  expect(report.entries.some(({ remark }) => remark.isProvisional)).toBe(true);
  expect(structuredClone([report.entries, report.reviews])).toEqual([report.entries, report.reviews]);
});

test('only a place beyond doubt becomes an anchor', () => {
  const { documents } = new LivePair(engine, linesOf(story(12)));
  const anchorsAt = (startConfidence) =>
    chooseAnchors(
      { en: documents.en.sentences, zh: documents.zh.sentences },
      { en: 0, zh: 0 },
      Array(12).fill({ en: 1, zh: 1, confidence: 1, startConfidence }),
    );
  expect([anchorsAt(0.9999).length, anchorsAt(0.99).length]).toEqual([1, 0]);
});

const chineseNumber = (at) => [...String(at)].map((digit) => '甲乙丙丁戊己庚辛壬癸'[digit]).join('');

describe.each([
  [
    'one sentence repeated',
    { en: Array(900).fill('The cat sat on the mat.'), zh: Array(900).fill('猫坐在垫子上。') },
  ],
  [
    'two unrelated texts',
    {
      en: story(500).en,
      zh: Array.from({ length: 520 }, (_, at) => `${chineseNumber(at)}${'很'.repeat(at % 9)}安静。`),
    },
  ],
])('in %s', (_, lines) => {
  const withLine = (text, at = 250) => ({ ...lines, zh: lines.zh.toSpliced(at, 0, text) });

  test('an edit aligns only the sentences near it, to what a fresh analysis gives', () => {
    const pair = new LivePair(engine, linesOf(lines));
    let zh = lines.zh.toSpliced(100, 0, '狗跑了。');
    for (const each of [lines.zh, zh]) {
      pair.update(linesOf({ ...lines, zh: each }));
      finish(pair.align());
    }
    const aligned = countAligned();
    let survey;
    for (const [at, removed, added] of fc.sample(fc.tuple(fc.nat(480), fc.nat(2), fc.nat(2)), {
      seed: 3,
      numRuns: 6,
    })) {
      zh = zh.toSpliced(at, removed, ...Array(added).fill('下雨了。'));
      survey = pair.survey;
      pair.update(linesOf({ ...lines, zh }));
      finish(pair.align());
      expect(aligned()).toBeLessThan(100);
    }
    expect(resultOf(pair).beads).toEqual(resultOf(new LivePair(engine, pair.input, survey)).beads);
  });

  test('keystrokes that interrupt the analysis do not start it again', () => {
    const { survey } = resultOf(new LivePair(engine, linesOf(lines))).alignment;
    const base = linesOf(withLine('狗'));
    const typed = new TypedPair(new LivePair(engine, base, { statistics: survey.statistics, anchors: [] }));
    const aligned = countAligned();
    let keystrokes = 0;
    for (let isDone = false; !isDone && keystrokes < 400; keystrokes++) {
      // Every twentieth ends a sentence, and so changes the settled text.
      const written = Array.from({ length: keystrokes }, (_, at) => (at % 20 === 19 ? '\n' : '跑')).join('');
      typed.update({ ...base, texts: linesOf(withLine(`狗${written}`)).texts }, true);
      const work = typed.align();
      for (let step = 0; step < 5 && !isDone; step++) isDone = work.next().done;
    }
    expect(keystrokes).toBeLessThan(400);
    expect(aligned()).toBeLessThan(1.5 * lines.en.length);
  });
});
