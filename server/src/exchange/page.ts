import { escapeMarkup } from '../documents/xml';
import { message, type Localize } from '../text/message';
import { otherLanguage, type Language, type Sides } from '../text/types';

export interface PageParts {
  readonly title: string;
  readonly language: string;
  /** The sources that the content security policy allows; nothing else may load or run. */
  readonly allowed: { readonly script: string; readonly style: string };
  /** Elements for the head and for the end of the body. */
  readonly style: string;
  readonly script: string;
  readonly rows: readonly string[];
}

/** The names of the two files, in the order of the columns. */
export function pageTitle(names: Sides<string>, source: Language): string {
  return `${names[source]} ⇄ ${names[otherLanguage(source)]}`;
}

/** The frame of the bitext view. */
export function pageHtml(
  { title, language, allowed, style, script, rows }: PageParts,
  localize: Localize,
): string {
  const say = (words: Parameters<Localize>[0]): string => escapeMarkup(localize(words));
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; script-src ${allowed.script}; style-src ${allowed.style}`;
  return `<!DOCTYPE html>
<html lang="${escapeMarkup(language)}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${escapeMarkup(policy)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title)}</title>
${style}
</head>
<body>
<header>
<h1>${escapeMarkup(title)}</h1>
<label><input type="checkbox" id="filter"> ${say(message('Only findings'))} (<span id="count">0</span>)</label>
<label><input type="checkbox" id="sort"> ${say(message('Riskiest first'))}</label>
<span class="legend">${say(message('literal'))} <i class="shade-0"></i><i class="shade-1"></i><i class="shade-2"></i><i class="shade-3"></i><i class="shade-4"></i> ${say(message('free'))}</span>
<span class="keys">${say(message('↑ ↓ move · N P next and previous finding · F filter · R sort by risk'))}</span>
</header>
<main id="rows" role="grid" aria-label="${say(message('Parallel sentences'))}">
${rows.join('\n')}
</main>
<footer id="drawing" aria-label="${say(message('Links of the current pair'))}"></footer>
${script}
</body>
</html>
`;
}
