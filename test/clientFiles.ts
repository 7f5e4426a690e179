// Small files of the kinds that clients send, and a job made of them.
import { unzipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/node';
import { LivePair } from '../server/src/analysis/livePair';
import { Context } from '../server/src/cli/context';
import { findPair } from '../server/src/cli/findPairs';
import { containerOf } from '../server/src/documents/formats';
import { toTsv } from '../server/src/exchange/beadFormats';
import { LINUX } from '../server/src/project/pathRules';
import { finish } from '../server/src/text/work';
import { engine, resultOf } from './helpers';
import { memoryDisk } from './memoryDisk';

export { paragraph, run, table, wordFile } from '../scripts/wordFiles';

export const xliff1 = (body, languages = 'source-language="en" target-language="zh-CN"') =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2" xmlns:sdl="urn:sdl" xmlns:mq="urn:mq">\n<file original="a" datatype="plaintext" ${languages}><body>\n${body}\n</body></file></xliff>\n`;

export const transUnit = (id, source, target = undefined, attributes = '') =>
  `<trans-unit id="${id}"${attributes}><source>${source}</source>${target === undefined ? '' : `<target>${target}</target>`}</trans-unit>`;

export const xliff2 = (body, languages = 'srcLang="en" trgLang="zh-CN"') =>
  `<xliff xmlns="urn:oasis:names:tc:xliff:document:2.0" xmlns:slr="urn:slr" version="2.0" ${languages}>\n<file id="f">\n${body}\n</file></xliff>\n`;

export const catalogue = (body, { language = 'zh_CN', charset = 'UTF-8' } = {}) =>
  `msgid ""\nmsgstr ""\n"Project-Id-Version: tea 1\\n"\n"PO-Revision-Date: 2024-05-01 10:00+0800\\n"\n"Last-Translator: \\n"\n"Language-Team: \\n"\n"Language: ${language}\\n"\n"MIME-Version: 1.0\\n"\n"Content-Type: text/plain; charset=${charset}\\n"\n"Content-Transfer-Encoding: 8bit\\n"\n"Plural-Forms: nplurals=1; plural=0;\\n"\n\n${body}\n`;

export const memory = (body, source = 'en') =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<tmx version="1.4"><header srclang="${source}"/><body>\n${body}\n</body></tmx>\n`;

export const tu = (variants) =>
  `<tu>${Object.entries(variants)
    .map(([tag, text]) => `<tuv xml:lang="${tag}"><seg>${text}</seg></tuv>`)
    .join('')}</tu>`;

/** Each cue is its start and end in seconds, and its lines. */
export function subRip(cues) {
  const time = (seconds) => new Date(1000 * seconds).toISOString().slice(11, 23).replace('.', ',');
  return cues
    .map(([from, to, ...lines], at) => `${at + 1}\n${time(from)} --> ${time(to)}\n${lines.join('\n')}\n`)
    .join('\n');
}

export const partOf = (archive, name) => Buffer.from(unzipSync(archive)[name]).toString();

/** Each sheet is its rows. */
export const workbook = (...sheets) =>
  writeXlsxFile(
    sheets.map((data, at) => ({
      sheet: `S${at + 1}`,
      data: data.map((row) => row.map((value) => value || null)),
    })),
  ).toBuffer();

/** What the command makes of the first file, with the others beside it. */
export function jobOf(files, { isFinal = false, ...options } = {}) {
  const disk = memoryDisk(LINUX, '/job', files);
  const context = new Context(options, disk, () => engine);
  const { input, problems } = context.load(
    findPair(`/job/${Object.keys(files)[0]}`, undefined, context),
    'copied',
  );
  const pair = new LivePair(engine, input);
  const result = resultOf({
    engine,
    input,
    align: () => pair.align(),
    check: (alignment) => pair.check(alignment, { isFinal }),
  });
  const said = (severities) =>
    result.findings
      .filter(({ severity }) => severities.includes(severity))
      .map(({ unit, code, message }) => `${unit} ${code}: ${message}`);
  return {
    ...result,
    input,
    rows: toTsv(finish(pair.align())).split('\n').slice(0, -1),
    warnings: said(['warning', 'error']),
    notices: [...said(['information']), ...problems.map(({ message }) => message)],
  };
}

export function viewsOf(name, content) {
  const { views, source } = containerOf(name).readBoth(Buffer.from(content));
  return { en: views.en.lines, zh: views.zh.lines, ids: views.zh.facts.map(({ id }) => id), source };
}

/** The file after its translation has been given these lines. */
export const savedWith = (name, content, lines) =>
  containerOf(name).save(Buffer.from(content), lines, new Date('2025-03-01T08:30:00Z'));
