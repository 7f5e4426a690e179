import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/paths';
import { folderWith } from '../helpers';

const lint = (files) =>
  spawnSync(process.execPath, ['--import', 'tsx', 'scripts/importCircles.ts', folderWith(files)], {
    cwd: ROOT,
    encoding: 'utf8',
  });

test('the lint fails on a circle of imports, even one closed by a type, and passes a diamond', () => {
  const diamond = { 'a.ts': "import './b';\nimport './c';", 'b.ts': "import './c';", 'c.ts': '' };
  expect(lint(diamond).status).toBe(0);
  const { status, stderr } = lint({ ...diamond, 'c.ts': "import type { A } from './a';" });
  expect(status).toBe(1);
  expect(stderr).toMatch(/a\.ts → .*b\.ts → .*c\.ts → .*a\.ts/);
});
