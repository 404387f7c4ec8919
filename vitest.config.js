import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const filesIn = (...folders) => folders.map((folder) => `tests/${folder}/**/*.test.ts`);
const withDatabase = filesIn('market', 'platform', 'demo', 'cli');
const withPublicData = filesIn('public');
const globalSetup = ['tests/support/postgres-setup.ts'];

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    // Vitest leaves a core free, which on two cores halves the work done.
    maxWorkers: Math.min(4, availableParallelism()),
    // No module is mocked, so test files can share them. Loading them for each file takes longer than its tests.
    isolate: false,
    experimental: { fsModuleCache: true },
    // It imports `next/server` without an extension, which only a bundler resolves.
    server: { deps: { inline: ['next-auth', 'next-intl'] } },
    unstubEnvs: true,
    restoreMocks: true,
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'unit', include: filesIn('*'), exclude: [...withDatabase, ...withPublicData] } },
      { extends: true, test: { name: 'database', include: withDatabase, globalSetup } },
      {
        extends: true,
        test: { name: 'public', include: process.env.PUBLIC_DATA_DIR ? withPublicData : [], globalSetup },
      },
    ],
  },
});
