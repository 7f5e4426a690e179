// Puts an engine together from the files that ship.
import type { ParserModel } from '../align/phrases/parser';
import { Engine, type EngineParts, type Models } from '../analysis/engine';
import type { Sides } from '../text/types';
import { Resources } from './resources';
import { loadSegmenter, type SegmenterChoice } from './segmenter';

export function loadParts(resources: Resources): Omit<EngineParts, 'segmenter'> {
  const models = Object.fromEntries(
    ['punctuation', 'sentences', 'words', 'checks'].map((name) => [name, resources.read(name)]),
  ) as unknown as Models;
  return {
    resources,
    models,
    lexicon: resources.lexicon(),
    kernel: resources.kernel(),
    parsers: () => resources.read('parsers') as Sides<ParserModel>,
  };
}

export function loadEngine(dist: string, choice: SegmenterChoice): Engine {
  return new Engine({ ...loadParts(new Resources(dist)), segmenter: loadSegmenter(dist, choice) });
}
