// How the editor suite is started in desktop VS Code.
import path from 'node:path';
import type { runTests } from '@vscode/test-electron';

/** The oldest that the manifest allows. The launcher cannot start 1.131 or later on macOS. */
const DESKTOP_VERSION = '1.91.1';

export interface DesktopPaths {
  readonly extension: string;
  readonly tests: string;
  readonly workspace: string;
  /** A scratch folder for the editor's own data. */
  readonly home: string;
}

export function desktopLaunch(
  { extension, tests, workspace, home }: DesktopPaths,
  platform: NodeJS.Platform,
): Parameters<typeof runTests>[0] {
  const isWindows = platform === 'win32';
  // On Windows the launcher hands its arguments to a shell as they are, and a user's name may have a space.
  const quoted = (file: string): string => (isWindows ? `"${file}"` : file);
  const inHome = (name: string): string => quoted((isWindows ? path.win32 : path.posix).join(home, name));
  return {
    version: DESKTOP_VERSION,
    extensionDevelopmentPath: quoted(extension),
    extensionTestsPath: quoted(tests),
    launchArgs: [
      quoted(workspace),
      '--disable-extensions',
      '--disable-workspace-trust',
      // Without these two, the launcher adds its own, unquoted.
      `--user-data-dir=${inHome('data')}`,
      `--extensions-dir=${inHome('extensions')}`,
    ],
  };
}
