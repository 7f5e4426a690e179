// Fails if any files import each other in a circle. Imports of types count too, which ESLint's rules pass over.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

function importsOf(file: string): string[] {
  return ts
    .preProcessFile(fs.readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => path.join(path.dirname(file), `${fileName}.ts`))
    .filter((imported) => fs.existsSync(imported));
}

const cleared = new Set<string>();

function visit(file: string, trail: readonly string[]): void {
  if (trail.includes(file)) {
    console.error(`Import circle: ${[...trail.slice(trail.indexOf(file)), file].join(' → ')}`);
    process.exitCode = 1;
  } else if (!cleared.has(file)) {
    for (const imported of importsOf(file)) visit(imported, [...trail, file]);
    cleared.add(file);
  }
}

for (const folder of process.argv.slice(2))
  for (const name of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }))
    if (name.endsWith('.ts')) visit(path.join(folder, name), []);
