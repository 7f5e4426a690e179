// The built server on one book, over the protocol.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { Random } from '../data/random';
import { quantile } from '../eval/measures';
import { capture } from '../processes';
import { writeLine, type Book } from './books';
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

const wordAfter = (text: string, offset: number): number =>
  offset + text.slice(offset, offset + 400).search(/(?<= )[a-z]{4}/);

/** The time counts from the start of a new server. */
export async function openToFirstHover(
  { files, texts }: Book,
  dist?: string,
): Promise<{ client: BareClient; milliseconds: number }> {
  const started = performance.now();
  const client = new BareClient(path.dirname(files.en), { dist });
  await client.ready;
  client.open(files.en, texts.en);
  client.open(files.zh, texts.zh);
  if (!(await client.at('textDocument/hover', files.en, wordAfter(texts.en, 200))))
    throw new Error('The first hover was empty.');
  return { client, milliseconds: performance.now() - started };
}

/** Hovers here and there until the first analysis is done. */
async function whileOpening(book: Book): Promise<Figures> {
  const { files, texts } = book;
  const { client, milliseconds: firstHover } = await openToFirstHover(book);
  const random = new Random(1);
  const analysis = { isDone: false };
  void client.diagnostics(files.en).then(() => (analysis.isDone = true));
  const times: number[] = [];
  // A reader stays on one page for a while, and now and then jumps to another.
  for (let page = 0; !analysis.isDone;) {
    if (times.length % 25 === 24) page = random.below(texts.en.length - 5000);
    times.push(
      await timed(() =>
        client.at('textDocument/hover', files.en, wordAfter(texts.en, page + random.below(2000))),
      ),
    );
    await pause(15);
  }
  client.kill();
  return { 'first hover, ms': firstHover, 'hover while analysing, p95, ms': quantile(times, 0.95) };
}

/** Each is timed until both its findings and a hover at its place have come. */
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
    await Promise.all([client.at('textDocument/hover', files.zh, offset - 1), client.diagnostics(files.zh)]);
    times.push(performance.now() - sent);
    client.received.length = 0;
  }
  return times;
}

/** Has a server load all that it needs, on a pair of one line. */
async function warmUp(client: BareClient, folder: string): Promise<string> {
  const { files, texts } = writeLine(folder);
  await client.ready;
  client.open(files.en, texts.en);
  await client.diagnostics(files.en);
  return files.en;
}

function timeWholeBook(client: BareClient, { files, texts }: Book): Promise<number> {
  return timed(() => {
    client.open(files.en, texts.en);
    client.open(files.zh, texts.zh);
    return client.diagnostics(files.zh);
  });
}

/** Linux only. */
export async function timeOnOneCore(book: Book): Promise<number> {
  const folder = path.dirname(book.files.en);
  const client = new BareClient(folder, { launcher: ['taskset', '--cpu-list', '0'] });
  await warmUp(client, folder);
  const time = await timeWholeBook(client, book);
  client.kill();
  return time;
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
  const line = await warmUp(client, folder);
  const figures: Figures = { 'memory before the book, MB': memoryOf(client) };
  figures['whole book, ms'] = await timeWholeBook(client, book);
  client.close(line);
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
