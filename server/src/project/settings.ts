import { SENTENCE_METHODS } from '../align/sentences/sentenceAligner';
import { WORD_METHODS } from '../align/words/types';
import type { AnalysisSettings } from '../analysis/input';
import { SENSITIVITIES } from '../checks/scorers';
import { RULE_CODES } from '../checks/table';
import { SEVERITIES } from '../checks/types';
import { FormatError } from '../documents/formatError';
import { message } from '../text/message';
import { LANGUAGES, type Sides } from '../text/types';
import { THIS_SYSTEM, type PathRules } from './pathRules';
import { resolvePattern, resolveSetting } from './patterns';
import { SEGMENTERS, type SegmenterChoice } from './segmenter';

/** The `duizhao.*` settings that the engine reads. Paths are absolute. */
export interface Settings extends AnalysisSettings {
  readonly segmenter: SegmenterChoice;
  readonly pairs: readonly Sides<string>[];
  readonly memories: readonly string[];
  readonly glossary?: string;
  readonly thesaurus?: string;
  readonly referenceLexicon?: string;
}

type Raw = Partial<Record<string, unknown>>;

export const asRecord = (value: unknown): Raw => (typeof value === 'object' && value !== null ? value : {});

function oneOf<Value extends string>(
  name: string,
  value: unknown,
  allowed: readonly Value[],
  fallback: Value,
): Value {
  if (value === undefined || value === null) return fallback;
  if (allowed.includes(value as Value)) return value as Value;
  throw new FormatError(
    message(
      'the setting {0} is {1}, but must be one of {2}',
      `duizhao.${name}`,
      JSON.stringify(value),
      allowed.join(', '),
    ),
  );
}

const wildcards = (pattern: string): string => pattern.match(/\*+/g)?.join(' ') ?? '';

/** Checks the settings of the `duizhao` section. Relative paths count from `root`. */
export function parseSettings(section: unknown, root: string, pathRules: PathRules = THIS_SYSTEM): Settings {
  const raw = asRecord(section);
  const pathAt = (name: string, value = raw[name]): string | undefined => {
    if (!value) return undefined;
    if (typeof value === 'string') return resolveSetting(value, root, pathRules);
    throw new FormatError(
      message(
        'the setting {0} is {1}, but must be the path of a file',
        `duizhao.${name}`,
        JSON.stringify(value),
      ),
    );
  };
  const rules = Object.entries(asRecord(raw.rules)).map(([code, level]) => [
    oneOf('rules', code, RULE_CODES, 'term'),
    oneOf(`rules.${code}`, level, [...SEVERITIES, 'off'], 'off'),
  ]);
  const pairs = [raw.pairs ?? []].flat().map((item: unknown) => {
    const { en, zh } = asRecord(item);
    if (typeof en !== 'string' || typeof zh !== 'string' || wildcards(en) !== wildcards(zh))
      throw new FormatError(
        message('each item of duizhao.pairs needs an “en” and a “zh” pattern with the same wildcards'),
      );
    return { en: resolvePattern(en, root, pathRules), zh: resolvePattern(zh, root, pathRules) };
  });
  return {
    source: oneOf('source', raw.source, LANGUAGES, 'en'),
    sensitivity: oneOf('sensitivity', raw.sensitivity, SENSITIVITIES, 'normal'),
    method: oneOf('method', raw.method, WORD_METHODS, 'combined'),
    sentenceMethod: oneOf('sentenceMethod', raw.sentenceMethod, SENTENCE_METHODS, 'combined'),
    segmenter: oneOf('segmenter', raw.segmenter, SEGMENTERS, 'auto'),
    rules: Object.fromEntries(rules) as Settings['rules'],
    pairs,
    memories: [
      ...new Set([raw.memories].flat().flatMap((each: unknown) => pathAt('memories', each ?? '') ?? [])),
    ],
    glossary: pathAt('glossary'),
    thesaurus: pathAt('thesaurus'),
    referenceLexicon: pathAt('referenceLexicon'),
  };
}

export const DEFAULT_SETTINGS = parseSettings({}, '');
