import { createConnection } from 'vscode-languageserver/node';
import { LOCAL_DISK } from '../project/disk';
import { loadEngine } from '../project/engine';
import { serve } from './server';

const DIST = __dirname;

serve({
  createConnection,
  dist: DIST,
  disk: LOCAL_DISK,
  loadEngine: (segmenter) => loadEngine(DIST, segmenter),
});
