// Text as it comes out of a PDF.
import { expect, test } from 'vitest';
import { analyse, engine } from '../helpers';

const EN = 'The government published the official figures on international trade yesterday.';
const ZH = '政府昨天公布了国际贸易的官方数字。';

const tokenLinks = (en, zh) =>
  analyse(en, zh).alignment.beads.map((bead) =>
    bead.words.links.map((link) => `${bead.en.tokens[link.en].norm}=${bead.zh.tokens[link.zh].norm}`),
  );

test.each([
  ['a hyphen at the end of a line', EN.replace('international', 'inter-\nnational'), ZH],
  ['that hyphen, with the lines joined', EN.replace('government', 'govern- ment'), ZH],
  ['a soft hyphen', EN.replace('published', 'pub\u00adlished'), ZH],
  ['a stray space', EN.replace('government', 'gov ernment').replace('yesterday', 'yesterda y'), ZH],
  ['ligatures', EN.replace('official figures', 'oﬃcial ﬁgures'), ZH],
  ['spaces amid the Chinese', EN, '政 府昨天公 布了国际贸 易的官方数 字。'],
  ['radicals for characters', EN, ZH.replace('方', '\u2f45')],
])('%s leaves the links as they were', (_, en, zh) => {
  expect(tokenLinks(en, zh)).toEqual(tokenLinks(EN, ZH));
});

test.each([
  'pre- and post-war prices',
  'a well-known man',
  'come in to see a long road',
  'the pen is off ice',
  'a symmetric shape',
])('no word is joined in “%s”', (text) => {
  expect(engine.tokenizer.tokenize(text).map(({ norm }) => norm)).toEqual(text.match(/[a-z]+|-/g));
});
