// A report and its diagnostics take over from the last ones. They must equal those that are made from nothing.
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { groupOfBead, groupsOfBeads } from '../../server/src/align/alignment';
import { LivePair } from '../../server/src/analysis/livePair';
import { Reporter } from '../../server/src/analysis/report';
import { TypedPair } from '../../server/src/analysis/typing/typedPair';
import { RULES } from '../../server/src/checks/table';
import { Diagnostics } from '../../server/src/lsp/diagnostics';
import { ShownFindings } from '../../server/src/lsp/shownFindings';
import { Snapshot } from '../../server/src/lsp/snapshot';
import { bySide } from '../../server/src/text/types';
import { finish } from '../../server/src/text/work';
import { catalogue, jobOf, transUnit, xliff1 } from '../clientFiles';
import { engine, inputOf } from '../helpers';
import { story } from '../story';

const lines = story(90);
const english = lines.en.map((line, at) => (at % 7 === 6 ? 'The owner locked the gate before dark.' : line));
const faulty = lines.zh.map((line, at) => {
  if (at % 7 === 6) return '店主在天黑以前锁上了大门。'.replace('锁上', at % 2 ? '锁好' : '锁上');
  if (at % 11 === 3) return line.replace(/^\d+/, '1066');
  if (at % 13 === 5) return line.replace(/在.*/, '。');
  if (at % 17 === 8) return line.replace('。', '，然后带着一只猫和两条狗去了北京。');
  return at % 19 === 9 ? '' : line;
});

const listsOf = ({ entries, faults, hints, accepted, progress }) =>
  structuredClone({ entries, faults, hints, accepted, progress });

class Editor {
  pair;
  shown = new ShownFindings(new Diagnostics(''));

  constructor(base) {
    this.pair = new TypedPair(new LivePair(engine, base));
  }

  write(zh, leaves = false) {
    const { input } = this.pair;
    this.pair.update({ ...input, texts: { ...input.texts, zh } }, true);
    if (leaves) this.pair.putDown();
  }

  look() {
    const { pair } = this;
    const alignment = finish(pair.align());
    const report = finish(pair.check(alignment));
    const documents = bySide((side) => TextDocument.create(side, '', 1, pair.input.texts[side]));
    const diagnosticsBy = (findings) =>
      bySide((side) => findings.of(new Snapshot(alignment, documents, engine, pair.input), report, side, 0));
    return { alignment, report, diagnostics: diagnosticsBy(this.shown), diagnosticsBy };
  }

  expectAsFromNothing() {
    const { alignment, report, diagnostics, diagnosticsBy } = this.look();
    const kept = listsOf(report);
    expect(diagnostics).toEqual(diagnosticsBy(new ShownFindings(new Diagnostics(''))));
    const { reviews } = this.pair.live.backlogOf(alignment);
    const { reporter } = reviews;
    reviews.reporter = new Reporter();
    expect(kept).toEqual(listsOf(finish(this.pair.check(alignment))));
    reviews.reporter = reporter;
    return { alignment, codes: report.faults.map(({ remark }) => remark.code) };
  }
}

test('wherever one types in running text', () => {
  const paragraphs = (sentences, space) =>
    sentences.map((line, at) => line + (at % 5 === 4 ? '\n\n' : space)).join('');
  const base = inputOf(paragraphs(english, ' '), paragraphs(faulty, ''));
  const step = fc.record({
    moveTo: fc.option(fc.nat(1000), { freq: 2 }),
    removed: fc.constantFrom(0, 0, 0, 1, 1, 20, 400),
    added: fc.constantFrom('', '7', '老师', '。', '“', '\n\n', lines.zh[40], lines.en[7]),
    leaves: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(step, { minLength: 4, maxLength: 12 }), (steps) => {
      const editor = new Editor(base);
      let [zh, caret] = [base.texts.zh, 0];
      const { codes } = editor.expectAsFromNothing();
      expect(codes.length).toBeGreaterThan(8);
      expect(codes).toContain('inconsistent');
      for (const { moveTo, removed, added, leaves } of steps) {
        if (moveTo !== null) caret = Math.floor((moveTo * zh.length) / 1000);
        editor.pair.moveCursor({ language: 'zh', start: caret, end: caret });
        zh = zh.slice(0, caret) + added + zh.slice(caret + removed);
        caret += added.length;
        editor.write(zh, leaves);
        editor.expectAsFromNothing();
      }
    }),
    { seed: 20, numRuns: 40 },
  );
});

