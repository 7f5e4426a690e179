// A keystroke in each kind of file that a translator types in.
import fs from 'node:fs';
import path from 'node:path';
import { escapeMarkup } from '../../server/src/documents/xml';
import { ReadRequest } from '../../server/src/lsp/protocol';
import { uriOf } from '../../server/src/lsp/uris';
import { THIS_SYSTEM } from '../../server/src/project/pathRules';
import { sidesOf } from '../../server/src/project/sides';
import { bySide, LANGUAGES, type Sides } from '../../server/src/text/types';
import { Random } from '../data/random';
import type { TextPair } from '../data/sets';
import { quantile } from '../eval/measures';
import { xliffOf } from './bilingual';
import { BareClient } from './client';
import { keystrokes, type Figures } from './editing';

/** In pairs: the cues of a film, or the paragraphs of a long page. */
const SHORT_JOB = 1500;
const KEYSTROKES = 300;
/** In seconds. */
const CUE = 12;

const timeOf = (seconds: number): string =>
  new Date(1000 * seconds).toISOString().slice(11, 23).replace('.', ',');

const WRITERS: Record<string, (texts: readonly string[]) => string> = {
  md: (texts) => texts.map((text) => `${text}\n\n`).join(''),
  json: (texts) => JSON.stringify(Object.fromEntries(texts.map((text, at) => [`key${at}`, text])), null, 2),
  srt: (texts) =>
    texts
      .slice(0, SHORT_JOB)
      .map((text, at) => `${at + 1}\n${timeOf(CUE * at)} --> ${timeOf(CUE * (at + 1))}\n${text}\n\n`)
      .join(''),
  html: (texts) =>
    texts
      .slice(0, SHORT_JOB)
      .map((text) => `<p>${escapeMarkup(text)}</p>\n`)
      .join(''),
};

async function typeIn(
  folder: string,
  files: Sides<string>,
  read: (client: BareClient, file: string) => Promise<string> | string,
): Promise<Figures> {
  const client = new BareClient(folder);
  await client.ready;
  const texts = { en: await read(client, files.en), zh: await read(client, files.zh) };
  for (const language of LANGUAGES) client.open(files[language], texts[language]);
  await client.diagnostics(files.zh);
  const times = await keystrokes(client, { files, texts }, KEYSTROKES, new Random(2));
  client.kill();
  return { 'keystroke, median, ms': quantile(times, 0.5), 'keystroke, p95, ms': quantile(times, 0.95) };
}

export async function benchFormats(
  pairs: readonly TextPair[],
  folder: string,
): Promise<Map<string, Figures>> {
  const results = new Map<string, Figures>();
  const bilingual = path.join(folder, 'typed.xlf');
  fs.writeFileSync(bilingual, xliffOf(pairs));
  const views = bySide((language) => uriOf(sidesOf(bilingual)[language], THIS_SYSTEM));
  const readView = async ({ connection }: BareClient, uri: string): Promise<string> =>
    (await connection.sendRequest(ReadRequest, { uri })).text;
  results.set('xlf', await typeIn(folder, views, readView));
  for (const [extension, write] of Object.entries(WRITERS)) {
    const files = bySide((language) => path.join(folder, `typed.${language}.${extension}`));
    for (const language of LANGUAGES)
      fs.writeFileSync(files[language], write(pairs.map((pair) => pair[language])));
    results.set(extension, await typeIn(folder, files, (_, file) => fs.readFileSync(file, 'utf8')));
  }
  return results;
}
