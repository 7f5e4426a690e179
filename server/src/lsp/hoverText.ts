// The lines of a hover, in the markup that the client takes.
import { MarkupKind, type MarkupContent } from 'vscode-languageserver';
import type { Line, Run } from '../exchange/hover/types';

export interface HoverLink {
  readonly title: string;
  readonly command: string;
  readonly arguments: readonly unknown[];
}

const STYLE_MARKS = { strong: '**', emphasis: '*' };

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

function runInMarkdown(run: Run): string {
  if (typeof run === 'string') return escapeMarkdown(run);
  return STYLE_MARKS[run.style] + escapeMarkdown(run.text) + STYLE_MARKS[run.style];
}

function linkInMarkdown(link: HoverLink): string {
  return `[${escapeMarkdown(link.title)}](command:${link.command}?${encodeArguments(link.arguments)})`;
}

export function asMarkdown(lines: readonly Line[], links: readonly HoverLink[]): MarkupContent {
  const written = lines.map((runs) => runs.map(runInMarkdown).join(''));
  if (links.length > 0) written.push(links.map(linkInMarkdown).join(' · '));
  return { kind: MarkupKind.Markdown, value: written.join('  \n') };
}

export function asPlainText(lines: readonly Line[]): MarkupContent {
  const written = lines.map((runs) => runs.map((run) => (typeof run === 'string' ? run : run.text)).join(''));
  return { kind: MarkupKind.PlainText, value: written.join('\n') };
}
