import type { SpawnSyncOptions } from 'node:child_process';
import spawn from 'cross-spawn';
import { ROOT } from './paths';

/** Runs a program to its end, on any platform. Throws if it fails. */
export function run(command: string, args: readonly string[], options: SpawnSyncOptions = {}): string {
  const { status, error, stdout, stderr } = spawn.sync(command, [...args], {
    cwd: ROOT,
    stdio: 'inherit',
    maxBuffer: 1 << 28,
    ...options,
  });
  if (status !== 0)
    throw new Error(
      `${[command, ...args].join(' ')} failed: ${error?.message ?? `exit status ${status}`}\n${(stderr as Buffer | null)?.toString() ?? ''}`,
    );
  return (stdout as Buffer | null)?.toString() ?? '';
}

export function capture(command: string, args: readonly string[], options: SpawnSyncOptions = {}): string {
  return run(command, args, { stdio: 'pipe', ...options });
}
