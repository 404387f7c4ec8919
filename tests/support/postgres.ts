import { inject } from 'vitest';
import { createDatabaseOn } from './postgres-server';

/** A database of the test's own on the run's PostgreSQL, with every migration unless `migrated` is false. */
export function createTestDatabase(options: { migrated?: boolean } = {}) {
  const serverUrl = inject('postgresUrl');
  if (!serverUrl) throw new Error('This folder has no database: see the projects in vitest.config.js.');
  return createDatabaseOn(serverUrl, options);
}
