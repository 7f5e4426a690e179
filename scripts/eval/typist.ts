// Types a translation into the built server as an editor would send it, and notes what a translator would see.
import { pinyin } from 'pinyin-pro';
import { DiagnosticSeverity, type PublishDiagnosticsParams } from 'vscode-languageserver';
import type { Decorations } from '../../server/src/lsp/protocol';
import { LANGUAGES, otherLanguage, type Language, type Sides, type Span } from '../../server/src/text/types';
import { uriOf, type BareClient } from '../bench/client';

export interface Warning {
  readonly code: string;
  readonly language: Language;
  readonly offset: number;
  readonly message: string;
}

export interface Screen {
  /** Each that was published since the last look, however briefly. */
  readonly warnings: readonly Warning[];
  /** The span of the source that is lit. */
  readonly lit: Span | undefined;
}

export class Typist {
  private selection: Span = { start: 0, end: 0 };

  constructor(
    private readonly client: BareClient,
    private readonly files: Sides<string>,
    private readonly target: Language,
  ) {}

  get caret(): number {
    return this.selection.end;
  }

  select(start: number, end = start): Promise<Screen> {
    const document = this.client.document(this.files[this.target]);
    this.selection = { start, end };
    const range = { start: document.positionAt(start), end: document.positionAt(end) };
    void this.client.connection.sendNotification('duizhao/cursor', { uri: document.uri, range });
    return this.look();
  }

  /** Replaces the selection, and as many characters before it as an input method takes back. */
  press(text: string, takenBack = 0): Promise<Screen> {
    const { start, end } = this.selection;
    this.client.edit(this.files[this.target], start - takenBack, end, text);
    return this.select(start - takenBack + text.length);
  }

  /** The screen after each keystroke. With `inPinyin`, every Han character is spelt out and then chosen. */
  async *type(text: string, inPinyin = false): AsyncGenerator<Screen> {
    for (const character of text) {
      const letters =
        inPinyin && /\p{Script=Han}/u.test(character)
          ? pinyin(character, { toneType: 'none', v: true }).replace(/[^a-z]/g, '')
          : '';
      for (const letter of letters) yield await this.press(letter);
      yield await this.press(character, letters.length);
    }
  }

  async look(): Promise<Screen> {
    const { client, files, target } = this;
    const start = { line: 0, character: 0 };
    // This request is answered only once the findings are up to date.
    await client.connection.sendRequest('textDocument/codeAction', {
      textDocument: { uri: uriOf(files[target]) },
      range: { start, end: start },
      context: { diagnostics: [], triggerKind: 2 },
    });
    const received = client.received.splice(0);
    const paramsOf = (wanted: string): unknown[] =>
      received.filter(({ method }) => method === wanted).map(({ params }) => params);
    const published = paramsOf('textDocument/publishDiagnostics') as PublishDiagnosticsParams[];
    const warnings = LANGUAGES.flatMap((language) =>
      published
        .filter(({ uri }) => uri === uriOf(files[language]))
        .flatMap(({ diagnostics }) => diagnostics)
        .filter(({ severity = DiagnosticSeverity.Error }) => severity <= DiagnosticSeverity.Warning)
        .map(({ code, range, message }) => ({
          code: String(code),
          language,
          offset: client.document(files[language]).offsetAt(range.start),
          message: typeof message === 'string' ? message : message.value,
        })),
    );
    const source = client.document(files[otherLanguage(target)]);
    const range = (paramsOf('duizhao/decorations') as Decorations[]).at(-1)?.sentences[otherLanguage(target)];
    return {
      warnings,
      lit: range ? { start: source.offsetAt(range.start), end: source.offsetAt(range.end) } : undefined,
    };
  }
}
