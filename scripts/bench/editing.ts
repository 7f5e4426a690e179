// The built server on one book, over the protocol.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { Random } from '../data/random';
import { quantile } from '../eval/measures';
import { capture } from '../processes';
import type { Book } from './books';
import { BareClient } from './client';

/** In milliseconds. Memory is read after this pause, garbage and all. */
export const IDLE = 5500;

export type Figures = Record<string, number>;

/** Resident memory in megabytes. */
export function memoryOf({ process: { pid } }: BareClient): number {
  const kilobytes =
    process.platform === 'win32'
      ? Number(capture('powershell', ['-Command', `(Get-Process -Id ${pid}).WorkingSet64`])) / 1024
      : Number(capture('ps', ['-o', 'rss=', '-p', String(pid)]));
  return (kilobytes * 1024) / 1e6;
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** Opens the book in a new server, and hovers here and there until the analysis is done. */
async function whileOpening({ files, texts }: Book): Promise<Figures> {
  const started = performance.now();
  const client = new BareClient(path.dirname(files.en));
  await client.ready;
  const random = new Random(1);
  const wordAfter = (offset: number): number =>
    offset + texts.en.slice(offset, offset + 400).search(/(?<= )[a-z]{4}/);
  client.open(files.en, texts.en);
  client.open(files.zh, texts.zh);
  if (!(await client.at('textDocument/hover', files.en, wordAfter(200))))
    throw new Error('The first hover was empty.');
  const firstHover = performance.now() - started;
  const analysis = { isDone: false };
  void client.diagnostics(files.en).then(() => (analysis.isDone = true));
  const times: number[] = [];
  // A reader stays on one page for a while, and now and then jumps to another.
  for (let page = 0; !analysis.isDone;) {
    if (times.length % 25 === 24) page = random.below(texts.en.length - 5000);
    times.push(
      await timed(() => client.at('textDocument/hover', files.en, wordAfter(page + random.below(2000)))),
    );
    await pause(15);
  }
  client.kill();
  return { 'first hover, ms': firstHover, 'hover while analysing, p95, ms': quantile(times, 0.95) };
}

export async function keystrokes(
  client: BareClient,
  { files }: Book,
  count: number,
  random: Random,
): Promise<number[]> {
  const times: number[] = [];
  // Types five characters somewhere and takes them back, so that the book stays a book.
  for (let stroke = 0, offset = 0; stroke < count; stroke++) {
    const turn = stroke % 10;
    const text = client.document(files.zh).getText();
    if (turn === 0) offset = text.indexOf('的', random.below(text.length - 2000)) + 1;
    const sent =
      turn < 5
        ? client.edit(files.zh, offset, offset++, '新的译文字'[turn])
        : client.edit(files.zh, offset - 1, offset--, '');
    await client.diagnostics(files.zh);
    times.push(performance.now() - sent);
    client.received.length = 0;
  }
  return times;
}

export async function benchEditing(book: Book, edits: number): Promise<Figures> {
  const { files, texts } = book;
  const folder = path.dirname(files.en);
  const glossary = path.join(folder, 'glossary.tsv');
  fs.writeFileSync(glossary, 'translation memory\t翻译记忆库\n');
  const client = new BareClient(folder, {
    initialize: { capabilities: { workspace: { configuration: true } } },
    settings: () => ({ glossary }),
  });
  await client.ready;
  const warmUp = path.join(folder, 'start.en');
  fs.writeFileSync(path.join(folder, 'start.zh'), '开始吧。\n');
  client.open(warmUp, 'Let us begin.\n');
  await client.diagnostics(warmUp);
  const figures: Figures = { 'memory before the book, MB': memoryOf(client) };
  figures['whole book, ms'] = await timed(async () => {
    client.open(files.en, texts.en);
    client.open(files.zh, texts.zh);
    await client.diagnostics(files.zh);
  });
  client.close(warmUp);
  await pause(IDLE);
  figures['memory with the book open, MB'] = memoryOf(client);
  const random = new Random(2);
  figures['keystroke, p95, ms'] = quantile(await keystrokes(client, book, 300, random), 0.95);
  for (const share of [0.2, 0.8]) {
    await keystrokes(client, book, edits * share, random);
    await pause(IDLE);
    figures[`memory after ${share < 0.5 ? 'a fifth of' : 'all'} the edits, MB`] = memoryOf(client);
  }

  const change = (start: number, end: number, text: string): Promise<number> =>
    timed(() => {
      client.edit(files.zh, start, end, text);
      return client.diagnostics(files.zh);
    });
  const middle = texts.zh.indexOf('\n', texts.zh.length / 2);
  const chapter = texts.zh.slice(middle, texts.zh.indexOf('\n', middle + 10_000));
  await change(middle, middle + chapter.length, '');
  figures['pasting a chapter, ms'] = await change(middle, middle, chapter);
  figures['deleting half, ms'] = await change(middle, texts.zh.length, '');
  figures['undoing that, ms'] = await change(middle, middle, texts.zh.slice(middle));
  client.received.length = 0;
  figures['a changed glossary, ms'] = await timed(async () => {
    fs.appendFileSync(glossary, 'government\t政府\n');
    await client.connection.sendNotification('workspace/didChangeWatchedFiles', { changes: [] });
    await client.diagnostics(files.zh);
  });
  client.close(files.en);
  client.close(files.zh);
  await pause(4000);
  figures['memory after closing, MB'] = memoryOf(client);
  client.kill();
  return { ...figures, ...(await whileOpening(book)) };
}
