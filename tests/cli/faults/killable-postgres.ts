import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { clusterOwner } from '@/lib/platform/database/embedded/cluster-owner';
import { locatePrograms } from '@/lib/platform/database/embedded/locate-programs';
import { clearPostmaster, readPostmaster } from '@/lib/platform/database/embedded/postmaster-file';
import { runServer, type Server } from '@/lib/platform/database/embedded/run-server';
import { startEmbeddedPostgres } from '@/lib/platform/database/embedded/start-embedded-postgres';
import { descendantsOf, killAll } from '../../support/processes';

/** A commit waits for its log to be written. Only processes die here, so the disk need not be flushed. */
const SETTINGS = { fsync: 'off', synchronous_commit: 'on' };

/** A PostgreSQL that no portal owns. It comes back at the same address. */
export async function startKillablePostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'ost-portal-postgres-'));
  const cluster = join(folder, 'postgres');
  const first = await startEmbeddedPostgres(folder, { durable: false, settings: SETTINGS });
  let server: Server = first;
  return {
    url: first.url,
    async kill() {
      const { pid } = readPostmaster(cluster);
      // Stopped first, so that it starts no process that the list would miss.
      process.kill(pid, 'SIGSTOP');
      await killAll([...descendantsOf(pid), pid]);
      await server.ended;
    },
    async restart() {
      const owner = clusterOwner(cluster);
      const { port } = new URL(first.url);
      await clearPostmaster(cluster);
      server = await runServer(cluster, locatePrograms(owner, folder), owner, { ...SETTINGS, port });
    },
    async stop() {
      await server.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
