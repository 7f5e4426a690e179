// A Chinese README.md beside an empty README.en.md is the original, whatever the default says.
import type { AnalysisSettings } from '../analysis/input';
import { InputError } from '../project/errors';
import { isEnglishDraft } from '../project/languages';
import type { PairFiles } from '../project/pairing';
import { changeNotes, directing } from '../project/project';
import { obtain } from '../text/collections';
import type { PairState } from './session';

/**
 * Reads one pair, from Chinese if its English was a draft when it was opened. Translating wipes out that
 * evidence, so the first edit stores the direction with the pair's corrections.
 */
export function followingDraft(read: (files: PairFiles) => PairState): (files: PairFiles) => PairState {
  const reversed = new WeakMap<AnalysisSettings, AnalysisSettings>();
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
    const fromChinese = obtain(reversed, settings, (): AnalysisSettings => ({ ...settings, source: 'zh' }));
    return { ...state, input: { ...state.input, settings: fromChinese } };
  };
}
