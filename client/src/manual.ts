import fs from 'node:fs';
import * as vscode from 'vscode';

let headings: string[] | undefined;

/** The editor opens a file link at a line, not at a heading, so the server's anchor is turned into one. */
export function linkToRule(diagnostic: vscode.Diagnostic, context: vscode.ExtensionContext): void {
  const { code } = diagnostic;
  if (typeof code !== 'object') return;
  const manual = vscode.Uri.joinPath(context.extensionUri, 'docs', 'checks.md');
  headings ??= fs
    .readFileSync(manual.fsPath, 'utf8')
    .split('\n')
    .map((line) => (line.startsWith('#') ? line.replace(/[#`\s]/g, '').toLowerCase() : ''));
  diagnostic.code = {
    value: code.value,
    target: manual.with({ fragment: `L${Math.max(0, headings.indexOf(code.target.fragment)) + 1}` }),
  };
}
