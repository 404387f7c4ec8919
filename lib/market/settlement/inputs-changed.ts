import { isDeepStrictEqual } from 'node:util';
import type { MonthRegister } from '@/lib/engine/month/register';
import { firstDayOf, lastDayOf } from '@/lib/engine/time/days';
import { fromJson, toDate } from '@/lib/platform/database/columns';
import type { Connection } from '@/lib/platform/database/database';
import type { Run } from '@/lib/platform/database/generated/client';
import { loadRegister } from './load-register';
import { loadTerms, rateFor, type RunTerms } from './run-terms';

/** Whether a new run of the month would read anything other than this one did. */
export async function inputsChanged(
  connection: Connection,
  run: Pick<Run, 'month' | 'status' | 'dataVersion' | 'register' | 'terms'>,
) {
  const newer = await connection.db.seriesDay.findFirst({
    where: {
      day: { gte: toDate(firstDayOf(run.month)), lte: toDate(lastDayOf(run.month)) },
      version: { gt: run.dataVersion ?? 0 },
    },
    select: { version: true },
  });
  if (newer) return true;
  const register = await loadRegister(connection, run.month);
  if (!isDeepStrictEqual(JSON.parse(JSON.stringify(register)), run.register)) return true;
  return run.status !== 'published' && (await termsCorrected(connection, register, fromJson<RunTerms>(run.terms)));
}

/** A newer day's indicative rate leaves a draft good. A corrected rate, name or tax number does not. */
async function termsCorrected(
  { db }: Connection,
  register: MonthRegister,
  { rate, parties }: RunTerms,
): Promise<boolean> {
  const now = await loadTerms(db, register);
  if (!isDeepStrictEqual(now.parties, parties)) return true;
  if (!rate || !now.rate?.indicative) return !isDeepStrictEqual(now.rate, rate);
  return (await rateFor(db, register.month, rate.day))?.eurAll !== rate.eurAll;
}
