// Between paths and URIs, by the rules of any system. Clients differ in what they escape and how they write a drive.
import { URI } from 'vscode-uri';
import { fileKey, THIS_SYSTEM, type PathRules } from '../project/pathRules';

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

export function uriOf(file: string, rules: PathRules): string {
  return URI.file(hasDrives(rules) ? file.replaceAll('\\', '/') : file).toString();
}

/** The same for all URIs of one file. */
export function uriKey(uri: string, rules = THIS_SYSTEM): string {
  const file = pathOf(uri, rules);
  return file === undefined ? uri : fileKey(file, rules);
}
