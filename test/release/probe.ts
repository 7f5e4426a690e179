// What a program could rely on in a build, as a list of facts: its manifest, its flags, and the shapes of what it writes
// and sends. The calls are those that the first release knew.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { BareClient, uriOf } from '../../scripts/bench/client';

export const PAIR = {
  'a.en':
    'Lin Mei opened the tea house.\nLin Mei sold 30 cups of tea.\nIn the evening, Lin Mei closed the tea house.\n',
  'a.zh': '林梅开了茶馆。\n林梅卖了50杯茶。\n晚上，林梅关了茶馆。\n',
};

/** One fact for each leaf: its path and its type. */
function shapeOf(value, at) {
  if (Array.isArray(value)) return value.flatMap((item) => shapeOf(item, `${at}[]`));
  if (value === null || typeof value !== 'object') return [`${at}: ${value === null ? null : typeof value}`];
  return Object.entries(value).flatMap(([key, inner]) =>
    shapeOf(inner, `${at}.${key.startsWith('file:') ? 'URI' : key}`),
  );
}

function manifestFacts(root) {
  const { contributes, bin } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  const settings = [contributes.configuration].flat().flatMap(({ properties }) => Object.entries(properties));
  return [
    `bin ${JSON.stringify(bin)}`,
    ...settings.flatMap(([name, setting]) => [
      ...[setting.type].flat().map((type) => `setting ${name} takes ${type}`),
      `setting ${name} defaults to ${JSON.stringify(setting.default)}`,
      ...(setting.enum ?? []).map((value) => `setting ${name} may be ${value}`),
      ...Object.entries(setting.properties ?? {}).flatMap(([key, { enum: values }]) =>
        values.map((value) => `setting ${name}.${key} may be ${value}`),
      ),
    ]),
    ...contributes.commands.map(({ command }) => `command ${command}`),
    ...contributes.keybindings.map(({ command, key, mac }) => `keys ${key} and ${mac} run ${command}`),
    ...contributes.colors.map(({ id }) => `colour ${id}`),
    ...contributes.languages.flatMap(({ id, extensions }) => extensions.map((each) => `${each} is ${id}`)),
  ];
}

function flagFacts(run) {
  return ['', 'align', 'check', 'import', 'terms', 'lexicon refine'].flatMap((command) =>
    run(`${command} --help`.trim())
      .stdout.split(/\n {2}(?=-)/)
      .slice(1)
      .flatMap((entry) => {
        const flag = /--[\w-]+(?: <)?/.exec(entry)[0].replace(' <', ' VALUE');
        const choices = /choices:([^]*?)(?:\)|default)/.exec(entry)?.[1].match(/[\w-]+/g) ?? [];
        return ['', ...choices].map((choice) => `duizhao ${command} takes ${flag} ${choice}`.trim());
      }),
  );
}

