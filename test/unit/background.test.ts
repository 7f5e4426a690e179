import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Engine } from '../../server/src/analysis/engine';
import { LivePair } from '../../server/src/analysis/livePair';
import { PairAnalysis } from '../../server/src/analysis/pairAnalysis';
import { reviewedInTurn } from '../../server/src/analysis/threads/manyPairs';
import { reviewerOn } from '../../server/src/analysis/threads/reviewer';
import { ReviewThread } from '../../server/src/analysis/threads/reviewThread';
import { Checker } from '../../server/src/checks/checker';
import { openThread } from '../../server/src/project/thread';
import { readCilin } from '../../server/src/exchange/wordLists';
import { finish } from '../../server/src/text/work';
import { engine, glossaryOf, inputOf, resultOf, sample } from '../helpers';
import { story } from '../story';

const BOOK = story(960);
const textsOf = ({ en, zh }) => [en.join(' '), zh.join('')] as const;
const withWrongYear = (lines, ...places) => ({
  ...lines,
  zh: lines.zh.map((line, at) => (places.includes(at) ? line.replace(/^\d/, '7') : line)),
});
const wrongNumbers = (report) =>
  report.entries.filter(({ remark }) => remark.code === 'number').map(({ first }) => first);

/** A review thread that answers nothing until it is released. */
function heldThread() {
  const review = reviewerOn(engine.parts);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const batches = [];
  const send = async (batch) => {
    batches.push(batch);
    await released;
    return structuredClone(review(structuredClone(batch)));
  };
  return { release, batches, openThread: () => ({ send, close() {} }) };
}

const realThread = () => openThread(engine.parts.resources);

function start(input, open = realThread) {
  const reports = [];
  const crashes = [];
  const analysis = new PairAnalysis(new Engine({ ...engine.parts, openThread: open }), input, {
    onPhase() {},
    onProgress() {},
    onReport: (report) => reports.push(report),
    onCrash: (error) => crashes.push(error),
  });
  onTestFinished(() => {
    analysis.close();
    expect(crashes).toEqual([]);
  });
  analysis.restart();
  const change = (next) => {
    analysis.pair.update(next, false);
    analysis.restart();
  };
  const reaches = (name) => expect.poll(() => analysis.phase.name).toBe(name);
  return { analysis, reports, change, reaches };
}

test("a worker thread gives the links and findings that the main one would, under the user's resources", async () => {
  const [en, zh] = ['tea-house.en', 'tea-house.zh'].map(sample);
  const word = (sentence, text) => ({ sentence, text, occurrence: 1 });
  const input = inputOf(`${en}\n\n${BOOK.en[0]}`, `${zh}\n\n${BOOK.zh[0]}`, {
    glossary: glossaryOf(['bicycle', '单车']),
    notes: { links: [{ en: word(BOOK.en[0], 'doctor'), zh: word(BOOK.zh[0], '市场') }] },
    sensitivity: 'strict',
    method: 'class',
  });
  const own = engine.withThesaurus(readCilin(Buffer.from('Aa01A01= 茶馆 医生 客人\nBi14A01= 茶 市场\n')));
  const here = resultOf(new LivePair(own, input));
  expect(here.pairs).toContain('doctor=市场');
  expect(here.findings.map(({ code }) => code)).toContain('term');

  const pair = new LivePair(own, input);
  const thread = new ReviewThread(realThread);
  const spies = [vi.spyOn(Checker.prototype, 'review'), vi.spyOn(own.aligner.words, 'align')];
  onTestFinished(() => [thread.close(), spies.forEach((spy) => spy.mockRestore())]);
  await thread.work(pair.backlogOf(finish(pair.align())), new AbortController().signal);
  const there = resultOf(pair);
  expect([there.links, there.findings]).toEqual([here.links, here.findings]);
  for (const spy of spies) expect(spy.mock.calls.filter(([bead]) => bead.isMatch)).toHaveLength(0);
});

test('a worker that is killed is replaced, and the new one does its work again', async () => {
  const input = inputOf(...textsOf(withWrongYear(story(200), 10, 50, 190)));
  const here = resultOf(new LivePair(engine, input));
  expect(wrongNumbers(here.report)).toEqual([10, 50, 190]);

  const workers = [];
  const onWorker = (worker) => {
    if (workers.push(worker) === 1) worker.once('message', () => worker.terminate());
  };
  process.on('worker', onWorker);
  const pair = new LivePair(engine, input);
  const thread = new ReviewThread(realThread);
  onTestFinished(() => [thread.close(), process.off('worker', onWorker)]);
  const alignment = finish(pair.align());
  await thread.work(pair.backlogOf(alignment), new AbortController().signal);
  expect(workers).toHaveLength(2);
  expect(pair.backlogOf(alignment).beads).toEqual([]);
  const there = resultOf(pair);
  expect([there.links, there.findings]).toEqual([here.links, here.findings]);
});

