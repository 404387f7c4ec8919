import { defineConfig } from '@playwright/test';
import base from './playwright.config';

// These tests set up an empty market of their own, so the shared demo is not started.
export default defineConfig({
  ...base,
  projects: undefined,
  testDir: 'tests/public',
  globalSetup: undefined,
  timeout: 600_000,
});
