// What leaves Duizhao as a file: the memory, and the page for a reviser.
import { createHash } from 'node:crypto';
import path from 'node:path';
import type { Alignment } from '../align/alignment';
import type { Bead } from '../align/bead';
import type { Engine } from '../analysis/engine';
import type { Report } from '../analysis/report';
import { risksOf } from '../analysis/risks';
import { sideText } from '../exchange/beadFormats';
import { pageHtml, pageTitle } from '../exchange/page';
import { entriesByBead, rowHtml, type Drawing, type SpanPair } from '../exchange/rows';
import { writeTmx } from '../exchange/tmx';
import { isTraditional } from '../lexicon/traditional';
import { isFinished, isTranslated } from '../memory/finished';
import { message, type Message } from '../text/message';
import { bySide, type Language, type Sides, type Span } from '../text/types';
import type { Work } from '../text/work';
import { readText } from './files';
import { interfaceLanguage, localize } from './locale';
import type { PairFiles } from './pairing';
import { realFile } from './sides';
import { VERSION } from './version';

export interface Export {
  readonly content: string;
  /** What the user should know of it. */
  readonly notices: readonly Message[];
}

function chineseTag(file: string, text: string): string {
  const named = /\.(zh-(?:CN|TW|HK|Hans|Hant))(?:\.|$)/.exec(path.basename(realFile(file)))?.[1];
  return named ?? (isTraditional(text.slice(0, 5000)) ? 'zh-TW' : 'zh-CN');
}

export function exportTmx(alignment: Alignment, files: PairFiles, source: Language): Export {
  const written = alignment.beads
    .map((bead, at) => ({ bead, at, ...bySide((language) => sideText(alignment, at, language)) }))
    .filter(({ en, zh }) => en || zh);
  const done = written.slice(0, written.findLastIndex(({ bead }) => isTranslated(bead, source)) + 1);
  const units = done.filter(({ at, en, zh }) => en && zh && isFinished(alignment, at, source));
  const tags = { en: 'en', zh: chineseTag(files.zh, alignment.documents.zh.text) };
  const { xml, dropped } = writeTmx(units, { source, tags, version: VERSION });
  const notices = [
    ...(dropped.length
      ? [message('Characters that XML cannot hold were dropped: {0}', dropped.join(', '))]
      : []),
    ...(written.length > units.length
      ? [message('Sentences without a translation were left out: {0}', written.length - units.length)]
      : []),
  ];
  return { content: xml, notices };
}

export function drawingOf(engine: Engine, bead: Bead): Drawing {
  const flat = ({ en, zh }: Sides<Span>): SpanPair => [en.start, en.end, zh.start, zh.end];
  const phrases = bead.isMatch
    ? engine
        .structureOf(bead)
        .phrases.filter(({ en }) => en.end - en.start > 1 && en.end - en.start <= 0.8 * bead.en.tokens.length)
    : [];
  return {
    words: engine.wordsOf(bead).map((link) => [...flat(link), Number(link.tokens.confidence.toFixed(2))]),
    marks: engine.marksOf(bead).map(flat),
    phrases: phrases.map((phrase) =>
      flat(bySide((language) => bead[language].spanOf(phrase[language].start, phrase[language].end - 1))),
    ),
  };
}

/** One page with everything in it. The policy allows its own script and style, by hash, and nothing else. */
export function* exportHtml(engine: Engine, report: Report, files: PairFiles): Work<Export> {
  const { alignment, source, reviews, entries } = report;
  const risks = risksOf(report);
  const [script, style] = ['view.js', 'view.css'].map((name) =>
    readText(path.join(engine.parts.resources.dist, name)),
  );
  const hash = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  const findings = entriesByBead(entries);
  const rows: string[] = [];
  for (const [at, bead] of alignment.beads.entries()) {
    rows.push(
      rowHtml(
        {
          bead,
          source,
          literalness: reviews[at].literalness,
          risk: risks[at],
          entries: findings.get(at) ?? [],
        },
        at,
        localize,
        drawingOf(engine, bead),
      ),
    );
    yield at / alignment.beads.length;
  }
  const names = bySide((language) => path.basename(realFile(files[language])));
  const parts = {
    title: pageTitle(names, source),
    allowed: { script: hash(script), style: hash(style) },
    style: `<style>${style}</style>`,
    script: `<script>${script}</script>`,
    rows,
  };
  return {
    content: pageHtml({ language: interfaceLanguage(), ...parts }, localize),
    notices: [],
  };
}
