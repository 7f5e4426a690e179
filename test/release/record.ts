// Prints the facts of a release, for a new fixture: npx tsx test/release/record.ts BUILT_CHECKOUT
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { factsOf } from './probe';

const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'duizhao-release-')));
console.log((await factsOf(path.resolve(process.argv[2]), folder)).join('\n'));
console.error(`The files that it wrote are in ${folder}`);
