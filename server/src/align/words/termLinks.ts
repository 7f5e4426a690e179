import type { Glossary, Mention } from '../../lexicon/glossary';
import { best } from '../../text/collections';
import type { Passage } from '../../text/passage';
import { indexesOf } from '../../text/spans';
import type { Sides } from '../../text/types';
import type { WordLink } from './types';

/** Links the glossary's terms that stand on both sides of a bead. A forbidden term is still the counterpart. */
export function termLinks(bead: Sides<Passage>, glossary: Glossary): WordLink[] {
  const english = glossary.entries.length ? glossary.mentions(bead.en.tokens, 'en') : [];
  if (english.length === 0) return [];
  const entries = (mention: Mention): Mention['approvedIn'] => [
    ...mention.approvedIn,
    ...mention.forbiddenIn,
  ];
  const chinese = glossary.mentions(bead.zh.tokens, 'zh');
  const pairs = english.flatMap((en) =>
    chinese
      .filter((zh) => entries(zh).some((entry) => entries(en).includes(entry)))
      .map((zh) => ({ en, zh })),
  );
  const links: WordLink[] = [];
  for (let open = pairs; ;) {
    const nearest = best(
      open,
      ({ en, zh }) => -Math.abs(en.start / bead.en.tokens.length - zh.start / bead.zh.tokens.length),
    );
    if (!nearest) return links;
    for (const en of indexesOf(nearest.en))
      for (const zh of indexesOf(nearest.zh))
        if (bead.en.tokens[en].tag !== 'mark') links.push({ en, zh, confidence: 1, origin: 'glossary' });
    open = open.filter(({ en, zh }) => en !== nearest.en && zh !== nearest.zh);
  }
}
