import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { readArguments } from '../arguments';
import { build } from '../build/bundles';
import { quantile } from '../eval/measures';
import { ROOT } from '../paths';
import { capture } from '../processes';
import { benchAnchorless } from './anchorless';
import { benchBilingual } from './bilingual';
import {
  pairsOfBook,
  segmentsOfJob,
  writeAnchorless,
  writeBooks,
  writeFiction,
  writeLine,
  writeSmallPairs,
  type Book,
} from './books';
import { timeCommand } from './command';
import { benchEditing, timeOnOneCore, type Figures } from './editing';
import type { Floor } from './floor';
import { benchFormats } from './formats';
import { benchMemory } from './memory';
import { benchStartUp } from './startUp';
import { printTable, withRatio } from './table';

const { data, quick, wants } = readArguments('bench', [
  'start',
  'book',
  'fiction',
  'large',
  'formats',
  'commands',
  'anchorless',
  'bilingual',
  'memory',
]);

async function measure(
  book: Book,
  edits: number,
  isOnOneCoreToo = process.platform === 'linux',
): Promise<Figures> {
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
  const keystroke = editing['keystroke, p95, ms'];
  return {
    'floor, ms': floor('work'),
    'whole book over the floor': editing['whole book, ms'] / floor('work'),
    ...(isOnOneCoreToo && { 'the same on one core': (await timeOnOneCore(book)) / floor('work') }),
    'keystrokes to a floor': floor('work') / keystroke,
    'hover while analysing over a keystroke': editing['hover while analysing, p95, ms'] / keystroke,
    "memory with the book open, above the segmenter's, MB":
      editing['memory with the book open, MB'] - floor('memory'),
    "segmenter's load, ms": floor('load'),
    "segmenter's memory, MB": floor('memory'),
    ...editing,
  };
}

function benchCommands({ files }: Book, smallPairs: string): Figures {
  const [check, align, many] = [
    ['check', files.en, files.zh],
    ['align', files.en, files.zh],
    ['check', smallPairs],
  ].map((args) => timeCommand(args).milliseconds);
  return {
    'check, ms': check,
    'align --format json over check': align / check,
    'check of 500 small pairs over one': many / check,
  };
}

await build();
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'duizhao-bench-'));
try {
  const books = writeBooks(data, folder);
  console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.version}`);
  if (wants('start')) {
    const starts = await benchStartUp(writeLine(folder), books.book, process.env.DUIZHAO_EARLIER_DIST);
    printTable(withRatio(starts, 'this build', 'earlier'));
  }
  const results = new Map<string, Figures>();
  if (wants('book')) results.set('book', await measure(books.book, quick ? 200 : 5000));
  if (wants('fiction')) results.set('fiction', await measure(writeFiction(data, folder), quick ? 200 : 5000));
  if (wants('large')) results.set('large', await measure(books.large, quick ? 50 : 5000, false));
  printTable(withRatio(results, 'large', 'book'));
  if (wants('formats')) printTable(await benchFormats(pairsOfBook(data), folder));
  if (wants('commands'))
    printTable(new Map([['book', benchCommands(books.book, writeSmallPairs(data, folder))]]));
  const anchorless = new Map<string, Figures>();
  if (wants('anchorless'))
    for (const [name, book] of writeAnchorless(data, folder))
      anchorless.set(name, await benchAnchorless(book));
  printTable(anchorless);
  if (wants('bilingual'))
    printTable(
      withRatio(benchBilingual(segmentsOfJob(data, quick ? 5000 : 50_000), folder), 'XLIFF', 'plain'),
    );
  if (wants('memory'))
    printTable(new Map([['memory', await benchMemory(data, books.book, quick ? 20_000 : 200_000)]]));
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}
