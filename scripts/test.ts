// Runs every suite, and fails if any fails or cannot run.
import { build } from './build/bundles';
import { packageExtension } from './build/vsix';
import { runEditorSuite } from './editor/suite';
import { run } from './processes';

const isHosted = process.platform === 'linux' && !process.argv.includes('--electron');

const SUITES: Record<string, () => unknown> = {
  'unit, protocol, command and package tests': () => run('vitest', ['run', '--exclude', 'test/editor/**']),
  'grammar tests': () => run('vscode-tmgrammar-test', ['test/grammar/*.test.txt']),
  [`editor suite (${isHosted ? 'code-server' : 'desktop VS Code'})`]: () => runEditorSuite(isHosted),
  // It drives code-server with a mouse, and that runs on Linux alone.
  ...(process.platform === 'linux'
    ? { 'installed extension': () => run('vitest', ['run', 'test/editor']) }
    : {}),
};

await build();
await packageExtension();
const results: string[] = [];
for (const [name, suite] of Object.entries(SUITES)) {
  console.log(`\n=== ${name}`);
  try {
    await suite();
    results.push(`ok      ${name}`);
  } catch (error) {
    results.push(`FAILED  ${name}: ${(error as Error).message.trim()}`);
  }
}
if (process.platform !== 'linux')
  results.push('NOT RUN installed extension: it needs code-server, which runs on Linux only');
const failed = results.filter((result) => result.startsWith('FAILED')).length;
console.log(
  `\n${results.join('\n')}\n\nSuites: ${Object.keys(SUITES).length - failed} passed, ${failed} failed`,
);
process.exit(failed ? 1 : 0);
