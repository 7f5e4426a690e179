// Interface strings in JSON, with or without comments.
import { printParseErrorCode, visit } from 'jsonc-parser';
import { message, type Message } from '../text/message';
import { stringFormat, type StringLeaf } from './strings';
import { spellingsAt } from './unitProse';

const ESCAPE = /\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|\\u[\da-fA-F]{4}|\\["\\/bfnrt]/g;
/** The parser calls itself for each level. */
const DEEPEST = 200;

const spell = (prose: string): string[] => [JSON.stringify(prose).slice(1, -1)];

class TooDeep extends Error {}

function parse(text: string): { leaves: StringLeaf[]; slip?: Message } {
  const leaves: StringLeaf[] = [];
  let slip: Message | undefined;
  let depth = 0;
  const [enter, leave] = [1, -1].map((by) => (): void => {
    if ((depth += by) > DEEPEST) throw new TooDeep();
  });
  try {
    visit(
      text,
      {
        onObjectBegin: enter,
        onArrayBegin: enter,
        onObjectEnd: leave,
        onArrayEnd: leave,
        onLiteralValue(value: unknown, offset, length, _line, _column, pathOf) {
          if (typeof value !== 'string') return;
          const isClosed = length > 1 && text[offset + length - 1] === '"';
          const span = { start: offset + 1, end: offset + length - Number(isClosed) };
          const spellings = spellingsAt(text, span, ESCAPE, ([escape]) => ({
            prose: JSON.parse(`"${escape}"`) as string,
          }));
          leaves.push({ path: pathOf().map(String), span, spellings, spell });
        },
        onError(code, _offset, _length, line) {
          slip ??= message('it is not valid JSON at line {0}: {1}', line + 1, printParseErrorCode(code));
        },
      },
      { allowTrailingComma: true, allowEmptyContent: true },
    );
  } catch (error) {
    if (!(error instanceof TooDeep)) throw error;
    slip = message('its elements are nested more than {0} deep', DEEPEST);
  }
  return { leaves, slip };
}

export const json = stringFormat({ extensions: ['.json', '.jsonc', '.arb'], mode: 'json', parse });
