// The arguments of a printf string. A program that is given the wrong ones crashes, so its build refuses them.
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

/** `plural` is given for a form that serves one number alone: that may use the count, or leave it out. */
export function objectionToArguments(
  source: string,
  translation: string,
  plural?: string,
): Message | undefined {
  const [wanted, used] = [plural ?? source, translation].map(argumentsOf);
  if (used.every((each) => wanted.includes(each)) && (plural !== undefined || used.length === wanted.length))
    return undefined;
  const written = (text: string): string =>
    text
      .match(DIRECTIVE)
      ?.filter((each) => each !== '%%')
      .join(' ') || '–';
  return message(
    'The program would fail: the source has the placeholders {0}, and the translation {1}.',
    written(source),
    written(translation),
  );
}
