import { build } from './bundles';

await build();
