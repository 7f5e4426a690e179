// A Chinese README.md beside an empty README.en.md is the original, whatever the default says.
import { obtain } from '../text/collections';
import { InputError } from '../workspace/errors';
import { isEnglishDraft } from '../workspace/languages';
import type { PairFiles } from '../workspace/pairing';
import { changeNotes, directing } from '../workspace/project';
import type { Settings } from '../workspace/settings';
import type { PairState } from './session';

/**
 * Reads one pair, from Chinese if its English was a draft when it was opened. Translating wipes out that
 * evidence, so the first edit stores the direction with the pair's corrections.
 */
export function followingDraft(read: (files: PairFiles) => PairState): (files: PairFiles) => PairState {
  const reversed = new WeakMap<Settings, Settings>();
  let opening: { readonly draft: string | undefined } | undefined;
  let isStored = false;
  return (files) => {
    const state = read(files);
    const { texts, notes, settings } = state.input;
    opening ??= { draft: isEnglishDraft(files, texts, true) ? texts.en : undefined };
    if (opening.draft === undefined || notes.source || settings.source === 'zh') return state;
    if (texts.en !== opening.draft && !isStored) {
      isStored = true;
      try {
        changeNotes(files, directing('zh', texts.zh));
      } catch (error) {
        // The direction then holds for as long as the pair is open.
        if (!(error instanceof InputError)) throw error;
      }
    }
    const fromChinese = obtain(reversed, settings, (): Settings => ({ ...settings, source: 'zh' }));
    return { ...state, input: { ...state.input, settings: fromChinese } };
  };
}
