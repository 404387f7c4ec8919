import type { Values } from '@/lib/engine/interconnection/settle';
import { MISSING } from '@/lib/engine/series/series';
import { daysBetween, isValidOn, type Day } from '@/lib/engine/time/days';
import { periodCount } from '@/lib/engine/time/market-time';
import { validityOf } from '@/lib/platform/database/columns';
import type { Connection } from '@/lib/platform/database/database';
import { currentVersion, streamSeries } from '../series/series-store';

/**
 * CCFR 3(3)(c): the parties' net exports in watts, from their positions, confirmed or imported. It is unknown while a
 * party that trades abroad lacks its day, and where a trade names no counterparty, since that may have crossed a border.
 */
export async function homeSchedule(connection: Connection, first: Day, last: Day): Promise<Values> {
  const { db } = connection;
  const neighbours = new Set((await db.operator.findMany({ where: { home: false } })).map(({ code }) => code));
  const days = new Map<Day, { watts: Values; parties: Set<string> }>();
  const traders = new Set<string>();
  const window = { first, last, version: await currentVersion(db), kind: 'positions' as const };
  await streamSeries(connection, window, ({ subject, counterparty }, { day, minutes, channels: [bought, sold] }) => {
    if (!days.has(day)) days.set(day, { watts: Array<number>(periodCount(day, 15)).fill(0), parties: new Set() });
    const { watts, parties } = days.get(day)!;
    parties.add(subject);
    const abroad = neighbours.has(counterparty);
    if (abroad) traders.add(subject);
    else if (counterparty !== '') return;
    watts.forEach((sum, quarter) => {
      const at = Math.floor((quarter * 15) / minutes);
      const net = bought![at] === MISSING ? null : Number(sold![at]! - bought![at]!) * (60 / minutes);
      watts[quarter] = sum === null || net === null || (!abroad && net !== 0) ? null : sum + net;
    });
  });
  const expected = await db.party.findMany({ where: { code: { in: [...traders] } } });
  return daysBetween(first, last).flatMap((day) => {
    const own = days.get(day);
    const whole = own && expected.every((party) => own.parties.has(party.code) || !isValidOn(validityOf(party), day));
    return whole ? own.watts : Array<null>(periodCount(day, 15)).fill(null);
  });
}
