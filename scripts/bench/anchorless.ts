// Typing, from the moment of opening, in texts that offer no anchor, with the server's heap held to 1 GB.
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { quantile } from '../eval/measures';
import type { Book } from './books';
import { BareClient } from './client';
import type { Figures } from './editing';

const TYPED = '他今天写下了一个新的句子。';
/** In milliseconds. */
const BETWEEN_KEYSTROKES = 150;

export async function benchAnchorless({ files, texts }: Book): Promise<Figures> {
  const client = new BareClient(path.dirname(files.en), { nodeFlags: ['--max-old-space-size=1024'] });
  await client.ready;
  const started = performance.now();
  client.open(files.en, texts.en);
  client.open(files.zh, texts.zh);
  const start = texts.zh.indexOf('\n', texts.zh.length / 2);
  let typed = 0;
  const type = (): number =>
    client.edit(files.zh, start + typed, start + typed, TYPED[typed++ % TYPED.length]);
  // Loading the segmenter holds every request, whatever the text.
  const answer = (): Promise<unknown> =>
    client.connection.sendRequest('duizhao/pair', { uri: client.document(files.zh).uri });
  await answer();

  const analysis = { took: 0 };
  void client.diagnostics(files.zh).then(() => (analysis.took = performance.now() - started));
  const waits: number[] = [];
  while (analysis.took === 0) {
    const sent = type();
    await answer();
    waits.push(performance.now() - sent);
    await pause(BETWEEN_KEYSTROKES);
  }
  const keystrokes: number[] = [];
  while (keystrokes.length < 100) {
    const sent = type();
    await client.diagnostics(files.zh);
    keystrokes.push(performance.now() - sent);
    client.received.length = 0;
  }
  client.kill();
  return {
    'whole findings while typing, ms': analysis.took,
    'a request meanwhile, p95, ms': quantile(waits, 0.95),
    'a request meanwhile, longest, ms': Math.max(...waits),
    'keystroke afterwards, p95, ms': quantile(keystrokes, 0.95),
  };
}
