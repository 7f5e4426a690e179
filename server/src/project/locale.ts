import * as l10n from '@vscode/l10n';
import chinese from '../../../l10n/bundle.l10n.zh-cn.json';
import { valuesOf, type Localize } from '../text/message';

let language: 'en' | 'zh-CN' = 'en';

/** Chooses the language of every message of this process: Simplified Chinese, or else English. */
export function useLocale(locale: string | undefined): void {
  language = /^zh(?![-_](?:tw|hk|hant))/i.test(locale ?? '') ? 'zh-CN' : 'en';
  l10n.config({ contents: language === 'en' ? {} : chinese });
}

export function interfaceLanguage(): string {
  return language;
}

export const localize: Localize = (words) => l10n.t(words.template, ...valuesOf(words, localize));
