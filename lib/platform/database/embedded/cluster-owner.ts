import { chmodSync, lchownSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** Who PostgreSQL runs as. Empty means the present user. */
export interface Owner {
  uid?: number;
  gid?: number;
}

const NOBODY = { uid: 65534, gid: 65534 };

/** PostgreSQL refuses to run as root, so root runs it as the cluster's owner, or as `nobody`. */
export function clusterOwner(clusterDir: string): Owner {
  const present = process.getuid?.();
  const cluster = statSync(clusterDir, { throwIfNoEntry: false });
  if (present === 0) return cluster && cluster.uid !== 0 ? { uid: cluster.uid, gid: cluster.gid } : NOBODY;
  if (cluster && present !== undefined && cluster.uid !== present) {
    throw new Error(
      `${clusterDir} belongs to another user (id ${cluster.uid}). Start as the user who made it, or choose another --data-dir.`,
    );
  }
  return {};
}

export function giveTo({ uid, gid }: Owner, path: string): void {
  if (uid !== undefined && gid !== undefined) lchownSync(path, uid, gid);
}

/** Also serves a cluster that root has copied from elsewhere, which then belongs to root. */
export function handOverCluster(owner: Owner, clusterDir: string): void {
  chmodSync(clusterDir, 0o700);
  if (owner.uid === undefined || statSync(clusterDir).uid === owner.uid) return;
  for (const name of readdirSync(clusterDir, { recursive: true, encoding: 'utf8' }))
    giveTo(owner, join(clusterDir, name));
  giveTo(owner, clusterDir);
}

/**
 * How to start one of PostgreSQL's programs on a cluster. The process enters the cluster before it gives up root
 * and then names it as its own working folder, so the folders above can stay closed to everyone but root.
 */
export function inCluster(owner: Owner, clusterDir: string) {
  const PGDATA = owner.uid !== undefined && process.platform === 'linux' ? '/proc/self/cwd' : clusterDir;
  // Settings meant for another PostgreSQL on this machine must not reach this one.
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('PG')));
  const env = { ...inherited, NODE_ENV: process.env.NODE_ENV, PGDATA, LC_ALL: 'C', TZ: 'UTC' };
  return { ...owner, cwd: clusterDir, env };
}
