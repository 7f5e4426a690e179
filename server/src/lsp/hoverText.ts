import { MarkupKind, type MarkupContent } from 'vscode-languageserver';

export interface HoverLink {
  readonly title: string;
  readonly command: string;
  readonly arguments: readonly unknown[];
}

const STYLE_MARKS = { strong: '**', emphasis: '*' };

/** A stretch of a line. */
export type Run = string | { readonly text: string; readonly style: keyof typeof STYLE_MARKS };

/**
 * VS Code decodes a command's query twice, and other clients once. With its percent signs written as JSON
 * escapes, the query reads the same either way.
 */
function encodeArguments(values: readonly unknown[]): string {
  return encodeURIComponent(JSON.stringify(values).replaceAll('%', '\\u0025'))
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
}

/** Every ASCII mark is escaped, so that no text can become a link, an image, an icon or HTML. */
const escapeMarkdown = (text: string): string =>
  text.replace(/[\\`*_{}[\]()<>#+!|~&$@]|^[-=]|(?<=^\d+)\.|(?<=www)\.|:(?=\/)/g, '\\$&');

/** The one builder of hover text. */
export class HoverText {
  private readonly lines: string[] = [];

  constructor(private readonly isMarkdown: boolean) {}

  headline(strong: string, rest = ''): void {
    this.lines.push(
      (this.isMarkdown ? `**${escapeMarkdown(strong)}**${escapeMarkdown(rest)}` : strong + rest).trimEnd(),
    );
  }

  line(...runs: readonly Run[]): void {
    this.lines.push(runs.map((run) => this.write(run)).join(''));
  }

  links(links: readonly HoverLink[]): void {
    const target = (link: HoverLink): string => `command:${link.command}?${encodeArguments(link.arguments)}`;
    if (this.isMarkdown && links.length)
      this.lines.push(links.map((link) => `[${escapeMarkdown(link.title)}](${target(link)})`).join(' · '));
  }

  private write(run: Run): string {
    const text = typeof run === 'string' ? run : run.text;
    if (!this.isMarkdown) return text;
    const mark = typeof run === 'string' ? '' : STYLE_MARKS[run.style];
    return mark + escapeMarkdown(text) + mark;
  }

  get content(): MarkupContent {
    return this.isMarkdown
      ? { kind: MarkupKind.Markdown, value: this.lines.join('  \n') }
      : { kind: MarkupKind.PlainText, value: this.lines.join('\n') };
  }
}
