// The baseline, in a process of its own: only tokenising and tagging a pair, with the libraries as they come.
import fs from 'node:fs';
import model from 'wink-eng-lite-web-model';
import winkNLP, { type ItsFunction } from 'wink-nlp';
import { loadSegmenter } from '../../server/src/project/segmenter';
import { DIST } from '../paths';

export interface Floor {
  readonly segmenter: string;
  /** In milliseconds and megabytes. */
  readonly load: number;
  readonly memory: number;
  readonly work: number;
}

const [english, chinese] = process.argv
  .slice(2)
  .map((file) => fs.readFileSync(file, 'utf8').split('\n').filter(Boolean));
const [started, before] = [performance.now(), process.memoryUsage.rss()];
const { segment, name } = loadSegmenter(DIST, 'auto');
segment('准备');
const [load, memory] = [performance.now() - started, (process.memoryUsage.rss() - before) / 1e6];
const nlp = winkNLP(model, ['pos']);
const { pos } = nlp.its as unknown as Record<'pos', ItsFunction<string>>;
const begun = performance.now();
for (const paragraph of english) nlp.readDoc(paragraph).tokens().out(pos);
for (const paragraph of chinese) segment(paragraph);
console.log(
  JSON.stringify({ segmenter: name, load, memory, work: performance.now() - begun } satisfies Floor),
);
