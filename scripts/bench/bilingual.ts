// A large XLIFF against the same text as two plain files, by `duizhao check`.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { escapeMarkup } from '../../server/src/documents/xml';
import { bySide, LANGUAGES } from '../../server/src/text/types';
import type { TextPair } from '../data/sets';
import { DIST } from '../paths';
import type { Figures } from './editing';

/** Loaded before the command, to tell its peak of memory on a fourth channel. */
const PEAK = "process.on('exit', () => require('fs').writeSync(3, String(process.resourceUsage().maxRSS)));";

function check(files: readonly string[], probe: string): Figures {
  const started = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ['--require', probe, path.join(DIST, 'cli.js'), 'check', ...files, '--format', 'json'],
    { stdio: ['ignore', 'ignore', 'inherit', 'pipe'] },
  );
  if (status !== 0 && status !== 1) throw new Error(`duizhao check ended with status ${status}`);
  return {
    'duizhao check, s': (performance.now() - started) / 1000,
    'peak memory, MB': (1024 * Number(output[3])) / 1e6,
  };
}

export function benchBilingual(pairs: readonly TextPair[], folder: string): Map<string, Figures> {
  const [probe, bilingual] = ['peak.cjs', 'job.xlf'].map((name) => path.join(folder, name));
  const plain = bySide((language) => path.join(folder, `job.${language}`));
  fs.writeFileSync(probe, PEAK);
  for (const language of LANGUAGES)
    fs.writeFileSync(plain[language], pairs.map((pair) => `${pair[language]}\n`).join(''));
  const units = pairs.map(
    ({ en, zh }, at) =>
      `  <trans-unit id="${at + 1}">\n    <source>${escapeMarkup(en)}</source>\n    <target state="translated">${escapeMarkup(zh)}</target>\n  </trans-unit>\n`,
  );
  const file = '<file original="job" datatype="plaintext" source-language="en" target-language="zh-CN">';
  fs.writeFileSync(
    bilingual,
    `<xliff version="1.2">${file}<body>\n${units.join('')}</body></file></xliff>\n`,
  );
  const [asText, asUnits] = [check([plain.en, plain.zh], probe), check([bilingual], probe)];
  const ratios = Object.keys(asText).map((name): [string, number] => [
    name,
    (100 * asUnits[name]) / asText[name],
  ]);
  return new Map([
    [`plain, ${pairs.length} lines`, asText],
    ['XLIFF', asUnits],
    ['XLIFF, % of plain', Object.fromEntries(ratios)],
  ]);
}
