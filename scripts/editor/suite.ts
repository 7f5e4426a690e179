// Runs the one editor suite, in code-server or in desktop VS Code.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { runTests } from '@vscode/test-electron';
import esbuild from 'esbuild';
import { NODE_BUNDLE } from '../build/bundles';
import { copyInto } from '../copy';
import { BUILD, ROOT, SAMPLES } from '../paths';
import { desktopLaunch } from './desktop';
import { openBrowser, startEditor } from './hostedEditor';

const ENTRY = path.join(BUILD, 'editor-suite.cjs');
const TIME_LIMIT = 600_000;
const WORKBENCH_CHATTER =
  /^(?:Ignoring fetching|Updating additional|Resolv\w+ connection|Creating a socket|\[)/;

async function inBrowser(): Promise<void> {
  const { browser, page } = await openBrowser();
  const editor = await startEditor({ forTests: true });
  try {
    const status = await new Promise<number>((resolve, reject) => {
      setTimeout(reject, TIME_LIMIT, new Error('the suite did not finish')).unref();
      // In a test run the workbench calls these two globals.
      Promise.all([
        page.exposeFunction('codeAutomationLog', (_type: string, args: unknown[]) => {
          if (!WORKBENCH_CHATTER.test(String(args[0]))) console.log(...args);
        }),
        page.exposeFunction('codeAutomationExit', resolve),
      ])
        .then(() => page.goto(editor.url({ extensionDevelopmentPath: ROOT, extensionTestsPath: ENTRY })))
        .catch(reject);
    });
    if (status !== 0) throw new Error('some tests failed');
  } finally {
    await browser.close();
    editor.stop();
  }
}

async function onDesktop(): Promise<void> {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'duizhao-'));
  const workspace = path.join(home, 'translations');
  copyInto(workspace, SAMPLES);
  try {
    await runTests(desktopLaunch({ extension: ROOT, tests: ENTRY, workspace, home }, process.platform));
  } finally {
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}

export async function runEditorSuite(isHosted: boolean): Promise<void> {
  await esbuild.build({
    ...NODE_BUNDLE,
    entryPoints: ['test/editor/run.ts'],
    outfile: ENTRY,
    external: ['vscode', 'mocha'],
    minifyWhitespace: false,
  });
  await (isHosted ? inBrowser() : onDesktop());
}
