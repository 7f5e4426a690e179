// Between paths and URIs, by the rules of any system. Clients differ in what they escape and how they write a drive.
import { URI } from 'vscode-uri';
import { fileKey, THIS_SYSTEM, type PathRules } from '../project/pathRules';

const hasDrives = (rules: PathRules): boolean => rules.path.sep === '\\';

/** Undefined for a URI that is not a file's. */
export function pathOf(uri: string, rules = THIS_SYSTEM): string | undefined {
  if (!/^file:/i.test(uri)) return undefined;
  const { authority, path } = URI.parse(uri);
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
