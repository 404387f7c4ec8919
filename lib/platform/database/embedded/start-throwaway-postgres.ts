import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startEmbeddedPostgres, type EmbeddedOptions } from './start-embedded-postgres';

/** A PostgreSQL in a temporary folder, which `stop` removes. */
export async function startThrowawayPostgres(options: EmbeddedOptions = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'ost-portal-postgres-'));
  const remove = () => rmSync(folder, { recursive: true, force: true });
  try {
    const { url, stop } = await startEmbeddedPostgres(folder, { durable: false, ...options });
    return { url, stop: () => stop().finally(remove) };
  } catch (error) {
    remove();
    throw error;
  }
}
