import { build } from './build/bundles';
import { packageExtension } from './build/vsix';
import { capture } from './processes';

await build();
await packageExtension();
console.log(`Wrote ${capture('npm', ['pack', '--silent']).trim()}`);
