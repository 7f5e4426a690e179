import fs from 'node:fs';
import path from 'node:path';

/** Copies entries of one folder, by default all, into another. `fs.cpSync` fails on Chinese paths in some releases of Node. */
export function copyInto(
  folder: string,
  from: string,
  files: readonly string[] = fs.readdirSync(from),
): void {
  fs.mkdirSync(folder, { recursive: true });
  for (const file of files) {
    const [source, copy] = [path.join(from, file), path.join(folder, file)];
    if (fs.statSync(source).isDirectory()) copyInto(copy, source);
    else fs.copyFileSync(source, copy);
  }
}