const XLIFF = xliff1(
  english
    .map((source, at) => {
      if (at % 23 === 10)
        return transUnit(at, `${lines.en.slice(0, 30).join(' ')}<x id="1"/>`, lines.zh.slice(0, 30).join(''));
      const attributes = ['', '', ' locked="true"', '', ' maxwidth="18" size-unit="char"'][at % 5];
      return transUnit(at, source, faulty[at], attributes);
    })
    .join('\n'),
);

const CATALOGUE = catalogue(
  english
    .map(
      (source, at) =>
        `${at % 3 ? '' : '#, fuzzy\n'}msgctxt "${at}"\nmsgid "${source}${at % 8 ? '' : ' %s'}"\nmsgstr "${faulty[at]}"\n`,
    )
    .join('\n'),
);

test.each([
  ['job.xlf', XLIFF],
  ['job.po', CATALOGUE],
])('wherever one types in %s', (name, content) => {
  const base = jobOf({ [name]: content }).input;
  const changes = {
    typed: (line) => `${line}老师`,
    // No sentence changes, but a guess becomes a translation.
    spaced: (line) => `${line} `,
    coded: (line) => `‹1/›${line}`,
    cut: (line) => line.slice(0, line.length / 2),
    emptied: () => '',
    replaced: () => lines.zh[40],
    undone: (_, at) => base.texts.zh.split('\n')[at],
  };
  const step = fc.record({
    unit: fc.oneof(fc.nat(89), fc.constantFrom(3, 10, 33, 36, 89)),
    change: fc.constantFrom(...Object.keys(changes), 'slipped'),
    leaves: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(step, { minLength: 4, maxLength: 12 }), (steps) => {
      const editor = new Editor(base);
      let units = base.texts.zh.split('\n');
      expect(editor.expectAsFromNothing().codes).toEqual(expect.arrayContaining(['number', 'verbatim']));
      for (const { unit, change, leaves } of steps) {
        units =
          change === 'slipped'
            ? units.toSpliced(unit, 0, '').toSpliced(Math.min(unit + 4, units.length), 1)
            : units.with(unit, changes[change](units[unit], unit));
        editor.write(units.join('\n'), leaves);
        const { alignment } = editor.expectAsFromNothing();
        expect(groupsOfBeads(alignment)).toEqual(alignment.beads.map((_, at) => groupOfBead(alignment, at)));
      }
    }),
    { seed: 20, numRuns: 30 },
  );
});

test('when keys are renamed and no sentence changes, findings follow the keys', () => {
  const strings = (keys, texts) =>
    JSON.stringify(Object.fromEntries(keys.map((key, at) => [key, texts[at]])), null, 1);
  const inputWith = (key) => {
    const keys = [key, ...english.slice(0, 20).map((_, at) => `k${at}`)];
    const files = {
      'en.json': strings(keys, ['Delete {count} file?', ...english]),
      'zh.json': strings(keys, ['删除这个文件？', ...lines.zh]),
    };
    return jobOf(files).input;
  };
  const [before, after] = ['file_one', 'file_any'].map(inputWith);
  const editor = new Editor(before);
  const first = () => editor.look().diagnostics.en.find(({ code }) => code === 'verbatim');
  expect(first()).toMatchObject({ severity: 3, data: { unit: 'file_one' } });
  editor.pair.update({ ...before, texts: after.texts }, false);
  expect(first()).toMatchObject({ severity: 2, data: { unit: 'file_any' } });
  editor.pair.update({ ...before, texts: inputWith('file_all').texts }, false);
  expect(first()).toMatchObject({ severity: 2, data: { unit: 'file_all' } });
});

test('a keystroke in one unit neither judges nor describes the findings of distant ones again', () => {
  const base = jobOf({ 'job.xlf': XLIFF }).input;
  const editor = new Editor(base);
  const numbersOf = ({ diagnostics }) => diagnostics.zh.filter(({ code }) => code === 'number');
  const before = numbersOf(editor.look());
  const judged = vi.spyOn(RULES.omission, 'holds');
  onTestFinished(() => judged.mockRestore());
  editor.write(`那${base.texts.zh}`);
  const after = numbersOf(editor.look());
  expect(after.length).toBeGreaterThan(3);
  expect(after.at(-1)).toBe(before.at(-1));
  expect(judged.mock.calls.length).toBeGreaterThan(0);
  expect(Math.max(...judged.mock.calls.map(([, , bead]) => bead))).toBeLessThan(20);
});
