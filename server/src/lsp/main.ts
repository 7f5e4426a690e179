import { inlineLess } from '../project/compiler';
import { LOCAL_DISK } from '../project/disk';
import { loadEngine } from '../project/engine';
import { collectSooner } from './memory';
import { serve } from './server';
import { connect } from './transport';

const DIST = __dirname;

collectSooner();
inlineLess();
serve({
  createConnection: connect,
  dist: DIST,
  disk: LOCAL_DISK,
  loadEngine: (segmenter) => loadEngine(DIST, segmenter),
});
