// The pairs that the paths on a command line stand for.
import path from 'node:path';
import { message } from '../text/message';
import { pairKey, pairsOfFile, pairsUnder } from '../workspace/closedPair';
import { InputError } from '../workspace/errors';
import { exists, isFolder } from '../workspace/files';
import { memberOf, type PairFiles } from '../workspace/pairing';
import { displayPath, tell, type Context } from './context';

/** Two files that are not each part of some other pair are one pair, English first unless their names say otherwise. */
function explicitPair(paths: readonly string[], context: Context): PairFiles | undefined {
  if (paths.length !== 2 || paths.some(isFolder)) return undefined;
  const settings = context.settingsFor(path.dirname(paths[0]));
  const [first, second] = paths.map((file) => memberOf(file, settings.pairs)?.language);
  if (first && first === second && paths.every((file) => pairsOfFile(file, settings).length > 0))
    return undefined;
  return first !== second && (first === 'zh' || second === 'en')
    ? { en: paths[1], zh: paths[0] }
    : { en: paths[0], zh: paths[1] };
}

export function findPairs(
  paths: readonly string[],
  context: Context,
  fail: (error: InputError) => void,
): PairFiles[] {
  const explicit = explicitPair(paths, context);
  if (explicit) return [explicit];
  const pairs = paths.flatMap((each) => {
    if (isFolder(each)) {
      const { pairs: found, single } = pairsUnder(each, context.settingsFor, fail);
      if (found.length === 0)
        fail(new InputError(each, message('it holds no pair such as report.en with report.zh')));
      else
        for (const file of single) tell(message('{0} has no partner, and was skipped.', displayPath(file)));
      return found;
    }
    const settings = context.settingsFor(path.dirname(each));
    const found = exists(each) ? pairsOfFile(each, settings) : [];
    const partner = memberOf(each, settings.pairs)?.partners[0];
    if (!exists(each)) fail(new InputError(each, message('no such file or folder')));
    else if (!partner)
      fail(
        new InputError(
          each,
          message('its name does not say which language it is in; give both files, English first'),
        ),
      );
    else if (found.length === 0)
      fail(new InputError(each, message('it has no partner; expected {0}', displayPath(partner))));
    return found;
  });
  return [...new Map(pairs.map((files) => [pairKey(files), files])).values()];
}
