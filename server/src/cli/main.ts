import { Command, CommanderError, Option } from 'commander';
import { SENTENCE_METHODS } from '../align/sentences/sentenceAligner';
import { WORD_METHODS } from '../align/words/types';
import { SENSITIVITIES } from '../checks/scorers';
import { inlineLess } from '../project/compiler';
import { LOCAL_DISK } from '../project/disk';
import { loadEngine } from '../project/engine';
import { InputError } from '../project/errors';
import { useLocale } from '../project/locale';
import { importTmx } from '../project/memoryImport';
import { SEGMENTERS } from '../project/segmenter';
import { VERSION } from '../project/version';
import { SCRIPTS, type Script } from '../text/script';
import { LANGUAGES } from '../text/types';
import { align, ALIGN_FORMATS, terms, type AlignOutput } from './align';
import { check, type CheckOptions } from './check';
import { CHECK_FORMATS } from './checkReports';
import { Context, type PairOptions } from './context';
import { count, type CountOptions } from './count';
import { COUNT_FORMATS } from './countReport';
import { findPair } from './findPairs';
import { pivotLexicons, refine, type RefineOptions } from './lexicon';
import { watchStandardOutput } from './output';
import { complain, tell } from './terminal';

const DIST = __dirname;
const WRONG_CALL = 2;

const choice = (flags: string, description: string, choices: readonly string[]): Option =>
  new Option(flags, description).choices(choices);

function contextFor(options: PairOptions): Context {
  return new Context(options, LOCAL_DISK, (segmenter) => {
    const engine = loadEngine(DIST, segmenter);
    inlineLess();
    const { fallbackReason } = engine.parts.segmenter;
    if (segmenter === 'native' && fallbackReason)
      process.stderr.write(`duizhao: using jieba-wasm, since nodejieba did not load: ${fallbackReason}\n`);
    return engine;
  });
}

function withPairOptions(command: Command): Command {
  return command
    .addOption(new Option('--lines', 'each line is one sentence').conflicts('paired'))
    .option('--paired', 'line N of one file translates line N of the other')
    .option('--tokenized', 'words are already separated by spaces')
    .addOption(choice('--source <language>', 'the language of the original (default: en)', LANGUAGES))
    .option('--glossary <file>', 'a term list in TSV, CSV, XLSX or TBX')
    .addOption(choice('--method <method>', 'how words are linked (default: combined)', WORD_METHODS))
    .addOption(
      choice('--sentence-method <method>', 'how sentences are paired (default: combined)', SENTENCE_METHODS),
    )
    .addOption(
      choice(
        '--sensitivity <level>',
        'how readily a doubt about meaning is flagged (default: normal)',
        SENSITIVITIES,
      ),
    )
    .addOption(choice('--segmenter <name>', 'what cuts Chinese into words (default: auto)', SEGMENTERS));
}

const program = new Command('duizhao')
  .description('Aligns and checks English–Chinese translations.')
  .version(VERSION)
  .option('--locale <tag>', 'the language of findings and messages: en or zh-CN')
  .exitOverride()
  .configureOutput({
    outputError: (text, write) => {
      write(
        `duizhao: ${text
          .replace(/^error: /, '')
          .trim()
          .replaceAll('\n', ' ')}\n`,
      );
    },
  })
  .hook('preAction', () => {
    useLocale(program.opts<{ locale?: string }>().locale);
  });

withPairOptions(program.command('align <file> [chinese]'))
  .description('align two files, one file of a pair, or a bilingual file, down to words and punctuation')
  .addOption(
    choice(
      '--format <format>',
      'what to write (default: as the extension of --out says, or text)',
      ALIGN_FORMATS,
    ),
  )
  .option('--out <file>', 'write here instead of to standard output')
  .action((first: string, second: string | undefined, options: PairOptions & AlignOutput) => {
    const context = contextFor(options);
    return align(context, findPair(first, second, context), options);
  });

withPairOptions(program.command('check <path...>'))
  .description('check a pair, one file of a pair, bilingual files, or folders')
  .addOption(
    choice(
      '--format <format>',
      'what to write (default: as the extension of --out says, or text)',
      CHECK_FORMATS,
    ),
  )
  .option('--out <file>', 'write here instead of to standard output')
  .option('--final', 'the gate for delivery: anything unfinished is a warning')
  .option('--hints', 'report hints too')
  .action(async (paths: string[], options: PairOptions & CheckOptions) => {
    process.exitCode = await check(contextFor(options), paths, options);
  });

withPairOptions(program.command('count <path...>'))
  .description('count the words of a job, and how many are translated, repeated or in a memory')
  .option('--memory <file...>', 'TMX files, or files or folders of earlier jobs (default: duizhao.memories)')
  .addOption(choice('--format <format>', 'what to write (default: text)', COUNT_FORMATS))
  .action((paths: string[], options: PairOptions & CountOptions) => {
    process.exitCode = count(contextFor(options), paths, options);
  });

program
  .command('import <file>')
  .description('turn a TMX memory into a pair, a unit a line')
  .requiredOption('--out <stem>', 'write STEM.en and STEM.zh')
  .option('--force', 'replace files that exist')
  .addOption(
    choice(
      '--script <script>',
      'the Chinese to take from a memory with both (default: the commoner)',
      SCRIPTS,
    ),
  )
  .action((file: string, { out, force, script }: { out: string; force?: boolean; script?: Script }) => {
    importTmx(file, out, force ?? false, script).notices.forEach(tell);
  });

withPairOptions(program.command('terms <file> [chinese]'))
  .description('list recurring term pairs as TSV: English, Chinese, count')
  .action((first: string, second: string | undefined, options: PairOptions) => {
    const context = contextFor(options);
    terms(context, findPair(first, second, context));
  });

const lexicon = program.command('lexicon').description('build a lexicon from texts that are not parallel');

lexicon
  .command('refine [candidates]')
  .description(
    "rank candidate translations, or else the dictionary's, as TSV: English, Chinese, signature cosine",
  )
  .requiredOption('--en <path...>', 'English reference files or folders')
  .requiredOption('--zh <path...>', 'Chinese reference files or folders')
  .option('--out <file>', 'write here instead of to standard output')
  .action((candidates: string | undefined, options: RefineOptions) => refine(DIST, candidates, options));

lexicon
  .command('pivot <en-x> <x-zh>')
  .description('make candidates from two lexicons that share a third language')
  .action(pivotLexicons);

watchStandardOutput(WRONG_CALL);

program.parseAsync(process.argv, { from: 'node' }).catch((error: unknown) => {
  if (error instanceof InputError) complain(error);
  else if (!(error instanceof CommanderError))
    process.stderr.write(`duizhao: unexpected failure: ${String(error).split('\n')[0]}\n`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : WRONG_CALL;
});
