import { dayKey, type StatementInputs } from '@/lib/engine/corrections/statement-inputs';
import type { MonthRegister } from '@/lib/engine/month/register';
import { PRICE_SOURCES } from '@/lib/engine/rules/catalogue';
import { dayAt, type Instant } from '@/lib/engine/time/market-time';
import { groupBy } from '@/lib/formats/group-by';
import { fromJson } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import { loadSeries } from '../series/series-store';
import type { StatementView } from './get-statement';

/** What the run read for these periods of a statement: everything, or only the readings of some `points`. */
export async function loadInputs(
  db: Db,
  { runId, dataVersion, lines, members }: StatementView,
  starts: readonly Instant[],
  points?: readonly string[],
): Promise<StatementInputs> {
  const run = await db.run.findUniqueOrThrow({ where: { id: runId }, select: { register: true } });
  const whole = fromJson<MonthRegister>(run.register);
  const parties = members.map(({ code }) => code);
  const own = whole.points.filter(({ party, point }) => parties.includes(party) && (!points || points.includes(point)));
  const inputs = { lines, members, register: { ...whole, points: own } };
  if (starts.length === 0) return { ...inputs, series: new Map() };

  const window = { first: dayAt(Math.min(...starts)), last: dayAt(Math.max(...starts)), version: dataVersion };
  const wanted: Parameters<typeof loadSeries>[2] = [{ kind: 'meter', subjects: own.map(({ point }) => point) }];
  if (!points) {
    wanted.push(
      { kind: 'positions', subjects: parties },
      { kind: 'orders', subjects: parties },
      { kind: 'prices', subjects: [...PRICE_SOURCES] },
      { kind: 'ace', subjects: [''] },
      { kind: 'system', subjects: [''] },
    );
  }
  return { ...inputs, series: groupBy(await loadSeries(db, window, wanted), dayKey) };
}
