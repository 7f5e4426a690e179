import path from 'node:path';
import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { toFinding, type Entry } from '../analysis/entries';
import { worthShowing } from '../analysis/ranking';
import type { Report } from '../analysis/report';
import { RULES } from '../checks/table';
import { SEVERITIES } from '../checks/types';
import { LONGEST_ID } from '../documents/format';
import { InputNotice, type InputError } from '../project/errors';
import { localize } from '../project/locale';
import { abridge } from '../text/characters';
import { obtain } from '../text/collections';
import { message, type Message } from '../text/message';
import type { Language } from '../text/types';
import { describeError } from './messages';
import type { Snapshot } from './snapshot';

/**
 * For each file. VS Code keeps 1,000 and underlines 500. Hints are of use only near the cursor, and every one is sent
 * again at each keystroke.
 */
const MOST_SHOWN = { all: 400, hints: 100 };

const FILE_START = { start: { line: 0, character: 0 }, end: { line: 0, character: 1 } };

const PLACE_IN = { en: message('The place in the English'), zh: message('The place in the Chinese') };

export class Diagnostics {
  /** Hundreds of messages are sent again at each keystroke. */
  private readonly texts = new WeakMap<Message, string>();
  private readonly links = new Map<string, { href: string }>();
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
    const label = PLACE_IN[counterpart.language];
    return {
      source: 'Duizhao',
      code,
      codeDescription: this.linkTo(code),
      range: snapshot.rangeOf(place.language, place),
      severity: (SEVERITIES.indexOf(severity) + 1) as DiagnosticSeverity,
      message: obtain(this.texts, words, localize),
      relatedInformation: [
        {
          location,
          message:
            unit === undefined
              ? obtain(this.texts, label, localize)
              : localize(message('{0} · unit {1}', label, abridge(unit, LONGEST_ID))),
        },
      ],
      ...(unit !== undefined && { data: { unit } }),
    };
  }

  /** `near` is the bead that the translator is at. */
  ofReport(snapshot: Snapshot, report: Report, language: Language, near: number): Diagnostic[] {
    const { shown: entries, more } = worthShowing(report, language, MOST_SHOWN, near);
    const shown = entries.map((entry) => this.ofEntry(snapshot, entry));
    if (more === 0) return shown;
    const words = message(
      '{0} more findings are not shown. The command “duizhao check” lists them all.',
      more,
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
    return obtain(this.links, code, () => ({ href: `${this.manual}#${code in RULES ? code : 'notices'}` }));
  }
}
