// V8 cannot tell that the last pair has been closed, and would be slow to give its memory back.
import v8 from 'node:v8';
import vm from 'node:vm';

let collect: (() => void) | undefined;

/** It holds the thread for as long as it takes to go through all that is alive, so never while a pair is open. */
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
