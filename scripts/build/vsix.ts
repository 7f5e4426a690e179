import fs from 'node:fs';
import path from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { VERSION } from '../../server/src/project/version';
import { BUILD, DIST, ROOT } from '../paths';

export const LARGEST_PACKAGE = 34 * 1e6;

async function writeVsix(name: string, options: { target?: string; ignoreFile?: string }): Promise<string> {
  const packagePath = path.join(ROOT, name);
  const log = console.log;
  // vsce lists every file, which buries what `npm start` is there to show.
  console.log = (): void => undefined;
  try {
    // The project has no public address yet, so the README's links stay relative.
    await createVSIX({
      cwd: ROOT,
      packagePath,
      dependencies: false,
      allowMissingRepository: true,
      rewriteRelativeLinks: false,
      ...options,
    });
  } finally {
    console.log = log;
  }
  const { size } = fs.statSync(packagePath);
  if (size > LARGEST_PACKAGE)
    throw new Error(`${name} has ${size} bytes, over the limit of ${LARGEST_PACKAGE}`);
  console.log(`Wrote ${name} (${(size / 1e6).toFixed(1)} MB)`);
  return packagePath;
}

/** One package for every platform, and one with nodejieba for this platform if that was compiled. */
export async function packageExtension(): Promise<{ universal: string; native?: string }> {
  const ignoreFile = path.join(BUILD, 'universal.vscodeignore');
  // A later pattern cannot undo a "!" one in vsce, so dist is listed entry by entry.
  const entries = fs
    .readdirSync(DIST, { withFileTypes: true })
    .filter(({ name }) => name !== 'nodejieba')
    .map((entry) => `!dist/${entry.name}${entry.isDirectory() ? '/**' : ''}`);
  fs.writeFileSync(
    ignoreFile,
    fs.readFileSync(path.join(ROOT, '.vscodeignore'), 'utf8').replace('!dist/**', entries.join('\n')),
  );
  const universal = await writeVsix(`duizhao-${VERSION}.vsix`, { ignoreFile });
  if (!fs.existsSync(path.join(DIST, 'nodejieba'))) return { universal };
  const target = `${process.platform}-${process.arch === 'arm' ? 'armhf' : process.arch}`;
  return { universal, native: await writeVsix(`duizhao-${target}-${VERSION}.vsix`, { target }) };
}
