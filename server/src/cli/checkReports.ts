// The forms in which `duizhao check` gives its findings.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { LONGEST_ID } from '../documents/format';
import { containerOf } from '../documents/formats';
import type { Comment } from '../documents/containers/container';
import type { Reported } from '../exchange/reports/reported';
import { toSarif } from '../exchange/reports/sarif';
import { toWorkbook } from '../exchange/reports/workbook';
import { printable } from '../exchange/terminal';
import { InputError } from '../project/errors';
import { readFile } from '../project/files';
import { localize } from '../project/locale';
import { readSide } from '../project/sides';
import { VERSION } from '../project/version';
import { abridge } from '../text/characters';
import { message } from '../text/message';
import type { Found } from './checkPair';

export interface Outcome {
  /** The line that ends the text report. */
  readonly summary: string;
  readonly failures: readonly string[];
}

export interface CheckReport {
  readonly isBinary?: boolean;
  /** Gives what can be written at once. `translation` is undefined for a finding about a file with no partner. */
  add(findings: readonly Found[], translation?: string): string;
  end(outcome: Outcome): string | Buffer | Promise<Buffer>;
}

function text(): CheckReport {
  const block = (finding: Found): string => {
    const { file, line, column, severity, code, unit, message: words } = finding.item;
    const named = unit === undefined ? '' : ` (${localize(message('unit {0}', abridge(unit, LONGEST_ID)))})`;
    return [
      printable(`${file}:${line}:${column}: ${severity} [${code}] ${words}${named}`),
      ...finding.excerpt(),
      '\n',
    ].join('\n');
  };
  return { add: (findings) => findings.map(block).join(''), end: ({ summary }) => `${summary}\n` };
}

function collecting<Kept>(
  keep: (finding: Found) => Kept,
  end: (all: Kept[], outcome: Outcome) => ReturnType<CheckReport['end']>,
): CheckReport {
  const all: Kept[] = [];
  return {
    add(findings) {
      for (const finding of findings) all.push(keep(finding));
      return '';
    },
    end: (outcome) => end(all, outcome),
  };
}

const reported = (finding: Found): Reported => finding.reported();

const uriOf = (file: string): string =>
  path.isAbsolute(file) ? pathToFileURL(file).href : file.split(path.sep).map(encodeURIComponent).join('/');

/** A copy of one translation, in its own format, with a comment for each finding. */
function commented(): CheckReport {
  let copy: Buffer | undefined;
  return {
    isBinary: true,
    add(findings, translation = '') {
      const { file, side } = readSide(translation);
      const container = containerOf(file);
      if (!container?.annotate)
        throw new InputError(
          translation || findings[0].item.file,
          message('it is no Word file, so it cannot take comments; use --format xlsx'),
        );
      const comments: Comment[] = findings.map((finding) => finding.comment());
      copy = readFile(file, (bytes) => container.annotate?.(bytes, side, comments, new Date()));
      return '';
    },
    end: () => copy ?? '',
  };
}

export const CHECK_REPORTS = {
  text,
  json: () =>
    collecting(
      ({ item }) => JSON.stringify(item),
      (all) => (all.length ? `[\n${all.join(',\n')}\n]\n` : '[]\n'),
    ),
  xlsx: () => ({ ...collecting(reported, (all) => toWorkbook(all, localize)), isBinary: true }),
  sarif: () =>
    collecting(reported, (all, { failures }) =>
      toSarif(all, { version: VERSION, localize, uriOf, failures }),
    ),
  docx: commented,
} satisfies Record<string, () => CheckReport>;

export type CheckFormat = keyof typeof CHECK_REPORTS;

export const CHECK_FORMATS = Object.keys(CHECK_REPORTS) as CheckFormat[];
