import path from 'node:path';
import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { mostImportant, toFinding, type Entry, type Report } from '../analysis/report';
import { RULES } from '../checks/table';
import { SEVERITIES } from '../checks/types';
import { LONGEST_ID } from '../documents/format';
import { InputNotice, type InputError } from '../project/errors';
import { localize } from '../project/locale';
import { abridge } from '../text/characters';
import { message } from '../text/message';
import type { Language } from '../text/types';
import { describeError } from './messages';
import type { Snapshot } from './snapshot';

/**
 * For each file. VS Code keeps 1,000 and underlines 500. Hints are of use only near the cursor, and every one is sent
 * again at each keystroke.
 */
const MOST_SHOWN = { all: 400, hints: 100 };

const FILE_START = { start: { line: 0, character: 0 }, end: { line: 0, character: 1 } };

export class Diagnostics {
  private readonly manual: string;

  constructor(dist: string) {
    this.manual = URI.file(path.join(dist, '..', 'docs', 'checks.md')).toString();
  }

  ofEntry(snapshot: Snapshot, entry: Entry): Diagnostic {
    const { code, severity, message: words, place, counterpart, unit } = toFinding(snapshot.alignment, entry);
    const location = {
      uri: snapshot.documents[counterpart.language].uri,
      range: snapshot.rangeOf(counterpart.language, counterpart),
    };
    const label =
      counterpart.language === 'en'
        ? message('The place in the English')
        : message('The place in the Chinese');
    return {
      source: 'Duizhao',
      code,
      codeDescription: this.linkTo(code),
      range: snapshot.rangeOf(place.language, place),
      severity: (SEVERITIES.indexOf(severity) + 1) as DiagnosticSeverity,
      message: localize(words),
      relatedInformation: [
        {
          location,
          message: localize(
            unit === undefined ? label : message('{0} · unit {1}', label, abridge(unit, LONGEST_ID)),
          ),
        },
      ],
      ...(unit !== undefined && { data: { unit } }),
    };
  }

  /** `near` is the bead that the translator is at. */
  ofReport(snapshot: Snapshot, { entries }: Report, language: Language, near: number): Diagnostic[] {
    const own = entries.filter(({ remark }) => remark.place.language === language);
    const shown = mostImportant(own, MOST_SHOWN, near).map((entry) => this.ofEntry(snapshot, entry));
    if (shown.length === own.length) return shown;
    const words = message(
      '{0} more findings are not shown. The command “duizhao check” lists them all.',
      own.length - shown.length,
    );
    return [
      ...shown,
      {
        source: 'Duizhao',
        code: 'limit',
        codeDescription: this.linkTo('limit'),
        range: FILE_START,
        severity: DiagnosticSeverity.Information,
        message: localize(words),
      },
    ];
  }

  ofProblem(error: InputError): Diagnostic {
    return {
      source: 'Duizhao',
      code: 'file',
      codeDescription: this.linkTo('file'),
      range: FILE_START,
      severity: error instanceof InputNotice ? DiagnosticSeverity.Information : DiagnosticSeverity.Error,
      message: describeError(error),
    };
  }

  private linkTo(code: string): { href: string } {
    return { href: `${this.manual}#${code in RULES ? code : 'notices'}` };
  }
}
