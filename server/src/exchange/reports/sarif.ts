// SARIF 2.1.0, which code hosts show beside the lines of a change.
import { ruleOf } from '../../checks/table';
import type { Severity } from '../../checks/types';
import type { Localize } from '../../text/message';
import type { Reported } from './reported';

const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';

const LEVELS: Record<Severity, string> = {
  error: 'error',
  warning: 'warning',
  information: 'note',
  hint: 'note',
};

export interface SarifOptions {
  readonly version: string;
  readonly localize: Localize;
  readonly uriOf: (file: string) => string;
  /** Each file that could not be read, with the cause. */
  readonly failures: readonly string[];
}

/** A viewer would take braces for a placeholder, and brackets for a link. */
const asMessage = (text: string): { text: string } => ({
  text: text.replace(/[{}]/g, '$&$&').replace(/[[\]]/g, '\\$&'),
});

export function toSarif(
  findings: readonly Reported[],
  { version, localize, uriOf, failures }: SarifOptions,
): string {
  const codes = [...new Set(findings.map(({ item }) => item.code))];
  const rules = codes.map((id) => {
    const rule = ruleOf(id);
    return { id, shortDescription: rule && asMessage(localize(rule.summary)) };
  });
  const results = findings.map(({ item, isInBinary }) => {
    const { file, line, column, endLine, endColumn, code, severity, message, unit } = item;
    const region = isInBinary ? undefined : { startLine: line, startColumn: column, endLine, endColumn };
    const location = {
      physicalLocation: { artifactLocation: { uri: uriOf(file) }, region },
      logicalLocations: unit === undefined ? undefined : [{ name: unit }],
    };
    return {
      ruleId: code,
      ruleIndex: codes.indexOf(code),
      level: LEVELS[severity],
      message: asMessage(message),
      locations: [location],
    };
  });
  const invocation = {
    executionSuccessful: failures.length === 0,
    toolExecutionNotifications: failures.map((text) => ({ level: 'error', message: asMessage(text) })),
  };
  const run = {
    tool: { driver: { name: 'Duizhao', version, rules } },
    invocations: [invocation],
    columnKind: 'utf16CodeUnits',
    results,
  };
  return JSON.stringify({ $schema: SCHEMA, version: '2.1.0', runs: [run] }, undefined, 2) + '\n';
}
