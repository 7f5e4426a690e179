import { MarkupKind, type MarkupContent } from 'vscode-languageserver';

export interface HoverLink {
  readonly title: string;
  readonly command: string;
  readonly arguments: readonly unknown[];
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

  line(text: string): void {
    this.lines.push(this.isMarkdown ? escapeMarkdown(text) : text);
  }

  links(links: readonly HoverLink[]): void {
    const target = (link: HoverLink): string =>
      `command:${link.command}?${encodeURIComponent(JSON.stringify(link.arguments)).replace(/[()]/g, (bracket) => (bracket === '(' ? '%28' : '%29'))}`;
    if (this.isMarkdown && links.length)
      this.lines.push(links.map((link) => `[${escapeMarkdown(link.title)}](${target(link)})`).join(' · '));
  }

  get content(): MarkupContent {
    return this.isMarkdown
      ? { kind: MarkupKind.Markdown, value: this.lines.join('  \n') }
      : { kind: MarkupKind.PlainText, value: this.lines.join('\n') };
  }
}
