// A large XLIFF against the same text as two plain files, by `duizhao check`.
import fs from 'node:fs';
import path from 'node:path';
import { escapeMarkup } from '../../server/src/documents/xml';
import { bySide, LANGUAGES } from '../../server/src/text/types';
import type { TextPair } from '../data/sets';
import { timeCommand } from './command';
import type { Figures } from './editing';

/** Loaded before the command, to tell its peak of memory on a fourth channel. */
const PEAK = "process.on('exit', () => require('fs').writeSync(3, String(process.resourceUsage().maxRSS)));";

function check(files: readonly string[], probe: string): Figures {
  const { milliseconds, told } = timeCommand(['check', ...files], { nodeFlags: ['--require', probe] });
  return { 'duizhao check, s': milliseconds / 1000, 'peak memory, MB': (1024 * Number(told)) / 1e6 };
}

export function xliffOf(pairs: readonly TextPair[]): string {
  const units = pairs.map(
    ({ en, zh }, at) =>
      `  <trans-unit id="${at + 1}">\n    <source>${escapeMarkup(en)}</source>\n    <target state="translated">${escapeMarkup(zh)}</target>\n  </trans-unit>\n`,
  );
  const file = '<file original="job" datatype="plaintext" source-language="en" target-language="zh-CN">';
  return `<xliff version="1.2">${file}<body>\n${units.join('')}</body></file></xliff>\n`;
}

export function benchBilingual(pairs: readonly TextPair[], folder: string): Map<string, Figures> {
  const [probe, bilingual] = ['peak.cjs', 'job.xlf'].map((name) => path.join(folder, name));
  const plain = bySide((language) => path.join(folder, `job.${language}`));
  fs.writeFileSync(probe, PEAK);
  for (const language of LANGUAGES)
    fs.writeFileSync(plain[language], pairs.map((pair) => `${pair[language]}\n`).join(''));
  fs.writeFileSync(bilingual, xliffOf(pairs));
  return new Map([
    ['plain', check([plain.en, plain.zh], probe)],
    ['XLIFF', check([bilingual], probe)],
  ]);
}
