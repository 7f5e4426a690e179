// `duizhao count`: the size of a job, and how much of it past work covers.
import path from 'node:path';
import { beadOfSentence } from '../align/alignment';
import { sourceOf } from '../analysis/input';
import { LivePair } from '../analysis/livePair';
import { unitStateOf } from '../checks/unitStates';
import { readDocument, type ProseDocument } from '../documents/document';
import { Counter, type SentenceState } from '../memory/count';
import { isFinished, isUntranslated } from '../memory/finished';
import { Shelf } from '../memory/index/shelf';
import type { Memories } from '../memory/recall';
import { isThirdLanguage, languageOf, SAMPLE } from '../project/contents';
import { InputError } from '../project/errors';
import { asMemoryError, filesOfPair, MemoryReader } from '../project/memory/reading';
import type { PairFiles } from '../project/pairing';
import type { Settings } from '../project/settings';
import { realFile } from '../project/sides';
import { obtain } from '../text/collections';
import { message } from '../text/message';
import { SentenceStore } from '../text/sentences';
import type { Language } from '../text/types';
import { finish } from '../text/work';
import type { Context } from './context';
import { countReport, type CountedFile, type CountFormat } from './countReport';
import { findOriginals } from './findPairs';
import { complain, displayPath } from './terminal';

export interface CountOptions {
  readonly memory?: readonly string[];
  readonly format?: CountFormat;
}

interface Original {
  readonly file: string;
  readonly language: Language;
  readonly document: ProseDocument;
  readonly stateOf: (sentence: number) => SentenceState;
}

function originalOfPair(context: Context, files: PairFiles): Original {
  const { engine, input } = context.load(files, 'empty');
  const language = sourceOf(input);
  const alignment = finish(new LivePair(engine, input).align());
  const { beads } = alignment;
  const isDone = (at: number): boolean =>
    !isUntranslated(alignment, at, language) && isFinished(alignment, at, language);
  const last = beads.findLastIndex((bead, at) => bead.isMatch && isDone(at));
  const stateOf = (sentence: number): SentenceState => {
    const at = beadOfSentence(alignment, language, sentence);
    const state = unitStateOf(alignment, at, language);
    if (state === 'spare' || state === 'muted') return 'locked';
    // Amid translated sentences, a name that stands as it was is kept on purpose.
    return isDone(at) || (at < last && isFinished(alignment, at, language)) ? 'translated' : 'open';
  };
  return { file: realFile(files[language]), language, document: alignment.documents[language], stateOf };
}

function originalAlone(context: Context, file: string, settings: Settings): Original {
  const text = context.textOf(file);
  text.verifyLimits();
  const { prose, slip } = text.whole;
  const language = isThirdLanguage(prose.slice(0, SAMPLE)) ? undefined : languageOf(prose);
  if (slip ?? !language)
    throw new InputError(file, slip?.reason ?? message('it holds neither English nor Chinese'));
  const store = new SentenceStore({ tokenizer: context.engineFor(settings).tokenizer });
  const document = readDocument(text.document.getText(), { store, layout: text.layout });
  return { file, language: language ?? 'en', document, stateOf: () => 'open' };
}

/** Gives the exit status. */
export function count(context: Context, paths: readonly string[], options: CountOptions): number {
  let status = 0;
  const fail = (error: InputError): void => {
    complain(error);
    status = 2;
  };
  const shelves = new Map<string, Shelf>();
  const memoriesFor = (settings: Settings, own: readonly string[]): Memories => ({
    shelves: (options.memory?.map((each) => path.resolve(each)) ?? settings.memories).map((root) =>
      obtain(shelves, root, () => {
        const source = { path: root, pairs: settings.pairs };
        const { shelf, problems } = new MemoryReader(source, context.disk, () =>
          context.engineFor(settings),
        ).read();
        problems.map(asMemoryError).forEach(fail);
        return new Shelf(shelf);
      }),
    ),
    isLeftOut: ({ files }) => filesOfPair(files).some((file) => own.includes(file)),
  });
  const jobs = findOriginals(
    paths.map((each) => path.resolve(each)),
    context,
    fail,
  );
  // A job may lie among its own memories, and is not to be matched against itself.
  const own = jobs.flatMap((job) => (typeof job === 'string' ? job : filesOfPair(job)));
  const [counter, counted] = [new Counter(), new Map<string, CountedFile>()];
  for (const job of jobs) {
    try {
      const settings = context.settingsIn(path.dirname(typeof job === 'string' ? job : job.zh));
      const { file, language, document, stateOf } =
        typeof job === 'string' ? originalAlone(context, job, settings) : originalOfPair(context, job);
      // An original with a translation in each script is two jobs.
      const name = displayPath(counted.has(displayPath(file)) && typeof job !== 'string' ? job.zh : file);
      counted.set(name, {
        file: name,
        language,
        ...counter.count(document, language, stateOf, memoriesFor(settings, own)),
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fail(error);
    }
  }
  if (counted.size > 0) process.stdout.write(countReport([...counted.values()], options.format ?? 'text'));
  return status;
}
