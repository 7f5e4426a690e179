// Installs code-server, which is VS Code served to a browser, and the Node that it needs, from npm alone.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import which from 'which';
import { capture, run } from '../processes';

const VERSIONS = { codeServer: '4.139.1', node: '24.24.0' };

export interface InstalledEditor {
  readonly node: string;
  readonly app: string;
}

function unpack(spec: string, folder: string): void {
  fs.mkdirSync(folder, { recursive: true });
  const archive = capture('npm', ['pack', '--silent', spec], { cwd: folder }).trim();
  run('tar', ['xzf', archive, '--strip-components=1'], { cwd: folder });
  fs.rmSync(path.join(folder, archive));
}

/** It takes 800 MB, so it is kept in the user's cache and shared between checkouts. */
export function installEditor(): InstalledEditor {
  if (process.platform !== 'linux')
    throw new Error(
      'The browser-hosted editor runs on Linux only. Elsewhere, `npm start` opens the sample in your own VS Code.',
    );
  const cache = process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache');
  const folder = path.join(cache, 'duizhao', `code-server-${VERSIONS.codeServer}-node-${VERSIONS.node}`);
  const [node, app, stamp] = ['node', 'app', 'installed'].map((name) => path.join(folder, name));
  if (!fs.existsSync(stamp)) {
    console.log(`Installing code-server into ${folder}…`);
    fs.rmSync(folder, { recursive: true, force: true });
    unpack(`node-linux-${process.arch}@${VERSIONS.node}`, node);
    unpack(`code-server@${VERSIONS.codeServer}`, app);
    // The npm that runs this script passes its own project's settings down.
    const env = Object.fromEntries(
      Object.entries(process.env).filter(
        ([name]) => !/^npm_config_(?:local_prefix|prefix|ignore_scripts)$/i.test(name),
      ),
    );
    const workbench = path.join(app, 'lib', 'vscode');
    const flags = ['--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
    run('npm', ['ci', ...flags], { cwd: app, env });
    // Not `ci`: the workbench's shrinkwrap file is incomplete.
    run('npm', ['install', ...flags], { cwd: workbench, env });
    try {
      capture('npm', ['rebuild', '@vscode/spdlog', '@vscode/native-watchdog'], {
        cwd: workbench,
        env: { ...env, npm_config_nodedir: node, JOBS: 'max' },
      });
    } catch {
      console.log('With no C++ compiler, code-server runs without its log files and its watchdog.');
    }
    fs.writeFileSync(stamp, '');
  }
  return { node: path.join(node, 'bin', 'node'), app };
}

/** The path of Chromium or Chrome. As root on Debian it is installed if need be. */
export function findBrowser(): string {
  const find = (): string | undefined =>
    process.env.CHROMIUM ??
    ['chromium', 'chromium-browser', 'google-chrome']
      .map((name) => which.sync(name, { nothrow: true }))
      .find((found) => found !== null);
  if (!find() && process.getuid?.() === 0 && which.sync('apt-get', { nothrow: true })) {
    console.log('Installing Chromium and Chinese fonts…');
    capture('apt-get', ['update']);
    capture('apt-get', ['install', '--yes', 'chromium', 'fonts-noto-cjk'], {
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    });
  }
  const browser = find();
  if (!browser)
    throw new Error(
      'The editor tests need Chromium. Install it (apt-get install chromium fonts-noto-cjk), or set CHROMIUM to its path.',
    );
  return browser;
}
