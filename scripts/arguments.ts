import path from 'node:path';
import { parseArgs } from 'node:util';
import { DataFolder } from './data/sets';

export interface Arguments {
  readonly data: DataFolder;
  readonly quick: boolean;
  /** Whether a part was asked for with `--only`; all are, without it. */
  readonly wants: (part: string) => boolean;
}

/** The arguments of `train`, `eval` and `bench`. A wrong call ends the process with one line. */
export function readArguments(script: string, parts: readonly string[]): Arguments {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { only: { type: 'string' }, quick: { type: 'boolean' } },
    });
    const only = values.only?.split(',') ?? parts;
    if (positionals.length !== 1 || only.some((part) => !parts.includes(part)))
      throw new Error(`usage: npm run ${script} -- DATA [--only ${parts.join(',')}]`);
    // npm runs a script in the package's folder, wherever it was called from.
    const data = new DataFolder(path.resolve(process.env.INIT_CWD ?? '', positionals[0]));
    return { data, quick: values.quick ?? false, wants: (part) => only.includes(part) };
  } catch (error) {
    console.error((error as Error).message);
    process.exit(2);
  }
}
