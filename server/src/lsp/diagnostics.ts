import path from 'node:path';
import { DiagnosticSeverity, Range, uinteger, type Diagnostic } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { toFinding, type Entry } from '../analysis/entries';
import { RULES } from '../checks/table';
import { SEVERITIES } from '../checks/types';
import { LONGEST_ID } from '../documents/format';
import { InputNotice, SlipError, type InputError } from '../project/errors';
import { localize } from '../project/locale';
import { abridge } from '../text/characters';
import { obtain } from '../text/collections';
import { message, type Message } from '../text/message';
import { describeError } from './messages';
import type { Snapshot } from './snapshot';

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

  ofLimit(more: number): Diagnostic {
    const words = message(
      '{0} more findings are not shown. The command “duizhao check --hints” lists them all.',
      more,
    );
    return {
      source: 'Duizhao',
      code: 'limit',
      codeDescription: this.linkTo('limit'),
      range: FILE_START,
      severity: DiagnosticSeverity.Information,
      message: localize(words),
    };
  }

  ofProblem(error: InputError): Diagnostic {
    const line = error instanceof SlipError ? error.line : undefined;
    return {
      source: 'Duizhao',
      code: 'file',
      codeDescription: this.linkTo('file'),
      range: line === undefined ? FILE_START : Range.create(line - 1, 0, line - 1, uinteger.MAX_VALUE),
      severity: error instanceof InputNotice ? DiagnosticSeverity.Information : DiagnosticSeverity.Error,
      message: describeError(error),
    };
  }

  private linkTo(code: string): { href: string } {
    return obtain(this.links, code, () => ({ href: `${this.manual}#${code in RULES ? code : 'notices'}` }));
  }
}
