import { inlineLess } from '../project/compiler';
import { LOCAL_DISK } from '../project/disk';
import { loadEngine } from '../project/engine';
import { collectSooner } from './memory';
import { serve } from './server';
import { openConnection } from './transport';

const DIST = __dirname;

collectSooner();
inlineLess();
serve({
  createConnection: openConnection,
  dist: DIST,
  disk: LOCAL_DISK,
  loadEngine: (segmenter) => loadEngine(DIST, segmenter),
});
