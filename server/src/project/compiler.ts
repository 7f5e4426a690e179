import v8 from 'node:v8';

/**
 * The checks are hundreds of small functions, none of them hot. Left alone, V8 spends a third of a first analysis on
 * compiling each into its callers. It holds for all threads.
 */
export function inlineLess(): void {
  v8.setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
}