describe('in a book', () => {
  test('the slow source adds its findings later, and holds up neither the part in view nor an edit', async () => {
    const thread = heldThread();
    // Otherwise the main thread's share of the backlog would depend on timing.
    const share = vi.spyOn(LivePair.prototype, 'review').mockImplementation(function* () {});
    onTestFinished(() => share.mockRestore());
    const { analysis, reports, change, reaches } = start(
      inputOf(...textsOf(withWrongYear(BOOK, 3, 950))),
      thread.openThread,
    );
    await expect.poll(() => thread.batches.length).toBeGreaterThan(0);
    expect(reports.map(wrongNumbers)).toEqual([[3]]);
    change({ ...analysis.pair.input, texts: inputOf(...textsOf(withWrongYear(BOOK, 3, 7, 950))).texts });
    await expect.poll(() => reports.map(wrongNumbers)).toEqual([[3], [3, 7]]);
    expect(analysis.phase.name).toBe('checking');
    thread.release();
    await reaches('ready');
    expect(wrongNumbers(reports.at(-1))).toEqual([3, 7, 950]);
    const sent = thread.batches.flatMap(({ beads }) => beads.map(({ zh }) => zh[0].text));
    expect(sent).toEqual([...new Set(sent)]);
    expect(sent.length).toBeGreaterThan(400);
    expect(sent).toEqual(expect.arrayContaining(BOOK.zh.slice(800, 950)));
  });

  test('answers that were asked for under earlier settings are never shown', async () => {
    const thread = heldThread();
    const texts = textsOf(withWrongYear(BOOK, 60, 950));
    const { reports, change, reaches } = start(inputOf(...texts), thread.openThread);
    await expect.poll(() => thread.batches.length).toBeGreaterThan(0);
    change(inputOf(...texts, { rules: { number: 'off' } }));
    thread.release();
    await reaches('ready');
    expect(reports.flatMap(wrongNumbers)).toEqual([]);
  });

  test('a thread that keeps failing is given up, and no finding is lost', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    const failing = vi.fn(() => ({ send: () => Promise.reject(new Error('out of memory')), close() {} }));
    const { reports, reaches } = start(inputOf(...textsOf(withWrongYear(BOOK, 950))), failing);
    await reaches('ready');
    expect(wrongNumbers(reports.at(-1))).toEqual([950]);
    expect(logged).toHaveBeenCalledOnce();
    expect(failing).toHaveBeenCalledTimes(3);
  });

  test('a single core, which has no second thread, gives every finding', async () => {
    const { reports, reaches } = start(inputOf(...textsOf(withWrongYear(BOOK, 3, 950))), null);
    await reaches('ready');
    expect(wrongNumbers(reports.at(-1))).toEqual([3, 950]);
  });

  test('a place has its counterpart before the whole is aligned', () => {
    const [en, zh] = textsOf(BOOK);
    const { analysis } = start(inputOf(en, zh));
    const early = analysis.alignmentNear({ language: 'en', offset: en.indexOf(BOOK.en[300]) });
    expect(analysis.phase.name).toBe('aligning');
    expect(early.beads.find((bead) => bead.en.text === BOOK.en[300]).zh.text).toBe(BOOK.zh[300]);
  });

  test('work that is overtaken reports nothing', async () => {
    const { reports, change, reaches } = start(inputOf(...textsOf(withWrongYear(BOOK, 3))));
    change(inputOf(...textsOf(story(30))));
    await reaches('ready');
    await start(inputOf(...textsOf(BOOK))).reaches('ready');
    expect(new Set(reports.map(({ alignment }) => alignment.beads.length))).toEqual(new Set([30]));
  });
});

test('text that has changed much is surveyed again, and then reads as it would afresh', async () => {
  const { analysis, reports, change, reaches } = start(inputOf(...textsOf(story(3))));
  await reaches('ready');
  const input = inputOf(...textsOf(story(40)));
  const fresh = resultOf(new LivePair(engine, input));
  change(input);
  await expect.poll(() => reports.at(-1).reviews).toEqual(fresh.report.reviews);
  expect(analysis.pair.live.survey.statistics).toEqual(fresh.alignment.survey.statistics);
});

test('a finished text that has changed a little comes to read as it would afresh, once it is left alone', async () => {
  const lines = story(40);
  const { analysis, reports, change, reaches } = start(inputOf(...textsOf(lines)));
  await reaches('ready');
  const input = inputOf(...textsOf({ ...lines, zh: lines.zh.with(20, '1420年，天下大乱。') }));
  const fresh = resultOf(new LivePair(engine, input));
  change(input);
  await reaches('ready');
  expect(analysis.pair.live.hasDrifted).toBe(false);
  expect(reports.at(-1).reviews).not.toEqual(fresh.report.reviews);
  await expect.poll(() => reports.at(-1).reviews).toEqual(fresh.report.reviews);
  expect(analysis.pair.live.isAsSurveyed).toBe(true);
});

test.each(['works', 'dies'])(
  'many short pairs come back in order, each under its own glossary, if the thread %s',
  async (fate) => {
    const batches = [];
    const openThread = () => {
      const thread = realThread();
      const send = (batch) => {
        batches.push(batch);
        if (fate === 'dies') thread.close();
        return thread.send(batch);
      };
      return { ...thread, send };
    };
    const own = new Engine({ ...engine.parts, openThread });
    const glossaries = [glossaryOf(['bicycle', '单车']), glossaryOf(['piano', '洋琴'])];
    const inputs = Array.from({ length: 32 }, (_, at) => {
      const [en, zh] = [BOOK.en, BOOK.zh].map((lines) => lines.slice(20 * at, 20 * at + 20));
      return inputOf(...textsOf(withWrongYear({ en, zh }, at % 20)), { glossary: glossaries[(at >> 1) % 2] });
    });
    const items = inputs.map((input, at) => {
      const pair = new LivePair(own, input);
      return at === 25 ? {} : { aligned: { pair, alignment: finish(pair.align()) } };
    });
    const returned = [];
    for await (const item of reviewedInTurn(items)) returned.push(items.indexOf(item));
    expect(returned).toEqual([...items.keys()]);
    expect(batches.length).toBeGreaterThan(2);
    for (const at of [21, 22, 23, 24, 31])
      expect(resultOf(items[at].aligned.pair).findings).toEqual(
        resultOf(new LivePair(engine, inputs[at])).findings,
      );
  },
);
