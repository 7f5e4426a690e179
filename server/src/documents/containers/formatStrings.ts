// The arguments of a format string. A program that is given the wrong ones crashes, so its build refuses them.
import { message, type Message } from '../../text/message';

const DIRECTIVE =
  /%(?:%|(?:(\d+)\$|(\([^()]*\)))?[-+#0']*(?:\d+|(\*))?(?:\.(?:\d*|(\*)))?((?:hh?|ll?|[Ljzt])?[diouxXeEfFgGaAcsprn]|<PRI\w+>))/g;

/** A format may write one kind of argument in several ways. */
const kindOf = (conversion: string): string =>
  conversion
    .replace(/i$/, 'd')
    .replace(/[oxX]$/, 'u')
    .replace(/l?[eEFgGaAf]$/, 'f');

/** Each argument once, as `%1$s` or `%(name)s`, in a fixed order. */
export function argumentsOf(text: string): string[] {
  const found = new Set<string>();
  let next = 1;
  for (const match of text.matchAll(DIRECTIVE)) {
    const [, number, name, width, precision, conversion] = match as (string | undefined)[];
    if (!conversion) continue;
    for (const star of [width, precision]) if (star) found.add(`%${next++}$d`);
    found.add(`%${name ?? `${number ?? next++}$`}${kindOf(conversion)}`);
  }
  return [...found].sort();
}

interface Syntax {
  /** The flags of gettext that name it. */
  readonly flags: RegExp;
  readonly directive: RegExp;
  /** It may stand only in a directive. */
  readonly sign: RegExp;
  argumentsOf(text: string): string[];
}

const BRACED = /\{\{|\}\}|\{([\w.[\]]*)(?:[!:,](?:[^{}]|\{\w*\})*)?\}/g;

const SYNTAXES: readonly Syntax[] = [
  {
    flags: /^(?:c|objc|python|php|javascript|perl|awk)-format$/,
    directive: DIRECTIVE,
    sign: /%/,
    argumentsOf,
  },
  {
    flags: /^(?:python-brace|csharp)-format$/,
    directive: BRACED,
    sign: /[{}]/,
    argumentsOf: (text) => [
      ...new Set(Array.from(text.matchAll(BRACED)).flatMap((match) => match.at(1) ?? [])),
    ],
  },
];

function mismatch(source: string, translation: string): Message {
  if (!translation) return message('The program would fail: the translation lacks {0}.', source);
  if (!source) return message('The program would fail: the source does not have {0}.', translation);
  return message(
    'The program would fail: the source has the placeholders {0}, and the translation {1}.',
    source,
    translation,
  );
}

/** `plural` is given for a form that serves one number alone: that may use the count, or leave it out. */
export function objectionToArguments(
  flags: readonly string[],
  source: string,
  translation: string,
  plural?: string,
): Message | undefined {
  const syntax = SYNTAXES.find((each) => flags.some((flag) => each.flags.test(flag)));
  const strayIn = (text: string): string | undefined =>
    syntax?.sign.exec(text.replace(syntax.directive, ''))?.[0];
  // A source that is not understood is no measure.
  if (!syntax || strayIn(source)) return undefined;
  const [wanted, used] = [plural ?? source, translation].map((text) => syntax.argumentsOf(text));
  const written = (text: string): string =>
    text
      .match(syntax.directive)
      ?.filter((each) => !/^(.)\1$/.test(each))
      .join(' ') ?? '';
  if (!used.every((each) => wanted.includes(each)) || (plural === undefined && used.length < wanted.length))
    return mismatch(written(source), written(translation));
  const stray = strayIn(translation);
  return stray
    ? message('The program would take {0} for a placeholder; write {1}.', stray, stray + stray)
    : undefined;
}
