import { ErrorCodes, Location, Range, ResponseError, type ExecuteCommandParams } from 'vscode-languageserver';
import { CORRECTION_KINDS, IS_CORRECTION } from '../exchange/correctionsFile';
import { addToGlossary } from '../project/glossaryFile';
import { changeNotes, directing, type Change } from '../project/notesFile';
import { collapse } from '../text/characters';
import { message } from '../text/message';
import type { Language } from '../text/types';
import { adding, linking, pinning, without } from './corrections';
import { explaining, refusal } from './messages';
import type { Pairs } from './pairs';
import { SERVER_COMMANDS } from './protocol';
import type { Snapshot } from './snapshot';

const isText = (value: unknown): value is string => typeof value === 'string' && value.trim() !== '';

/** What a command does to the pair's notes; undefined if its arguments are not of its form. */
function changeFor(
  command: string,
  [first, second, third]: unknown[],
): ((snapshot: Snapshot, language: Language) => Change) | undefined {
  if (
    command === SERVER_COMMANDS.link &&
    Location.is(first) &&
    Array.isArray(second) &&
    second.every((each) => Range.is(each))
  )
    return (snapshot, language) => linking(snapshot, language, first.range, second);
  if (command === SERVER_COMMANDS.pin && Location.is(first) && Range.is(second))
    return (snapshot, language) =>
      pinning(
        snapshot,
        language === 'en' ? { en: first.range, zh: second } : { en: second, zh: first.range },
      );
  if (command === SERVER_COMMANDS.accept && IS_CORRECTION.accepted(second))
    return () => adding('accepted', second);
  const kind = CORRECTION_KINDS.find((each) => each === second);
  return command === SERVER_COMMANDS.takeBack && kind ? () => without(kind, third) : undefined;
}

async function run(pairs: Pairs, command: string, args: unknown[]): Promise<void> {
  const [first, second, third, fourth] = args;
  const { source, loader } = pairs;
  const uri = Location.is(first) ? first.uri : String(first);
  const { session } = (await pairs.membershipOf(uri)) ?? {};
  if (!session) throw refusal(message('This file has no partner.'));
  if (command === SERVER_COMMANDS.addTerm && isText(second) && isText(third)) {
    const file = isText(fourth) ? fourth : loader.settingsOf(session.files).glossary;
    if (!file) throw refusal(message('There is no glossary: name one in the setting duizhao.glossary.'));
    addToGlossary(file, { en: collapse(second), zh: collapse(third) }, source.disk);
    return;
  }
  // It needs no analysis: the wrong direction may be the very reason why there is none.
  if (command === SERVER_COMMANDS.setSource && (second === 'en' || second === 'zh')) {
    const original = source.documentOf(session.files[second]).getText();
    changeNotes(session.files, directing(second, original), source.disk);
    return;
  }
  const make = changeFor(command, args);
  if (!make) throw new ResponseError(ErrorCodes.InvalidParams, `Wrong arguments for ${command}.`);
  const change = await pairs.answer(uri, undefined, (snapshot, language) =>
    make(snapshot, Location.is(first) ? session.languageAt(first.range.start, language) : language),
  );
  if (!change) throw session.failure ?? refusal(message('This file has no partner.'));
  changeNotes(session.files, change, source.disk);
}

/** A correction is on disk before its command answers. */
export function executeCommand(
  pairs: Pairs,
  { command, arguments: args = [] }: ExecuteCommandParams,
): Promise<null> {
  return explaining(async () => {
    await run(pairs, command, args);
    pairs.refresh();
    return null;
  });
}
