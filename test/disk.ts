import fs from 'node:fs';
import path from 'node:path';

/** The text of each file in a folder, hidden ones too, so that a comparison sees any litter. */
export function contentsOf(folder) {
  const files = fs.readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return Object.fromEntries(
    files.map(({ name }) => [name, fs.readFileSync(path.join(folder, name), 'utf8')]),
  );
}
