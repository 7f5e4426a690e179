import fs from 'node:fs';
import path from 'node:path';

/** Copies files of one folder, by default all, into another. `fs.cpSync` fails on Chinese paths in some releases of Node. */
export function copyInto(
  folder: string,
  from: string,
  files: readonly string[] = fs.readdirSync(from),
): void {
  fs.mkdirSync(folder, { recursive: true });
  for (const file of files) fs.copyFileSync(path.join(from, file), path.join(folder, file));
}
