// Interface strings in JSON, with or without comments.
import { printParseErrorCode, visit } from 'jsonc-parser';
import { message, type Message } from '../text/message';
import type { Slip } from './format';
import { stringFormat, type StringLeaf } from './strings';
import { spellingsAt } from './unitProse';

const ESCAPE = /\\u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|\\u[\da-fA-F]{4}|\\["\\/bfnrt]/g;
/** The parser calls itself for each level. */
const DEEPEST = 200;

const OPEN_BRACKET = message('a closing bracket is missing');
const BAD_ESCAPE = message('a backslash starts no known escape');
const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, Message>> = {
  CommaExpected: message('a comma is missing before an entry'),
  ColonExpected: message('a colon is missing'),
  CloseBraceExpected: OPEN_BRACKET,
  CloseBracketExpected: OPEN_BRACKET,
  UnexpectedEndOfString: message('a string has no closing quotation mark'),
  InvalidEscapeCharacter: BAD_ESCAPE,
  InvalidUnicode: BAD_ESCAPE,
  InvalidCharacter: message('a string holds a tab or another control character'),
  InvalidSymbol: message('there is text outside straight double quotation marks'),
};
const OTHER_CAUSE = message('something is missing or out of place');

const spell = (prose: string): string[] => [JSON.stringify(prose).slice(1, -1)];

class TooDeep extends Error {}

function parse(text: string): { leaves: StringLeaf[]; slip?: Slip } {
  const leaves: StringLeaf[] = [];
  let slip: Slip | undefined;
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
        onError(code, _offset, _length, linesBefore) {
          const [line, cause] = [linesBefore + 1, CAUSES[printParseErrorCode(code)] ?? OTHER_CAUSE];
          slip ??= { reason: message('it is not valid JSON at line {0}: {1}', line, cause), line };
        },
      },
      { allowTrailingComma: true, allowEmptyContent: true },
    );
  } catch (error) {
    if (!(error instanceof TooDeep)) throw error;
    slip = { reason: message('its elements are nested more than {0} deep', DEEPEST) };
  }
  return { leaves, slip };
}

export const json = stringFormat({ extensions: ['.json', '.jsonc', '.arb'], mode: 'json', parse });
