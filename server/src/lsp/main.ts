import { createConnection } from 'vscode-languageserver/node';
import { LOCAL_DISK } from '../project/disk';
import { loadEngine } from '../project/engine';
import { collectSooner } from './memory';
import { serve } from './server';

const DIST = __dirname;

collectSooner();
serve({
  createConnection,
  dist: DIST,
  disk: LOCAL_DISK,
  loadEngine: (segmenter) => loadEngine(DIST, segmenter),
});
