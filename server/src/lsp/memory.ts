// V8 collects garbage only when it runs short, so a server that sits idle would keep its peak for hours.
import v8 from 'node:v8';
import vm from 'node:vm';

const WORTH_COLLECTING = 16e6;

let collect: (() => void) | undefined;
let settled = 0;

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
  settled = process.memoryUsage.rss();
}

/** To be called when the translator has paused. */
export function collectIfGrown(): void {
  if (process.memoryUsage.rss() - settled > WORTH_COLLECTING) collectGarbage();
}
