import { existsSync, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { errorCode, errorMessage } from '../../runtime/error-code';
import { freePort } from '../../runtime/free-port';
import { clusterOwner, handOverCluster } from './cluster-owner';
import { clusterUrl, createCluster } from './create-cluster';
import { locatePrograms } from './locate-programs';
import { dataDirHolder, lockDataDir } from './lock-data-dir';
import { clearPostmaster, readPostmaster } from './postmaster-file';
import { runServer, type Server } from './run-server';

const PORT_ATTEMPTS = 3;
const DURABLE = { max_wal_size: '2GB', shared_buffers: '256MB' };
const THROWAWAY = { fsync: 'off', synchronous_commit: 'off', full_page_writes: 'off' };

export interface EmbeddedPostgres extends Server {
  url: string;
}

export interface EmbeddedOptions {
  /** False skips flushing to disk, for data that is thrown away. */
  durable?: boolean;
  /** PostgreSQL's own settings, by name. */
  settings?: Record<string, string | number>;
  onLog?: (line: string) => void;
}

const clusterIn = (dataDir: string) => join(resolve(dataDir), 'postgres');

export const hasEmbeddedDatabase = (dataDir: string): boolean => existsSync(clusterIn(dataDir));

/** The address of the database that a running portal serves from this folder, if one does. */
export function runningDatabaseUrl(dataDir: string): string | null {
  const postmaster = dataDirHolder(dataDir) === null ? null : readPostmaster(clusterIn(dataDir));
  return postmaster?.ready ? clusterUrl(clusterIn(dataDir), postmaster.port) : null;
}

function claimDataDir(dataDir: string): () => void {
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    return lockDataDir(dataDir);
  } catch (cause) {
    if (errorCode(cause) === undefined) throw cause;
    throw new Error(`Cannot keep data in ${dataDir} (${errorMessage(cause)}). Choose another --data-dir.`, { cause });
  }
}

async function startCluster(dataDir: string, { durable = true, settings, onLog }: EmbeddedOptions) {
  const clusterDir = clusterIn(dataDir);
  const owner = clusterOwner(clusterDir);
  const programs = locatePrograms(owner, dataDir);
  if (!existsSync(clusterDir)) await createCluster(clusterDir, programs, owner, durable);
  if (!existsSync(join(clusterDir, 'PG_VERSION'))) {
    throw new Error(`${clusterDir} exists and holds no database. Move it away, or choose another --data-dir.`);
  }
  handOverCluster(owner, clusterDir);
  await clearPostmaster(clusterDir);

  for (let attempt = 1; ; attempt++) {
    const port = await freePort();
    const url = clusterUrl(clusterDir, port);
    const all = { ...(durable ? DURABLE : THROWAWAY), ...settings, port };
    try {
      return { url, ...(await runServer(clusterDir, programs, owner, all, onLog)) };
    } catch (error) {
      if (attempt === PORT_ATTEMPTS || !errorMessage(error).includes('could not bind')) throw error;
    }
  }
}

/** Starts a PostgreSQL that keeps all its data in `dataDir`, and creates it there on the first start. */
export async function startEmbeddedPostgres(dataDir: string, options: EmbeddedOptions = {}): Promise<EmbeddedPostgres> {
  const unlock = claimDataDir(resolve(dataDir));
  try {
    const server = await startCluster(resolve(dataDir), options);
    let stopped: Promise<void> | undefined;
    return { ...server, stop: () => (stopped ??= server.stop().finally(unlock)) };
  } catch (error) {
    unlock();
    throw error;
  }
}
