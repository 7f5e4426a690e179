// Whether two links lead to the same page. A translation rightly links to that page's own translation.
import { hasHan } from './characters';

/** A language in a host, a folder or a file's name: `zh.`, `/en-US/`, `_CN`. */
const LANGUAGE =
  /(?:^|[._-])(?:en(?:[_-](?:us|gb))?|zh(?:[_-]?(?:cn|tw|hk|sg|hans|hant)){0,2}|cn|tw|hk)(?=$|\.)/gi;
const LANGUAGE_PARAMETER = /^(?:hl|lang|language|locale|lng)=/i;

interface Address {
  /** Empty within the site. */
  readonly host: string;
  readonly isChineseHost: boolean;
  readonly path: readonly string[];
  readonly query: string;
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Without its anchor, which is made from a heading and is translated with that. */
function parse(link: string): Address {
  const [, host = '', path = '', query = ''] =
    /^(?:(?:https?:)?\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?/i.exec(link) ?? [];
  const names = unescaped(path)
    .split('/')
    .map((name) => name.replace(LANGUAGE, '').replace(/\.(?:mdx?|markdown|html?)$/i, ''));
  return {
    host: host
      .toLowerCase()
      .replace(LANGUAGE, '')
      .replace(/^(?:www)?\./, ''),
    isChineseHost: /(?:^|\.)(?:zh[\w-]*|cn|tw|hk)(?:\.|$)/i.test(host),
    path: names.filter((name) => !/^(?:\.*|_?index|README)$/.test(name)),
    query: query
      .split('&')
      .filter((parameter) => !LANGUAGE_PARAMETER.test(parameter))
      .join('&'),
  };
}

/** As an encyclopaedia's articles are, in each language. */
const isNamedInChinese = ({ path, query }: Address): boolean => hasHan(path.join() + unescaped(query));

export function isSamePage(one: string, other: string): boolean {
  const [a, b] = [parse(one), parse(other)];
  if (isNamedInChinese(a) !== isNamedInChinese(b)) return true;
  // A site's Chinese edition often has a domain of its own, and a translation kept elsewhere must name the site.
  if (a.host && b.host && a.host !== b.host) return a.isChineseHost !== b.isChineseHost;
  if (a.query !== b.query) return false;
  // At another depth, a page of the same name has been moved, or is reached from another folder.
  return a.path.length === b.path.length
    ? a.path.join('/') === b.path.join('/')
    : a.path.at(-1) === b.path.at(-1);
}
