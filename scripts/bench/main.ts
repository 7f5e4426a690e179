import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { readArguments } from '../arguments';
import { build } from '../build/bundles';
import { quantile } from '../eval/measures';
import { DIST, ROOT } from '../paths';
import { capture } from '../processes';
import { benchAnchorless } from './anchorless';
import { benchBilingual } from './bilingual';
import { segmentsOfJob, writeAnchorless, writeBooks, type Book } from './books';
import { benchEditing, type Figures } from './editing';
import type { Floor } from './floor';
import { benchMemory } from './memory';

const { data, quick, wants } = readArguments('bench', ['book', 'large', 'anchorless', 'bilingual', 'memory']);

function timeCommand({ files }: Book): number {
  const started = performance.now();
  const { status } = spawnSync(
    process.execPath,
    [path.join(DIST, 'cli.js'), 'check', files.en, files.zh, '--format', 'json'],
    { stdio: 'ignore' },
  );
  if (status !== 0 && status !== 1) throw new Error(`duizhao check ended with status ${status}`);
  return performance.now() - started;
}

async function measure(book: Book, edits: number): Promise<Figures> {
  const floors = [0, 1, 2].map(
    () =>
      JSON.parse(
        capture(process.execPath, [
          '--import',
          'tsx',
          path.join(ROOT, 'scripts/bench/floor.ts'),
          book.files.en,
          book.files.zh,
        ]),
      ) as Floor,
  );
  const floor = (figure: Exclude<keyof Floor, 'segmenter'>): number =>
    quantile(
      floors.map((each) => each[figure]),
      0.5,
    );
  console.log(
    `${path.basename(book.files.en)}: ${book.texts.en.length} + ${book.texts.zh.length} characters, cut by ${floors[0].segmenter}`,
  );
  const editing = await benchEditing(book, edits);
  return {
    'floor, ms': floor('work'),
    'whole book over the floor': editing['whole book, ms'] / floor('work'),
    "segmenter's load, ms": floor('load'),
    "segmenter's memory, MB": floor('memory'),
    ...editing,
    'duizhao check with start-up, ms': timeCommand(book),
  };
}

function printTable(results: ReadonlyMap<string, Figures>): void {
  if (results.size === 0) return;
  const columns = [...results.values()];
  console.log(`\n| Measure | ${[...results.keys()].join(' | ')} |\n|${' --- |'.repeat(columns.length + 1)}`);
  for (const name of Object.keys(columns[0]))
    console.log(
      `| ${name} | ${columns.map((figures) => figures[name].toFixed(figures[name] < 100 ? 1 : 0)).join(' | ')} |`,
    );
}

await build();
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'duizhao-bench-'));
try {
  const books = writeBooks(data, folder);
  console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}`);
  const results = new Map<string, Figures>();
  if (wants('book')) results.set('book', await measure(books.book, quick ? 200 : 5000));
  if (wants('large')) results.set('large', await measure(books.large, quick ? 50 : 500));
  printTable(results);
  const anchorless = new Map<string, Figures>();
  if (wants('anchorless'))
    for (const [name, book] of writeAnchorless(data, folder))
      anchorless.set(name, await benchAnchorless(book));
  printTable(anchorless);
  if (wants('bilingual')) printTable(benchBilingual(segmentsOfJob(data, quick ? 5000 : 50_000), folder));
  if (wants('memory'))
    printTable(new Map([['memory', await benchMemory(data, books.book, quick ? 20_000 : 200_000)]]));
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}
