import type { Day } from '@/lib/engine/time/days';
import { lock, type Connection } from '@/lib/platform/database/database';

// Taken in the order in which they stand here, after the rights' lock.

const nameOfDay = (day: Day): string => `schedules/${day}`;

/** For what touches every party: the gate, an extension, a curtailment. It waits for the submissions under way. */
export const lockDay = (connection: Connection, day: Day) => lock(connection, nameOfDay(day));

/** For a submission. Submissions do not wait for one another. */
export async function shareDay({ sql }: Connection, day: Day): Promise<void> {
  await sql.query('SELECT pg_advisory_xact_lock_shared(hashtextextended($1, 0))', [nameOfDay(day)]);
}

/** Puts one party's or one neighbour's versions in order. */
export const lockVersions = (connection: Connection, day: Day, id: string) =>
  lock(connection, `${nameOfDay(day)}/versions/${id}`);

/** Both sides of a trade take both names, so that the later one sees what the earlier declared. */
export async function lockPositions(connection: Connection, day: Day, parties: string[]): Promise<void> {
  for (const party of parties.toSorted()) await lock(connection, `${nameOfDay(day)}/positions/${party}`);
}
