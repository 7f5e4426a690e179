// Compiles nodejieba where a C++ compiler is at hand. Without one, jieba-wasm serves.
import fs from 'node:fs';
import { adaptNodejieba } from './build/nodejieba';
import { NATIVE_BINARY } from './build/resources';
import { packagePath } from './paths';
import { capture } from './processes';

const FAILURE_LOG = packagePath('nodejieba', 'build-failed.log');

if ((adaptNodejieba() || !fs.existsSync(NATIVE_BINARY)) && !fs.existsSync(FAILURE_LOG)) {
  console.log('Compiling nodejieba…');
  try {
    // npm puts its own node-gyp on the PATH of every script.
    capture('node-gyp', ['rebuild'], { cwd: packagePath('nodejieba') });
  } catch (error) {
    fs.writeFileSync(FAILURE_LOG, (error as Error).message);
    console.log(
      `nodejieba could not be compiled, so jieba-wasm will cut Chinese. To try again, read and delete ${FAILURE_LOG}`,
    );
  }
}
