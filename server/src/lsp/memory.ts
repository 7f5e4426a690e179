// V8 is tuned for throughput, but a server in an editor should be sparing with memory.
import v8 from 'node:v8';
import vm from 'node:vm';

let collect: (() => void) | undefined;

/** Left alone, V8 lets garbage grow to three times what is alive. Its own collections work in the background. */
export function collectSooner(): void {
  v8.setFlagsFromString('--heap-growing-percent=40');
}

/** For when the last pair has been closed. It holds the thread while it goes through all that is alive. */
export function collectGarbage(): void {
  if (!collect) {
    v8.setFlagsFromString('--expose-gc');
    collect = vm.runInNewContext('gc') as () => void;
  }
  // The second round compacts what the first has freed, and only then are pages given back.
  v8.setFlagsFromString('--compact-on-every-full-gc');
  collect();
  collect();
  v8.setFlagsFromString('--no-compact-on-every-full-gc');
}
