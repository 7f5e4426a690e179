// In Node 20, an object that starts with a spread and then gains a key gets a hidden class of its own: it takes ten times
// as long to make, and slows all code that reads it. An empty spread before the first avoids that, and changes nothing.
import fs from 'node:fs';
import type { Plugin } from 'esbuild';
import ts from 'typescript';
import { inserting, replaced, type Replacement } from '../../server/src/documents/replacements';

export function withEmptySpreads(source: string): string {
  const file = ts.createSourceFile('source.ts', source, ts.ScriptTarget.Latest, true);
  const edits: Replacement[] = [];
  const visit = (node: ts.Node): void => {
    const properties = ts.isObjectLiteralExpression(node) ? node.properties : [];
    // A pattern that is assigned to has its spread last, so it is never changed.
    if (properties.length > 1 && ts.isSpreadAssignment(properties[0]))
      edits.push(inserting(properties[0].getStart(), '...null, '));
    ts.forEachChild(node, visit);
  };
  visit(file);
  return replaced(source, edits);
}

export const sharedShapes: Plugin = {
  name: 'shared-shapes',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const source = fs.readFileSync(path, 'utf8');
      return { contents: source.includes('...') ? withEmptySpreads(source) : source, loader: 'ts' };
    });
  },
};
