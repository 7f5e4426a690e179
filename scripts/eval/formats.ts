// The files of real tools: whether each gives its samples and its count, and how many warnings the published ones draw.
import fs from 'node:fs';
import path from 'node:path';
import { LivePair } from '../../server/src/analysis/livePair';
import { toFinding } from '../../server/src/analysis/entries';
import { Context } from '../../server/src/cli/context';
import { findPair } from '../../server/src/cli/findPairs';
import { containerOf } from '../../server/src/documents/formats';
import { sideText } from '../../server/src/exchange/beadFormats';
import { LOCAL_DISK } from '../../server/src/project/disk';
import { NoJob } from '../../server/src/project/errors';
import { sidesOf } from '../../server/src/project/sides';
import { inEnglish } from '../../server/src/text/message';
import { bySide, LANGUAGES, type Sides } from '../../server/src/text/types';
import { finish } from '../../server/src/text/work';
import type { Harness } from './harness';

interface Expected {
  readonly file: string;
  readonly partner?: string;
  readonly units: number;
  readonly samples: readonly Sides<string>[];
}

interface Outcome {
  readonly units: number;
  readonly samples: number;
  readonly warnings: readonly string[];
}

/** The lists give a sample with or without the spaces of its layout. */
const squeezed = (text: string): string => text.replace(/\s/g, '');

function outcomeOf({ engine }: Harness, folder: string, { file, partner, samples }: Expected): Outcome {
  const context = new Context({}, LOCAL_DISK, () => engine);
  const files = findPair(path.join(folder, file), partner && path.join(folder, partner), context);
  const pair = new LivePair(engine, context.load(files, 'copied').input);
  const alignment = finish(pair.align());
  const beads = alignment.beads.map((_, at) =>
    bySide((language) => squeezed(sideText(alignment, at, language))),
  );
  // A long unit is several beads.
  const runs = beads.map((_, at) =>
    bySide((side) =>
      beads
        .slice(at, at + 4)
        .map((bead) => bead[side])
        .join(''),
    ),
  );
  const found = samples.filter((sample) =>
    runs.some((run) => LANGUAGES.every((side) => run[side].includes(squeezed(sample[side])))),
  );
  const warnings = finish(pair.check(alignment))
    .entries.filter(({ severity }) => severity === 'warning' || severity === 'error')
    .map((entry) => {
      const { code, message, bead } = toFinding(alignment, entry);
      return [
        file,
        code,
        inEnglish(message),
        ...LANGUAGES.map((side) => sideText(alignment, bead, side)),
      ].join('\t');
    });
  const { units, outline } = alignment.documents.en;
  return { units: units?.facts.length ?? outline.starts.length, samples: found.length, warnings };
}

/** A file in one language is held to its samples as the half of a pair that it could be. */
function refusedOutcome(folder: string, { file, samples }: Expected): Outcome | undefined {
  const container = containerOf(file);
  if (!container?.annotate || !container.readWhole) return undefined;
  const { lines } = container.readWhole(fs.readFileSync(path.join(folder, file)));
  const found = samples.filter(({ en }) => lines.some((line) => squeezed(line).includes(squeezed(en))));
  return { units: lines.length, samples: found.length, warnings: [] };
}

function savesUnchanged(file: string): boolean | undefined {
  const container = containerOf(file);
  if (!container?.save) return undefined;
  const { views } = new Context({}, LOCAL_DISK, () => undefined as never);
  const translation = Object.values(sidesOf(file))
    .map((side) => views.of(side))
    .find(({ isWritable }) => isWritable);
  const bytes = fs.readFileSync(file);
  return container.save(bytes, translation?.lines ?? [], new Date()).equals(bytes);
}

/** With DUIZHAO_WARNINGS naming a file, every warning is listed there, to be read and labelled. */
export function evaluateFormats(harness: Harness): void {
  const folder = path.resolve(harness.data.root, 'formats');
  const entries = JSON.parse(harness.data.text('formats/expected.json')) as Expected[];
  const rows: Record<string, Record<string, number>> = {};
  const totals = {
    entries: entries.length,
    'refused for their language': 0,
    'samples missed': 0,
    'changed by a save': 0,
  };
  const listed: string[] = [];
  for (const entry of entries) {
    let outcome: Outcome | undefined;
    try {
      outcome = outcomeOf(harness, folder, entry);
      totals['changed by a save'] += Number(savesUnchanged(path.join(folder, entry.file)) === false);
    } catch (error) {
      if (!(error instanceof NoJob)) throw error;
      totals['refused for their language']++;
      outcome = refusedOutcome(folder, entry);
    }
    if (!outcome) continue;
    const { units, samples, warnings } = outcome;
    totals['samples missed'] += entry.samples.length - samples;
    rows[entry.partner ?? entry.file] = {
      listed: entry.units,
      units,
      'samples missed': entry.samples.length - samples,
      warnings: warnings.length,
    };
    listed.push(...warnings);
  }
  harness.table('Files of real tools', 0, rows);
  harness.table('Formats', 0, { all: { ...totals, warnings: listed.length } });
  if (process.env.DUIZHAO_WARNINGS) fs.writeFileSync(process.env.DUIZHAO_WARNINGS, listed.join('\n') + '\n');
}
