// The forms that a glossary's entry stands for, as people write glossaries.
import { hasHan } from '../text/characters';

const ASIDE = /^(.+?) ?[(（]([^()（）]+)[)）]$/;

/** The term as it would stand in a text: "driver (software)" is "driver", and 账户/帐号 is first of all 账户. */
export function usualForm(term: string): string {
  return formsOf(term)[0];
}

/** "Annual percentage rate (APR)" is either; 输入/输出 may be one term or two. */
export function formsOf(term: string): string[] {
  const [, bare = term, aside = ''] = ASIDE.exec(term) ?? [];
  const isShortForm =
    /^[A-Z][A-Z\d&.-]+s?$/.test(aside) || (/^[A-Z]{2,}$/.test(bare) && /^[A-Z].* /.test(aside));
  const choices = hasHan(bare) ? bare.split(/ ?[/／、] ?/) : [];
  const areWords = choices.length > 1 && choices.every((choice) => choice.length > 1 && hasHan(choice));
  return [...new Set([...(areWords ? choices : []), bare, ...(isShortForm ? [aside] : []), term])];
}
