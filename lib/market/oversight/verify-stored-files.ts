import type { Connection } from '@/lib/platform/database/database';
import { errorMessage } from '@/lib/platform/runtime/error-code';
import { loadFile } from '../uploads/stored-files';

/** Reads every original again, which compares it with the checksum of its receipt. */
export async function verifyStoredFiles(connection: Connection): Promise<string[]> {
  const findings: string[] = [];
  for (const file of await connection.db.storedFile.findMany({ orderBy: { name: 'asc' } })) {
    await loadFile(connection, file).catch((error: unknown) =>
      findings.push(`The original of ${JSON.stringify(file.name)} cannot be read back: ${errorMessage(error)}.`),
    );
  }
  return findings;
}
