// Which script the Chinese under a language tag is in. Tags are in lower case.
import { groupBy } from '../text/collections';
import { fold } from '../text/fold';
import type { Script } from '../text/script';

const SAMPLE_UNITS = 500;
/** Folding changes about a third of Traditional text, and of Simplified text only the odd name. */
const TRADITIONAL_SHARE = 0.05;

export function scriptOfTexts(texts: readonly string[]): Script {
  const sample = texts
    .slice(0, SAMPLE_UNITS)
    .join('')
    .replace(/[^\u4e00-\u9fff]/g, '');
  const changed = Array.from(fold(sample)).filter((character, at) => character !== sample[at]).length;
  return changed > TRADITIONAL_SHARE * sample.length ? 'traditional' : 'simplified';
}

/** Undefined for one that does not tell, such as a bare `zh`. */
export function scriptOfTag(tag: string): Script | undefined {
  if (/[-_]hans\b/i.test(tag)) return 'simplified';
  if (/[-_](?:hant|cht|tw|hk|mo)/i.test(tag)) return 'traditional';
  return /[-_](?:chs|cn|sg|my)/i.test(tag) ? 'simplified' : undefined;
}

/** The tags of Chinese in each script, the commonest first. */
export function tagsByScript(
  chinese: readonly { readonly tag: string; readonly text: string }[],
): Record<Script, string[]> {
  const tags: Record<Script, string[]> = { simplified: [], traditional: [] };
  for (const [tag, variants] of [...groupBy(chinese, ({ tag }) => tag)].sort(
    (a, b) => b[1].length - a[1].length,
  ))
    tags[scriptOfTag(tag) ?? scriptOfTexts(variants.map(({ text }) => text))].push(tag);
  return tags;
}
