// Past work, in the Chinese script of the job in hand.
import type { Engine } from '../analysis/engine';
import { isHanUnit } from '../text/characters';
import { fold } from '../text/fold';
import { scriptOf, type Script } from '../text/script';

/** In characters that belong to one script alone: enough to tell by. */
const SAMPLE = 200;

/** Undefined for a text that could be in either. */
export function scriptOfText(text: string): Script | undefined {
  const counts = { simplified: 0, traditional: 0 };
  const han = /\p{Script=Han}/gu;
  for (
    let found = han.exec(text);
    found && counts.simplified + counts.traditional < SAMPLE;
    found = han.exec(text)
  ) {
    const script = scriptOf(found[0]);
    if (script) counts[script]++;
  }
  if (counts.simplified === counts.traditional) return undefined;
  return counts.simplified > counts.traditional ? 'simplified' : 'traditional';
}

/** Only the characters change, and never the words or the length: 軟體 is 软体. */
export function inScript(text: string, script: Script | undefined, { tokenizer, lexicon }: Engine): string {
  if (!script || (scriptOfText(text) ?? script) === script) return text;
  if (script === 'simplified') return text.replace(/\p{Script=Han}+/gu, fold);
  const { traditional } = lexicon.senses();
  let [written, at] = ['', 0];
  for (const { start, end, norm } of tokenizer.tokenize(text)) {
    const word = isHanUnit(norm.charCodeAt(0)) ? traditional.write(text.slice(start, end)) : '';
    if (word.length !== end - start) continue;
    written += text.slice(at, start) + word;
    at = end;
  }
  return written + text.slice(at);
}
