// Puts an engine together from the files that ship.
import os from 'node:os';
import { Engine, type LoadedParts } from '../analysis/engine';
import { Resources } from './resources';
import { loadSegmenter, type SegmenterChoice } from './segmenter';
import { openThread } from './thread';

export function loadParts(resources: Resources): LoadedParts {
  return {
    resources,
    models: {
      punctuation: resources.model('punctuation'),
      sentences: resources.model('sentences'),
      words: resources.model('words'),
      checks: resources.model('checks'),
      facts: resources.model('facts'),
    },
    lexicon: resources.lexicon(),
    kernel: resources.kernel(),
    parsers: () => resources.model('parsers'),
  };
}

export function loadEngine(dist: string, choice: SegmenterChoice): Engine {
  // First, since nodejieba reads its dictionary in the background.
  const segmenter = loadSegmenter(dist, choice);
  const resources = new Resources(dist);
  return new Engine({
    ...loadParts(resources),
    segmenter,
    openThread: os.availableParallelism() > 1 ? () => openThread(resources) : undefined,
  });
}
