import path from 'node:path';
import { sourceOf } from '../analysis/input';
import { JobSpellings } from '../analysis/jobSpellings';
import { LivePair } from '../analysis/livePair';
import { toFinding } from '../analysis/report';
import { SEVERITIES, type Severity } from '../checks/types';
import { printable, showFinding } from '../exchange/terminal';
import { InputError } from '../project/errors';
import { localize } from '../project/locale';
import type { PairFiles } from '../project/pairing';
import { increment } from '../text/collections';
import { message } from '../text/message';
import { otherLanguage } from '../text/types';
import { finish } from '../text/work';
import type { Context } from './context';
import { findPairs } from './findPairs';
import { complain, displayPath, Progress, tell } from './terminal';

export interface CheckFormat {
  readonly format: 'text' | 'json';
  /** Whether the text report shows hints; the JSON always has them. */
  readonly hints?: boolean;
  readonly final?: boolean;
}

/** A finding as the JSON report gives it. */
interface Item {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
}

class Printer {
  readonly counts = new Map<Severity, number>();
  private readonly spellings = new JobSpellings();
  private readonly records: string[] = [];

  constructor(private readonly options: CheckFormat) {}

  /** The text to write for a pair; JSON waits for the end. */
  add(context: Context, files: PairFiles, nameOf: (file: string) => string): string {
    const isFinal = this.options.final;
    const { engine, input, documents } = context.load(files, isFinal ? 'empty' : 'copied');
    const pair = new LivePair(engine, input);
    const alignment = finish(pair.align());
    const spellings = this.spellings.for(alignment, sourceOf(input));
    const report = finish(pair.check(alignment, { isFinal, spellings }));
    this.spellings.add(report, nameOf(files[otherLanguage(report.source)]));
    const findings = report.entries
      .map((entry) => toFinding(alignment, entry))
      .sort(
        (a, b) =>
          a.bead - b.bead ||
          a.place.language.localeCompare(b.place.language) ||
          a.place.start - b.place.start,
      );
    const blocks = findings.map((finding) => {
      const { code, severity, place } = finding;
      const [start, end] = [place.start, place.end].map((offset) =>
        documents[place.language].positionAt(offset),
      );
      const item = {
        file: nameOf(files[place.language]),
        line: start.line + 1,
        column: start.character + 1,
        endLine: end.line + 1,
        endColumn: end.character + 1,
        code,
        severity,
        message: localize(finding.message),
      };
      return this.print(item, () => showFinding(alignment, finding, process.stdout.columns || 100));
    });
    return blocks.join('');
  }

  addSingle(file: string): string {
    const words = localize(message('This file has no partner, so it is not translated.'));
    const place = { file, line: 1, column: 1, endLine: 1, endColumn: 1 };
    return this.print({ ...place, code: 'untranslated', severity: 'warning', message: words }, () => []);
  }

  private print(item: Item, excerpt: () => string[]): string {
    const { file, line, column, code, severity } = item;
    increment(this.counts, severity);
    if (this.options.format === 'json') this.records.push(JSON.stringify(item));
    if (this.options.format === 'json' || (severity === 'hint' && !this.options.hints)) return '';
    const heading = `${file}:${line}:${column}: ${severity} [${code}] ${item.message}`;
    return [printable(heading), ...excerpt(), '\n'].join('\n');
  }

  end(pairs: number, failures: number): string {
    if (this.options.format === 'json')
      return this.records.length ? `[\n${this.records.join(',\n')}\n]\n` : '[]\n';
    const counts = SEVERITIES.map((severity) => this.counts.get(severity) ?? 0);
    const summary = [
      message(
        'Pairs checked: {0}. Errors: {1}, warnings: {2}, information: {3}, hints: {4}.',
        pairs,
        ...counts,
      ),
      ...(failures ? [message('Could not be read: {0}.', failures)] : []),
      ...(counts[3] && !this.options.hints ? [message('--hints shows the hints.')] : []),
    ];
    return summary.map(localize).join(' ') + '\n';
  }
}

/** Gives the exit status. */
export function check(context: Context, paths: readonly string[], options: CheckFormat): number {
  const progress = new Progress();
  const failures = new Set<string>();
  let failed = 0;
  const fail = (error: InputError): void => {
    progress.pause();
    failed++;
    // One bad glossary fails every pair, and is worth one line.
    if (!failures.has(error.message)) complain(error);
    failures.add(error.message);
  };
  // A file is named as the user named it, or its folder.
  const nameOf = (file: string): string =>
    paths.every((each) => path.isAbsolute(each)) ? file : displayPath(file);
  const printer = new Printer(options);
  const onSingle = (file: string): void => {
    if (options.final) process.stdout.write(printer.addSingle(nameOf(file)));
    else tell(message('{0} has no partner, and was skipped.', displayPath(file)));
  };
  const absolute = paths.map((each) => path.resolve(each));
  const pairs = findPairs(absolute, context, { isFinal: options.final, onError: fail, onSingle });
  let checked = 0;
  pairs.forEach((files, at) => {
    if (pairs.length > 1)
      progress.report(at / pairs.length, `${at + 1}/${pairs.length} ${displayPath(files.zh)}`);
    try {
      const text = printer.add(context, files, nameOf);
      progress.pause();
      process.stdout.write(text);
      checked++;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fail(error);
    }
  });
  if (checked > 0) process.stdout.write(printer.end(checked, failed));
  return failed ? 2 : printer.counts.has('error') || printer.counts.has('warning') ? 1 : 0;
}
