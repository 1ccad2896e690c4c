import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    maxWorkers: '100%',
    // Only a guard against hangs: speed is measured by the benchmarks, never by a test.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
