import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // Limits against a hang, never a measure of speed.
    testTimeout: 180_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 60_000 } },
    // The engine is loaded once for all the files of a worker.
    isolate: false,
    maxWorkers: 2,
  },
});
