import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'test/desktop',
  testMatch: '**/*.spec.ts',
  // One app already uses every core.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // Only guards against hangs: speed is measured by the benchmarks, never by a test.
  timeout: 240_000,
  expect: { timeout: 60_000 },
});
