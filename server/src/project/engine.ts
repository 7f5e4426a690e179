// Puts an engine together from the files that ship.
import type { ParserModel } from '../align/phrases/parser';
import { Engine, type LoadedParts, type Models } from '../analysis/engine';
import type { Sides } from '../text/types';
import { Resources } from './resources';
import { loadSegmenter, type SegmenterChoice } from './segmenter';
import { openThread } from './thread';

export function loadParts(resources: Resources): LoadedParts {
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
  const resources = new Resources(dist);
  return new Engine({
    ...loadParts(resources),
    segmenter: loadSegmenter(dist, choice),
    openThread: () => openThread(resources),
  });
}
