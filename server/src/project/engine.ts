// Puts an engine together from the files that ship.
import { Engine, type EngineParts } from '../analysis/engine';
import { Resources } from './resources';
import { loadSegmenter, type SegmenterChoice } from './segmenter';

export function loadParts(resources: Resources): Omit<EngineParts, 'segmenter'> {
  return {
    resources,
    models: {
      punctuation: resources.model('punctuation'),
      sentences: resources.model('sentences'),
      words: resources.model('words'),
      checks: resources.model('checks'),
    },
    lexicon: resources.lexicon(),
    kernel: resources.kernel(),
    parsers: () => resources.model('parsers'),
  };
}

export function loadEngine(dist: string, choice: SegmenterChoice): Engine {
  return new Engine({ ...loadParts(new Resources(dist)), segmenter: loadSegmenter(dist, choice) });
}
