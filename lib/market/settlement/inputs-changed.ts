import { isDeepStrictEqual } from 'node:util';
import { firstDayOf, lastDayOf } from '@/lib/engine/time/days';
import { toDate } from '@/lib/platform/database/columns';
import type { Connection } from '@/lib/platform/database/database';
import type { Run } from '@/lib/platform/database/generated/client';
import { loadRegister } from './load-register';

/** Whether a new run of the month would read anything other than this one did. */
export async function inputsChanged(connection: Connection, run: Pick<Run, 'month' | 'dataVersion' | 'register'>) {
  const newer = await connection.db.seriesDay.findFirst({
    where: {
      day: { gte: toDate(firstDayOf(run.month)), lte: toDate(lastDayOf(run.month)) },
      version: { gt: run.dataVersion ?? 0 },
    },
    select: { version: true },
  });
  if (newer) return true;
  return !isDeepStrictEqual(JSON.parse(JSON.stringify(await loadRegister(connection, run.month))), run.register);
}
