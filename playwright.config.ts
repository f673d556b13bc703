import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/browser';

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/serve.ts',
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  reporter: 'dot',
  timeout: 90_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1366, height: 768 },
    serviceWorkers: 'block',
    launchOptions: await launchOptions(),
  },
});
