import fs from 'node:fs';
import path from 'node:path';
import esbuild, { type BuildOptions } from 'esbuild';
import { DIST, ROOT } from '../paths';
import { writeLicences } from './licences';
import { writeTablesIntoManifest } from './manifest';
import { buildResources } from './resources';
import { sharedShapes } from './spreads';

export const NODE_BUNDLE: BuildOptions = {
  absWorkingDir: ROOT,
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  // Some packages' CommonJS builds are UMD, whose inner requires a bundler cannot follow.
  mainFields: ['module', 'main'],
  external: ['vscode'],
  logLevel: 'warning',
  legalComments: 'none',
  minifyWhitespace: true,
};

const IN_BROWSER: BuildOptions = { platform: 'browser', format: 'iife', target: 'es2022' };

/**
 * esbuild leaves Chinese in regular expressions as it is. With one such character, Node decodes all the source more
 * slowly and holds it at two bytes a character.
 */
function escapeAllButAscii(file: string): void {
  const escape = (found: string): string => {
    const code = found.charCodeAt(found.length - 1);
    return code < 0x80 ? found : `\\u${code.toString(16).padStart(4, '0')}`;
  };
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(/\\[^]|[\u0080-\uffff]/g, escape));
}

/** Writes all of `dist/`. */
export async function build(): Promise<void> {
  writeTablesIntoManifest();
  await buildResources();
  const bundle = (entry: string, name: string, options: BuildOptions = {}): Promise<esbuild.BuildResult> =>
    esbuild.build({
      ...NODE_BUNDLE,
      entryPoints: [entry],
      outfile: path.join(DIST, name),
      metafile: true,
      ...options,
    });
  const results = await Promise.all([
    bundle('client/src/extension.ts', 'extension.cjs'),
    bundle('server/src/entry.ts', 'engine.js', { plugins: [sharedShapes] }),
    bundle('client/src/view/main.ts', 'view.js', IN_BROWSER),
    bundle('client/src/view/matches.ts', 'matches.js', IN_BROWSER),
  ]);
  escapeAllButAscii(path.join(DIST, 'engine.js'));
  fs.writeFileSync(path.join(DIST, 'server.js'), "require('./engine.js').runServer();\n");
  fs.writeFileSync(path.join(DIST, 'worker.js'), "require('./engine.js').runWorker();\n");
  fs.writeFileSync(path.join(DIST, 'indexer.js'), "require('./engine.js').runIndexer();\n");
  fs.writeFileSync(path.join(DIST, 'cli.js'), "#!/usr/bin/env node\nrequire('./engine.js').runCommand();\n", {
    mode: 0o755,
  });
  for (const style of ['view.css', 'matches.css'])
    fs.copyFileSync(path.join(ROOT, 'media', style), path.join(DIST, style));
  writeLicences(results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {})));
}
