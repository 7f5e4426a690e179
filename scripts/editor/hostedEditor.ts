// A real VS Code on loopback with a fresh profile, and a headless browser to drive it.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromium, type Browser, type Page } from 'playwright-core';
import { copyInto } from '../copy';
import { SAMPLES } from '../paths';
import { capture } from '../processes';
import { findBrowser, installEditor } from './install';

const QUIET_SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'workbench.startupEditor': 'none',
  'workbench.enableExperiments': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'files.autoSave': 'off',
};

export interface EditorOptions {
  readonly vsix?: string;
  readonly settings?: Record<string, unknown>;
  /** The display language, such as `zh-cn`. Only extensions follow it: the workbench's own words stay English. */
  readonly locale?: string;
  /** Lets the workbench run an extension's test suite. */
  readonly forTests?: boolean;
  /** Without one, anything on this machine that finds the port can use the editor. */
  readonly password?: string;
}

export interface HostedEditor {
  /** A scratch folder that holds a copy of the samples. */
  readonly workspace: string;
  /** The address that opens the workspace. Each entry of `payload` names a file or folder. */
  url(payload?: Record<string, string>): string;
  stop(): void;
}

/** The editor takes a language only if it has a pack for it, and those are not on npm. An empty one will do. */
function useLanguage(userData: string, locale: string): void {
  const strings = path.join(userData, 'main.i18n.json');
  const extensions = [{ extensionIdentifier: { id: 'duizhao.empty-language-pack' }, version: '1.0.0' }];
  const files = {
    'main.i18n.json': { contents: {} },
    'languagepacks.json': { [locale]: { hash: 'empty', extensions, translations: { vscode: strings } } },
    'User/argv.json': { locale },
  };
  for (const [name, content] of Object.entries(files))
    fs.writeFileSync(path.join(userData, name), JSON.stringify(content));
}

export async function startEditor({
  vsix,
  settings,
  locale,
  forTests,
  password,
}: EditorOptions): Promise<HostedEditor> {
  const { node, app } = installEditor();
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'duizhao-editor-'));
  const workspace = path.join(home, 'translations');
  copyInto(workspace, SAMPLES);
  fs.mkdirSync(path.join(home, 'data', 'User'), { recursive: true });
  fs.writeFileSync(
    path.join(home, 'data', 'User', 'settings.json'),
    JSON.stringify({ ...QUIET_SETTINGS, ...settings }),
  );
  const profile = [
    app,
    '--config',
    path.join(home, 'config.yaml'),
    '--user-data-dir',
    path.join(home, 'data'),
    '--extensions-dir',
    path.join(home, 'extensions'),
  ];
  const env = {
    ...process.env,
    HOME: home,
    XDG_DATA_HOME: home,
    XDG_CONFIG_HOME: home,
    EXTENSIONS_GALLERY: '{}',
    PASSWORD: password,
  };
  if (vsix) capture(node, [...profile, '--install-extension', vsix], { env });
  if (locale) useLanguage(path.join(home, 'data'), locale);
  const flags = [
    '--auth',
    password ? 'password' : 'none',
    '--bind-addr',
    '127.0.0.1:0',
    '--disable-workspace-trust',
    '--disable-proxy',
    '--disable-telemetry',
    '--disable-update-check',
  ];
  const server = spawn(
    node,
    [...profile, ...flags, ...(forTests ? ['--vscode-option', 'enable-smoke-test-driver'] : [])],
    { env, detached: true },
  );
  const stop = (): void => {
    process.off('exit', stop);
    // The whole group: the extension host and the language server are its children.
    if (server.pid && server.exitCode === null) process.kill(-server.pid, 'SIGKILL');
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  process.on('exit', stop);
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.once(signal, () => process.exit(1));
  let log = '';
  const host = await new Promise<string>((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr])
      stream.on('data', (data: Buffer) => {
        const address = /listening on http:\/\/(127\.0\.0\.1:\d+)/.exec((log += data.toString()))?.[1];
        if (address) resolve(address);
      });
    server.on('exit', () => {
      reject(new Error(`code-server did not start:\n${log}`));
    });
  });
  const url = (payload: Record<string, string> = {}): string => {
    const entries = Object.entries(payload).map(([key, file]) => [
      key,
      `vscode-remote://${host}${encodeURI(file)}`,
    ]);
    return `http://${host}/?${new URLSearchParams({ folder: workspace, payload: JSON.stringify(entries) }).toString()}`;
  };
  return { workspace, url, stop };
}

export async function openBrowser(
  viewport = { width: 1280, height: 720 },
): Promise<{ browser: Browser; page: Page }> {
  const browser = await chromium.launch({
    executablePath: findBrowser(),
    args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  return { browser, page: await browser.newPage({ viewport, locale: 'en-US' }) };
}
