import path from 'node:path';
import { SEVERITIES, type Severity } from '../checks/types';
import { InputError } from '../project/errors';
import { localize } from '../project/locale';
import { increment } from '../text/collections';
import { message } from '../text/message';
import { PairChecker, type Found } from './checkPair';
import { CHECK_FORMATS, CHECK_REPORTS, type CheckFormat, type CheckReport } from './checkReports';
import type { Context } from './context';
import { findPairs } from './findPairs';
import { deliver, formatFor, refuseBinaryAtTerminal, refuseInputAsOutput } from './output';
import { complain, describe, displayPath, Progress, tell } from './terminal';

export interface CheckOptions {
  /** Without one, the extension of `out` decides, and failing that it is text. */
  readonly format?: CheckFormat;
  readonly out?: string;
  /** Whether the report shows hints; the JSON always has them. */
  readonly hints?: boolean;
  readonly final?: boolean;
}

function withoutPartner(file: string): Found {
  const words = localize(message('This file has no partner, so it is not translated.'));
  const place = { file, line: 1, column: 1, endLine: 1, endColumn: 1 };
  const item = { ...place, code: 'untranslated', severity: 'warning', message: words } as const;
  return {
    item,
    reported: () => ({ item }),
    excerpt: () => [],
    comment: () => ({ line: 0, start: 0, end: 0, text: words }),
  };
}

function summaryOf(
  pairs: number,
  failures: number,
  bySeverity: ReadonlyMap<Severity, number>,
  showsHints: boolean,
): string {
  const counts = SEVERITIES.map((severity) => bySeverity.get(severity) ?? 0);
  const summary = [
    message(
      'Pairs checked: {0}. Errors: {1}, warnings: {2}, information: {3}, hints: {4}.',
      pairs,
      ...counts,
    ),
    ...(failures ? [message('Could not be read: {0}.', failures)] : []),
    ...(counts[3] && !showsHints ? [message('--hints shows the hints.')] : []),
  ];
  return summary.map(localize).join(' ');
}

/** Gives the exit status. */
export async function check(
  context: Context,
  paths: readonly string[],
  options: CheckOptions,
): Promise<number> {
  const { out, final: isFinal } = options;
  const format = formatFor(options, CHECK_FORMATS) ?? 'text';
  const report: CheckReport = CHECK_REPORTS[format]();
  if (report.isBinary) refuseBinaryAtTerminal(format, out);
  const showsHints = options.hints ?? format === 'json';
  const [progress, counts, failures] = [new Progress(), new Map<Severity, number>(), new Set<string>()];
  let [failed, checked, written] = [0, 0, ''];
  const fail = (error: InputError): void => {
    progress.pause();
    failed++;
    // One bad glossary fails every pair, and is worth one line.
    if (!failures.has(describe(error))) complain(error);
    failures.add(describe(error));
  };
  const add = (findings: readonly Found[], translation?: string): void => {
    const text = report.add(
      findings.filter(({ item }) => showsHints || item.severity !== 'hint'),
      translation,
    );
    for (const { item } of findings) increment(counts, item.severity);
    progress.pause();
    if (out === undefined) process.stdout.write(text);
    else written += text;
  };
  // A file is named as the user named it, or its folder.
  const nameOf = (file: string): string =>
    paths.every((each) => path.isAbsolute(each)) ? file : displayPath(file);
  const onSingle = (file: string): void => {
    if (isFinal) add([withoutPartner(nameOf(file))]);
    else tell(message('{0} has no partner, and was skipped.', displayPath(file)));
  };
  const pairs = findPairs(
    paths.map((each) => path.resolve(each)),
    context,
    { isFinal, onError: fail, onSingle },
  );
  refuseInputAsOutput(
    out,
    pairs.flatMap((files) => context.inputsOf(files)),
  );
  if (format === 'docx' && pairs.length > 1)
    throw new InputError(
      paths.join(', '),
      message('it holds {0} pairs, but comments go in a copy of one translation', pairs.length),
    );
  const checker = new PairChecker(context, nameOf, isFinal);
  const onStart = (at: number): void => {
    if (pairs.length > 1)
      progress.report(at / pairs.length, `${at + 1}/${pairs.length} ${displayPath(pairs[at].zh)}`);
  };
  for await (const result of checker.check(pairs, onStart))
    try {
      if (result instanceof InputError) throw result;
      add(result.findings, result.translation);
      checked++;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      fail(error);
    }
  if (checked > 0) {
    const summary = summaryOf(checked, failed, counts, showsHints);
    const rest = await report.end({ summary, failures: [...failures] });
    deliver(typeof rest === 'string' ? written + rest : rest, out);
    if (out !== undefined) tell(message('{0}', summary));
  }
  return failed ? 2 : counts.has('error') || counts.has('warning') ? 1 : 0;
}
