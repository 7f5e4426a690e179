// What the manifest says of rules and formats is written from their tables.
import fs from 'node:fs';
import path from 'node:path';
import chinese from '../../l10n/bundle.l10n.zh-cn.json';
import type manifest from '../../package.json';
import { RULE_CODES, RULES } from '../../server/src/checks/table';
import { SEVERITIES } from '../../server/src/checks/types';
import { CONTAINER_EXTENSIONS, MODES } from '../../server/src/documents/formats';
import { VIEW_SCHEME } from '../../server/src/lsp/uris';
import { ROOT } from '../paths';

type Names = Record<string, string>;

/** A file that says the same already is left as it is, line ends and all. */
function rewrite<Content>(file: string, change: (content: Content) => Content): void {
  const read = (): Content => JSON.parse(fs.readFileSync(file, 'utf8')) as Content;
  const changed = change(read());
  if (JSON.stringify(changed) !== JSON.stringify(read()))
    fs.writeFileSync(file, JSON.stringify(changed, undefined, 2) + '\n');
}

function withRuleNames(names: Names, translate: (template: string) => string): Names {
  return Object.fromEntries([
    ...Object.entries(names).filter(([key]) => !key.startsWith('rule.')),
    ...RULE_CODES.map((code): [string, string] => [`rule.${code}`, translate(RULES[code].summary.template)]),
  ]);
}

export function writeTablesIntoManifest(root = ROOT): void {
  const settings = RULE_CODES.map((code): [string, object] => [
    code,
    {
      type: 'string',
      enum: [...SEVERITIES, 'off'],
      default: RULES[code].severity,
      description: `%rule.${code}%`,
    },
  ]);
  rewrite<typeof manifest>(path.join(root, 'package.json'), (content) => {
    Object.assign(content.contributes.configuration.properties['duizhao.rules'], {
      properties: Object.fromEntries(settings),
    });
    const { menus } = content.contributes;
    const extensions = CONTAINER_EXTENSIONS.map((each) => each.slice(1)).join('|');
    for (const item of [...menus['editor/title'], ...menus['explorer/context']])
      if (item.command === 'duizhao.open')
        item.when = `resourceScheme == file && resourceExtname =~ /^\\.(${extensions})$/i`;
    const activationEvents = [...MODES.map((mode) => `onLanguage:${mode}`), `onFileSystem:${VIEW_SCHEME}`];
    return { ...content, activationEvents };
  });
  rewrite<Names>(path.join(root, 'package.nls.json'), (names) =>
    withRuleNames(names, (template) => template),
  );
  rewrite<Names>(path.join(root, 'package.nls.zh-cn.json'), (names) =>
    withRuleNames(names, (template) => (chinese as Partial<Names>)[template] ?? template),
  );
}
