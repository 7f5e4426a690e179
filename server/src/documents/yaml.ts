// Interface strings in YAML. It is read as version 1.2, in which `On` and `No` are words.
import {
  isMap,
  isScalar,
  isSeq,
  parseAllDocuments,
  parseDocument,
  visit,
  type Document,
  type Scalar,
} from 'yaml';
import { message } from '../text/message';
import type { Span } from '../text/types';
import { lineAt } from './encoding';
import type { Slip } from './format';
import { stringFormat, type StringLeaf } from './strings';
import { spellingsAt, type Spelling } from './unitProse';

/** The indentation after a line break is no part of the text. */
const FOLD = /(?:\r\n?|\n)[ \t]*/.source;
const SPELLINGS: Partial<Record<Scalar.Type, RegExp>> = {
  QUOTE_DOUBLE: new RegExp(
    `\\\\${FOLD}|\\\\(?:x[\\da-fA-F]{2}|u[\\da-fA-F]{4}|U[\\da-fA-F]{8}|.)|${FOLD}`,
    'g',
  ),
  QUOTE_SINGLE: new RegExp(`''|${FOLD}`, 'g'),
};

function meaningOf([written]: RegExpExecArray): Omit<Spelling, keyof Span> {
  if (written === "''") return { prose: "'" };
  if (!written.startsWith('\\')) return { prose: '\n' };
  return { prose: String(parseDocument(`"${written}"`).contents?.toJSON() ?? '') };
}

const SPELL: Partial<Record<Scalar.Type, (prose: string) => string>> = {
  QUOTE_DOUBLE: (prose) => JSON.stringify(prose).slice(1, -1),
  QUOTE_SINGLE: (prose) => prose.replaceAll("'", "''"),
};

function leafOf(text: string, path: readonly string[], { type = 'PLAIN', range }: Scalar): StringLeaf {
  const [start, end] = range ?? [0, 0];
  const written = text.slice(start, end);
  const quote = Number(type.startsWith('QUOTE'));
  const header = type.startsWith('BLOCK') ? (/^.*\s*/.exec(written)?.[0].length ?? 0) : quote;
  const span = {
    start: start + header,
    end: Math.max(start + header, start + written.trimEnd().length - quote),
  };
  const spellings = spellingsAt(text, span, SPELLINGS[type] ?? new RegExp(FOLD, 'g'), meaningOf);
  return { path, span, spellings, spell: (prose) => [SPELL[type]?.(prose) ?? prose] };
}

function slipIn(text: string, documents: readonly Document[]): Slip | undefined {
  const document = documents.find(({ errors }) => errors.length > 0);
  if (!document) return undefined;
  const [error] = document.errors;
  let offset = error.pos[0];
  // The parser misses a closing quote where the string ends, which may be the end of the file.
  visit(document, {
    Scalar(_key, { type, range }) {
      if (type?.startsWith('QUOTE') && range?.[1] === error.pos[0]) offset = range[0];
    },
  });
  const line = lineAt(text, offset);
  return { reason: message('it is not valid YAML at line {0}: {1}', line, error.message), line };
}

function parse(text: string): { leaves: StringLeaf[]; slip?: Slip } {
  const leaves: StringLeaf[] = [];
  // An alias is not followed: its text is translated where it is written.
  const walk = (node: unknown, path: readonly string[]): void => {
    if (isScalar(node) && (typeof node.value === 'string' || node.source === ''))
      leaves.push(leafOf(text, path, node));
    else if (isSeq(node)) node.items.forEach((item, at) => walk(item, [...path, String(at)]));
    else if (isMap(node))
      for (const { key, value } of node.items)
        walk(value, [...path, isScalar(key) ? (key.source ?? '') : '']);
  };
  const documents = parseAllDocuments(text, { schema: 'core', uniqueKeys: false, prettyErrors: false });
  for (const { contents } of documents) walk(contents, []);
  return { leaves, slip: slipIn(text, documents) };
}

export const yaml = stringFormat({ extensions: ['.yml', '.yaml'], mode: 'yaml', parse });
