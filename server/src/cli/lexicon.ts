import { writeRow } from '../documents/table';
import { readCandidates, readWordPairs, writeScoredPairs } from '../exchange/wordLists';
import { pivot, ReferenceTexts } from '../lexicon/refine';
import { InputError } from '../project/errors';
import { readFile } from '../project/files';
import { readReferenceFiles } from '../project/referenceFiles';
import { Resources } from '../project/resources';
import { loadSegmenter } from '../project/segmenter';
import { hasHan } from '../text/characters';
import { message } from '../text/message';
import type { Sides } from '../text/types';
import { deliver, refuseInputAsOutput } from './output';
import { Progress, tell } from './terminal';

export interface RefineOptions extends Sides<readonly string[]> {
  readonly out?: string;
}

const READING_SHARE = 0.8;

/** Without a file of candidates, the dictionary's translations of the words in the texts are ranked. */
export async function refine(
  dist: string,
  candidatesFile: string | undefined,
  options: RefineOptions,
): Promise<void> {
  refuseInputAsOutput(options.out, [...options.en, ...options.zh]);
  const given = candidatesFile === undefined ? undefined : readFile(candidatesFile, readCandidates);
  // The WebAssembly segmenter cuts as fast as the native one, in less memory.
  const texts = new ReferenceTexts(new Resources(dist).dictionary(), loadSegmenter(dist, 'wasm').segment);
  const progress = new Progress();
  try {
    const notices = await readReferenceFiles(texts, options, (share) => {
      progress.report(READING_SHARE * share);
    });
    const work = texts.refine(given ?? texts.dictionaryCandidates());
    let step = work.next();
    for (let count = 0; !step.done; step = work.next())
      if (count++ % 200 === 0) progress.report(READING_SHARE + (1 - READING_SHARE) * step.value);
    progress.pause();
    notices.forEach(tell);
    const unscored = step.value.filter(({ score }) => score === 0).length;
    if (unscored === step.value.length)
      throw new InputError(
        candidatesFile ?? options.en.join(', '),
        message('the texts use these words too seldom to rank their translations; add more text'),
      );
    if (given && unscored)
      tell(message('Pairs that score 0, since the texts say too little of them: {0}', unscored));
    const content = writeScoredPairs(given ? step.value : step.value.filter(({ score }) => score > 0));
    deliver(content, options.out);
  } finally {
    progress.pause();
  }
}

export function pivotLexicons(englishFile: string, chineseFile: string): void {
  const [english, chinese] = [englishFile, chineseFile].map((file) => readFile(file, readWordPairs));
  if (!chinese.some(([, word]) => hasHan(word)))
    throw new InputError(chineseFile, message('its second column should hold Chinese, but does not'));
  const pairs = pivot(english, chinese);
  if (pairs.length === 0) tell(message('The two lexicons share no word of the third language.'));
  process.stdout.write(pairs.map(({ en, zh }) => writeRow([en, zh])).join(''));
}
