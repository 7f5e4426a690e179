import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { build } from '../build/bundles';
import { packageExtension } from '../build/vsix';
import { startEditor } from './hostedEditor';

await build();
const { universal, native = universal } = await packageExtension();
const password = process.argv.includes('--password') ? randomBytes(6).toString('hex') : undefined;
const editor = await startEditor({ vsix: native, password });
console.log(
  `\nOpen this address. It shows a scratch copy of the samples, which Ctrl+C removes.\n\n${editor.url({ openFile: path.join(editor.workspace, 'tea-house.en') })}`,
);
if (password) console.log(`\nPassword: ${password}`);
