// Checks one pair after another, and gives each one's findings as the reports need them.
import { sourceOf } from '../analysis/input';
import { JobSpellings } from '../analysis/jobSpellings';
import { LivePair } from '../analysis/livePair';
import { inTextOrder, toFinding } from '../analysis/entries';
import { reviewedInTurn, type Aligned } from '../analysis/threads/manyPairs';
import type { Comment } from '../documents/containers/container';
import { markedTexts, type Reported } from '../exchange/reports/reported';
import { showFinding } from '../exchange/terminal';
import { InputError } from '../project/errors';
import { placesInFile } from '../project/filePlaces';
import type { LoadedPair } from '../project/loader';
import { localize } from '../project/locale';
import type { PairFiles } from '../project/pairing';
import { realFile } from '../project/sides';
import { bySide, otherLanguage } from '../text/types';
import { finish } from '../text/work';
import type { Context } from './context';

/** Each is worked out only for the report that shows it. */
export interface Found extends Pick<Reported, 'item'> {
  reported(): Reported;
  excerpt(): string[];
  /** On the translation, wherever the finding is. */
  comment(): Comment;
}

export interface CheckedPair {
  readonly translation: string;
  readonly findings: readonly Found[];
}

type Opened = { readonly files: PairFiles } & (
  | { readonly loaded: LoadedPair; readonly aligned: Aligned }
  | { readonly failure: InputError; readonly aligned?: undefined }
);

export class PairChecker {
  private readonly spellings = new JobSpellings();

  constructor(
    private readonly context: Context,
    private readonly nameOf: (file: string) => string,
    private readonly isFinal?: boolean,
  ) {}

  /** In order. `onStart` is told of each pair as it is taken up, which may be before the last one is done. */
  async *check(
    pairs: readonly PairFiles[],
    onStart: (at: number) => void,
  ): AsyncGenerator<CheckedPair | InputError> {
    for await (const opened of reviewedInTurn(this.open(pairs, onStart)))
      yield opened.aligned ? this.findingsOf(opened.files, opened.loaded, opened.aligned) : opened.failure;
  }

  private *open(pairs: readonly PairFiles[], onStart: (at: number) => void): Generator<Opened> {
    for (const [at, files] of pairs.entries()) {
      onStart(at);
      try {
        const loaded = this.context.load(files, this.isFinal ? 'empty' : 'copied');
        const pair = new LivePair(loaded.engine, loaded.input);
        yield { files, loaded, aligned: { pair, alignment: finish(pair.align()) } };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        yield { files, failure: error };
      }
    }
  }

  private findingsOf(
    files: PairFiles,
    { input, documents, views }: LoadedPair,
    { pair, alignment }: Aligned,
  ): CheckedPair {
    const { isFinal } = this;
    const names = bySide((language) => this.nameOf(realFile(files[language])));
    const [source, target] = [sourceOf(input), otherLanguage(sourceOf(input))];
    const report = finish(
      pair.check(alignment, { isFinal, spellings: this.spellings.for(alignment, source) }),
    );
    this.spellings.add(report, names[target]);
    const inFile = bySide((language) => placesInFile(views[language]));
    const findings = report.entries
      .map((entry) => ({ entry, ...toFinding(alignment, entry) }))
      .sort(inTextOrder)
      .map((finding): Found => {
        const { entry, code, severity, place, counterpart, unit } = finding;
        const document = documents[place.language];
        const { start, end } = inFile[place.language]({
          start: document.positionAt(place.start),
          end: document.positionAt(place.end),
        });
        const message = localize(finding.message);
        const item = {
          file: names[place.language],
          line: start.line + 1,
          column: start.character + 1,
          endLine: end.line + 1,
          endColumn: end.character + 1,
          code,
          severity,
          message,
          unit,
        };
        const isInBinary = views[place.language] && !views[place.language]?.places;
        return {
          item,
          reported: () => ({ item, texts: markedTexts(alignment, entry), source, isInBinary }),
          excerpt: () => showFinding(alignment, finding, process.stdout.columns || 100),
          comment() {
            const span = place.language === target ? place : counterpart;
            const { line, character } = documents[target].positionAt(span.start);
            const original = markedTexts(alignment, entry)[source].join('');
            const text = [`${severity} [${code}] ${message}`, ...(original ? [original] : [])].join('\n');
            return { line, start: character, end: character + span.end - span.start, text };
          },
        };
      });
    return { translation: files[target], findings };
  }
}
