import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = path.resolve(path.dirname(fileURLToPath(import.meta.url)), '..');
export const DIST = path.join(ROOT, 'dist');
export const MODELS = path.join(ROOT, 'server', 'models');
/** Scratch output that is neither shipped nor committed. */
export const BUILD = path.join(ROOT, 'build');
export const SAMPLES = path.join(ROOT, 'media', 'samples');

export function packagePath(name: string, ...inside: string[]): string {
  return path.join(ROOT, 'node_modules', name, ...inside);
}
