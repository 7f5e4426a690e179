// What the review thread runs.
import { parentPort, workerData } from 'node:worker_threads';
import type { SharedFiles } from '../analysis/engine';
import type { Batch } from '../analysis/threads/messages';
import { reviewerOn } from '../analysis/threads/reviewer';
import { loadParts } from './engine';
import { Resources } from './resources';

const { dist, loaded } = workerData as SharedFiles;
const review = reviewerOn(loadParts(new Resources(dist, loaded)));
parentPort?.on('message', (batch: Batch) => parentPort?.postMessage(review(batch)));
