import type { TestProject } from 'vitest/node';
import { startTestServer } from './postgres-server';

declare module 'vitest' {
  interface ProvidedContext {
    postgresUrl: string;
  }
}

export default async function startPostgres(project: TestProject) {
  const server = await startTestServer();
  project.provide('postgresUrl', server.url);
  return server.stop;
}
