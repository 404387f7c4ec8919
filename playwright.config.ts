import { defineConfig } from '@playwright/test';
import { findBrowser } from './tests/support/browser';

const OWN_MARKET = /(capacity|close-month|dispatch|disputes|groups|nominate|registers|settle-month)\.spec\.ts$/;

export default defineConfig({
  testDir: 'tests/e2e',
  testMatch: '*.spec.ts',
  globalSetup: './tests/support/demo-setup.ts',
  // The files that share a demo run one after another. Those with a market of their own run beside them.
  workers: 2,
  projects: [
    { name: 'shared', testIgnore: OWN_MARKET, workers: 1 },
    { name: 'own', testMatch: OWN_MARKET },
  ],
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  timeout: 180_000,
  expect: { timeout: 15_000 },
  use: {
    // Each worker reads this file again, after the global setup has started the demo.
    baseURL: process.env.OST_TEST_DEMO && JSON.parse(process.env.OST_TEST_DEMO).url,
    launchOptions: findBrowser(),
    locale: 'en-GB',
    // Neither market time nor UTC: no page may depend on the browser's zone.
    timezoneId: 'America/Sao_Paulo',
    viewport: { width: 1440, height: 900 },
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
  },
});