function outputFacts(run, folder) {
  const facts = [];
  const told = (call, read) => {
    const { stdout, status } = run(call);
    facts.push(`${call} exits with ${status}`, ...read(stdout).map((fact) => `${call} gives ${fact}`));
  };
  const lines = (text) => text.split('\n').filter(Boolean);
  const json = (text) => shapeOf(JSON.parse(text), '');
  // Links and scores may be corrected, so only their form counts.
  const forms = (text) => lines(text).map((line) => line.replace(/\d+/g, '0').replace(/(0-0 )+/, ''));
  const markup = (text) => text.match(/<[a-z]+|\s[a-z:-]+(?==")/g).map((name) => name.trim());
  const options = 'a.en a.zh --segmenter wasm';
  told(`align ${options} --format json`, json);
  told(`align ${options} --lines --format beads`, lines);
  told(`align ${options} --paired --format pharaoh`, forms);
  told(`align ${options} --format tsv`, forms);
  told(`align ${options} --format html`, (text) => text.match(/^<!doctype html>/i));
  told(`align ${options} --format tmx`, (text) => {
    fs.writeFileSync(path.join(folder, 'a.tmx'), text);
    return markup(text);
  });
  told(`check ${options} --format json`, json);
  told(`check ${options}`, (text) => text.match(/^a\.\w+:\d+:\d+: \w+ \[number\]/gm));
  told('check missing.en missing.zh', lines);
  told(`terms ${options}`, lines);
  told('import a.tmx --out b', () =>
    ['b.en', 'b.zh'].flatMap((name) => lines(fs.readFileSync(path.join(folder, name), 'utf8'))),
  );
  return facts;
}

async function protocolFacts(client, folder) {
  const facts = [];
  const [en, zh] = Object.keys(PAIR).map((name) => path.join(folder, name));
  const uri = uriOf(en);
  const range = (line, character, end = character) => ({
    start: { line, character },
    end: { line, character: end },
  });
  const [word, position] = [{ uri, range: range(0, 9) }, range(0, 9).start];
  const ask = async (method, params, name = method) => {
    const result = await client.connection.sendRequest(method, params);
    facts.push(`${name} is answered`, ...shapeOf(result, name));
    return result;
  };
  const run = (name, args) =>
    ask('workspace/executeCommand', { command: `duizhao.server.${name}`, arguments: args }, name);

  await client.ready;
  client.open(en, PAIR['a.en']);
  client.open(zh, PAIR['a.zh']);
  const wrong = (await Promise.all([en, zh].map((file) => client.diagnostics(file)))).map((found) =>
    found.filter(({ code }) => code === 'number'),
  );
  await client.connection.sendNotification('duizhao/cursor', word);
  const textDocument = { uri };
  await ask('textDocument/hover', { textDocument, position });
  await ask('textDocument/definition', { textDocument, position });
  await ask('textDocument/references', {
    textDocument,
    position: range(0, 20).start,
    context: { includeDeclaration: true },
  });
  await ask('textDocument/selectionRange', { textDocument, positions: [position] }, 'selection');
  for (const method of ['pair', 'terms', 'view']) await ask(`duizhao/${method}`, { uri });
  await ask('duizhao/parallel', { uri, position, step: 1 });
  await ask('duizhao/place', word);
  await ask('duizhao/drawing', { uri, bead: 0 });
  await ask('duizhao/bead', { uri, position });
  await ask('duizhao/locate', { uri, bead: 1, language: 'zh', offset: 2 });
  const memory = uriOf(path.join(folder, 'c.tmx'));
  await ask('duizhao/export', { uri, format: 'tmx', target: memory });
  await ask('duizhao/import', { uri: memory, stem: uriOf(path.join(folder, 'd')), overwrite: false });

  const side = wrong.findIndex((found) => found.length > 0);
  const actions = await ask('textDocument/codeAction', {
    textDocument: { uri: uriOf([en, zh][side]) },
    range: wrong[side][0].range,
    context: { diagnostics: wrong[side] },
  });
  const accept = actions.map(({ command }) => command).find((each) => each?.command.endsWith('.accept'));
  await run('accept', accept.arguments);
  await run('link', [word, [range(0, 4, 6)]]);
  await run('pin', [word, range(0, 1)]);
  const [correction] = await ask('duizhao/corrections', { uri });
  await run('takeBack', correction.arguments);
  await run('addTerm', [uri, 'tea house', '茶馆', path.join(folder, 'glossary.tsv')]);
  await run('addTerm', [uri, 'Lin Mei', '林梅', path.join(folder, 'glossary.tsv')]);
  await run('setSource', [uri, 'zh']);
  await client.diagnostics(en);
  const notifications = client.received.filter(
    ({ method, params }) => /^duizhao|publish/.test(method) && !('busy' in params),
  );
  return [...facts, ...notifications.flatMap(({ method, params }) => shapeOf(params, method))];
}

/** `root` is a checkout that has been built, and `folder` an empty one. */
export async function factsOf(root, folder) {
  const dist = path.join(root, 'dist');
  for (const [name, text] of Object.entries(PAIR)) fs.writeFileSync(path.join(folder, name), text);
  const run = (call) =>
    spawnSync(process.execPath, [path.join(dist, 'cli.js'), ...call.split(' ')], {
      cwd: folder,
      encoding: 'utf8',
    });
  const facts = [...manifestFacts(root), ...flagFacts(run), ...outputFacts(run, folder)];
  const codeAction = { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } };
  const client = new BareClient(folder, {
    dist,
    initialize: { capabilities: { textDocument: { codeAction } } },
  });
  try {
    return [...new Set([...facts, ...(await protocolFacts(client, folder))])].sort();
  } finally {
    client.kill();
  }
}
