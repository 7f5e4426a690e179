// The built server with a large memory, beside a book that is open.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { writeTmx } from '../../server/src/exchange/tmx';
import { ConcordanceProgress, MatchesRequest, MemoryNotification } from '../../server/src/lsp/protocol';
import { LANGUAGES } from '../../server/src/text/types';
import { memoryAndRest } from '../data/memory';
import { Random } from '../data/random';
import type { DataFolder, TextPair } from '../data/sets';
import { MatchSearch } from '../eval/matchSearch';
import { quantile } from '../eval/measures';
import type { Book } from './books';
import { BareClient, uriOf } from './client';
import { IDLE, keystrokes, memoryOf, timed, type Figures } from './editing';

const STORAGE = '.storage';
const QUERIES = 300;
/** Each has thousands of uses in the memory. */
const COMMON_WORDS = ['authority', 'file', 'person', 'value', 'time'];

function searchAlone(memory: readonly TextPair[], queries: readonly TextPair[]): Figures {
  const search = new MatchSearch(memory);
  const times = (way: 'indexed' | 'exhaustive', pairs: readonly TextPair[]): number[] =>
    pairs.flatMap((pair) => LANGUAGES.map((language) => search[way](language, pair[language]).milliseconds));
  times('indexed', memory.slice(0, QUERIES));
  const [indexed, exhaustive] = [
    times('indexed', queries),
    times('exhaustive', queries.slice(0, QUERIES / 3)),
  ];
  return {
    'search of the index, p95, ms': quantile(indexed, 0.95),
    'exhaustive search, median, ms': quantile(exhaustive, 0.5),
    'exhaustive search, p95, ms': quantile(exhaustive, 0.95),
  };
}

/** A server with a job open, whose memory is named only afterwards. */
class Desk {
  readonly client: BareClient;
  private memories: string[] = [];

  constructor(folder: string) {
    this.client = new BareClient(folder, {
      initialize: {
        capabilities: { workspace: { configuration: true } },
        initializationOptions: { storageFolder: uriOf(path.join(folder, STORAGE)) },
      },
      settings: () => ({ memories: this.memories }),
    });
  }

  async open({ files, texts }: Book): Promise<void> {
    await this.client.ready;
    for (const language of LANGUAGES) this.client.open(files[language], texts[language]);
    await this.client.diagnostics(files.zh);
  }

  timeToRead(memory: string): Promise<number> {
    const { client } = this;
    this.memories = [memory];
    return timed(async () => {
      await client.connection.sendNotification('workspace/didChangeConfiguration', { settings: null });
      await client.until(() => client.received.some(({ method }) => method === MemoryNotification.method));
    });
  }

  /** The server takes a while to give back what its own start took. */
  async settledMemory(): Promise<number> {
    await pause(6 * IDLE);
    return memoryOf(this.client);
  }

  /** With the differences marked, and the repairs. */
  async timeMatches({ files }: Book, lines: number): Promise<number[]> {
    const times: number[] = [];
    for (let line = 0; line < lines; line++)
      times.push(
        await timed(() =>
          this.client.connection.sendRequest(MatchesRequest, {
            uri: uriOf(files.en),
            position: { line: 2 * line, character: 0 },
          }),
        ),
      );
    return times;
  }

  async timeFirstUses({ files, texts }: Book, word: string): Promise<number> {
    const { connection } = this.client;
    const start = this.client.document(files.en).positionAt(texts.en.indexOf(` ${word} `) + 1);
    const location = { uri: uriOf(files.en), range: { start, end: start } };
    const first = new Promise((resolve) => connection.onProgress(ConcordanceProgress, word, resolve));
    const whole = connection.sendRequest('duizhao/concordance', { ...location, partialResultToken: word });
    const time = await timed(() => Promise.race([first, whole]));
    await whole;
    return time;
  }
}

export async function benchMemory(data: DataFolder, book: Book, size: number): Promise<Figures> {
  const { memory, rest } = memoryAndRest(data, size);
  const queries = rest.slice(0, QUERIES);
  const folder = fs.mkdtempSync(path.join(path.dirname(book.files.en), 'memory-'));
  const tmx = path.join(folder, 'memory.tmx');
  fs.writeFileSync(tmx, writeTmx(memory, { source: 'en', tags: { en: 'en', zh: 'zh' }, version: '' }).xml);
  const job = {
    files: { en: path.join(folder, 'job.en'), zh: path.join(folder, 'job.zh') },
    texts: {
      en: [...queries.map(({ en }) => en), `See ${COMMON_WORDS.join(' and ')} here.`].join('\n\n'),
      zh: '',
    },
  };
  for (const language of LANGUAGES) fs.writeFileSync(job.files[language], job.texts[language]);
  const figures: Figures = { 'TMX, MB': fs.statSync(tmx).size / 1e6 };
  for (const time of ['first', 'second']) {
    const desk = new Desk(folder);
    await desk.open(job);
    const before = await desk.settledMemory();
    figures[`opening it a ${time} time, ms`] = await desk.timeToRead(tmx);
    figures[`memory added the ${time} time, MB`] = (await desk.settledMemory()) - before;
    if (time === 'second') {
      figures['matches over the protocol, p95, ms'] = quantile(await desk.timeMatches(job, QUERIES), 0.95);
      const firsts: number[] = [];
      for (const word of COMMON_WORDS) firsts.push(await desk.timeFirstUses(job, word));
      figures['first uses of a common word, the slowest, ms'] = Math.max(...firsts);
      await desk.open(book);
      figures['keystroke in the book, p95, ms'] = quantile(
        await keystrokes(desk.client, book, 300, new Random(2)),
        0.95,
      );
    }
    desk.client.kill();
  }
  const [index] = fs.readdirSync(path.join(folder, STORAGE));
  figures['index, MB'] = fs.statSync(path.join(folder, STORAGE, index)).size / 1e6;
  return { ...figures, ...searchAlone(memory, queries) };
}
