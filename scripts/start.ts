import { spawnSync } from 'node:child_process';
import path from 'node:path';
import which from 'which';
import { build } from './build/bundles';
import { packageExtension } from './build/vsix';
import { DIST, ROOT, SAMPLES } from './paths';
import { run } from './processes';

await build();
const { universal, native = universal } = await packageExtension();
const sample = ['tea-house.en', 'tea-house.zh'].map((name) => path.relative(ROOT, path.join(SAMPLES, name)));
const cli = path.join(DIST, 'cli.js');

console.log(`\n$ duizhao align ${sample.join(' ')}\n`);
run(process.execPath, [cli, 'align', ...sample]);
console.log(`\n$ duizhao check ${sample.join(' ')}\n`);
// The sample has planted faults, so the check's own status is 1.
if (spawnSync(process.execPath, [cli, 'check', ...sample], { cwd: ROOT, stdio: 'inherit' }).status !== 1)
  throw new Error('The check did not find the planted faults.');

console.log(`\nTo install the extension: code --install-extension ${path.basename(native)}`);
const code = which.sync('code', { nothrow: true });
try {
  if (code)
    run(code, [
      '--new-window',
      `--extensionDevelopmentPath=${ROOT}`,
      SAMPLES,
      ...sample.map((file) => path.join(ROOT, file)),
    ]);
} catch (error) {
  console.log(`VS Code did not open: ${(error as Error).message}`);
}
