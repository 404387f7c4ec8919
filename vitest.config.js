import { defineConfig } from 'vitest/config';

const filesIn = (...folders) => folders.map((folder) => `tests/${folder}/**/*.test.ts`);
const withDatabase = filesIn('market', 'platform', 'demo', 'cli');
const withPublicData = filesIn('public');
const globalSetup = ['tests/support/postgres-setup.ts'];

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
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
