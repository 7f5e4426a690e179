// For a client that takes only commands as code actions: a fix is then a command that asks it for the edit.
import {
  ErrorCodes,
  ResponseError,
  TextEdit,
  type CodeAction,
  type Command,
  type Connection,
} from 'vscode-languageserver';
import { hashText } from '../text/characters';
import { message } from '../text/message';
import { explaining, refusal } from './messages';
import type { PairSource } from './pairSource';

export const FIX_COMMAND = 'duizhao.server.fix';

/** Tells whether a document is still the one that a fix was made for, open or not. */
const fingerprintOf = (uri: string, source: PairSource): number =>
  hashText(source.documentOf(source.pathOf(uri) ?? uri).getText());

export function asCommands(actions: readonly CodeAction[], source: PairSource, canEdit: boolean): Command[] {
  return actions.flatMap(({ title, command, edit }): Command[] => {
    if (command) return [command];
    if (!canEdit) return [];
    return Object.entries(edit?.changes ?? {}).map(([uri, edits]) => ({
      title,
      command: FIX_COMMAND,
      arguments: [uri, fingerprintOf(uri, source), edits],
    }));
  });
}

export function applyFix(
  connection: Connection,
  source: PairSource,
  [uri, fingerprint, edits]: unknown[],
): Promise<null> {
  return explaining(async () => {
    if (typeof uri !== 'string' || !Array.isArray(edits) || !edits.every((edit) => TextEdit.is(edit)))
      throw new ResponseError(ErrorCodes.InvalidParams, `Wrong arguments for ${FIX_COMMAND}.`);
    if (fingerprint !== fingerprintOf(uri, source))
      throw refusal(message('The text has changed since this fix was offered.'));
    const answer = await connection.workspace.applyEdit({ changes: { [uri]: edits } }).catch(() => undefined);
    if (!answer?.applied) throw refusal(message('The editor did not apply the fix.'));
    return null;
  });
}
