// The built command, from its start to its end.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { DIST } from '../paths';

interface Run {
  readonly dist?: string;
  readonly nodeFlags?: readonly string[];
}

/** `told` is what it wrote to a fourth channel. */
export function timeCommand(
  args: readonly string[],
  { dist = DIST, nodeFlags = [] }: Run = {},
): { milliseconds: number; told: string } {
  const started = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    [...nodeFlags, path.join(dist, 'cli.js'), ...args, '--format', 'json'],
    { stdio: ['ignore', 'ignore', 'inherit', 'pipe'] },
  );
  if (status !== 0 && status !== 1) throw new Error(`duizhao ${args[0]} ended with status ${status}`);
  return { milliseconds: performance.now() - started, told: String(output[3]) };
}
