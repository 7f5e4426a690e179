// Between paths and URIs, by the rules of any system. Clients differ in what they escape and how they write a drive.
import { URI } from 'vscode-uri';
import { containerOf } from '../documents/formats';
import { fileKey, THIS_SYSTEM, type PathRules } from '../project/pathRules';
import { isView, readSide, sidesOf } from '../project/sides';

/** A view's URI is that of its file under this scheme, with `.en`, `.zh` or, for all its text, `.txt` after it. */
export const VIEW_SCHEME = 'duizhao';

const VIEW_URI = new RegExp(`^${VIEW_SCHEME}:(.*)\\.(en|zh|txt)$`);

const hasDrives = (rules: PathRules): boolean => rules.path.sep === '\\';

function parse(uri: string): URI | undefined {
  try {
    // Some clients write a network share with its own two slashes after the URI's.
    return URI.parse(uri.replace(/^file:\/{4,}/i, 'file://'));
  } catch {
    return undefined;
  }
}

/** Undefined for a URI that is not a file's. */
export function pathOf(uri: string, rules = THIS_SYSTEM): string | undefined {
  const parsed = /^file:/i.test(uri) ? parse(uri) : undefined;
  if (!parsed) return undefined;
  const { authority, path } = parsed;
  const isShare = authority !== '' && authority.toLowerCase() !== 'localhost';
  if (isShare) return rules.path.normalize(`//${authority}${path}`);
  return rules.path.normalize(hasDrives(rules) ? path.replace(/^\/([a-z]:)\/?/i, '$1/') : path);
}

/** The path of the text that a client has under a URI. A container has text only in its views. */
export function textPathOf(uri: string, rules = THIS_SYSTEM): string | undefined {
  const [, rest, ending] = (VIEW_URI.exec(uri) ?? []) as (string | undefined)[];
  const file = pathOf(rest ? `file:${rest}` : uri, rules);
  if (file === undefined || Boolean(rest) !== Boolean(containerOf(file))) return undefined;
  return ending === 'en' || ending === 'zh' ? sidesOf(file)[ending] : file;
}

export function uriOf(path: string, rules: PathRules): string {
  const { file, side = 'txt' } = readSide(path);
  const uri = URI.file(hasDrives(rules) ? file.replaceAll('\\', '/') : file);
  return (isView(path) ? uri.with({ scheme: VIEW_SCHEME, path: `${uri.path}.${side}` }) : uri).toString();
}

/** The same for all URIs of one file. */
export function uriKey(uri: string, rules = THIS_SYSTEM): string {
  const file = textPathOf(uri, rules);
  return file === undefined ? uri : fileKey(file, rules);
}
