import type { Values } from '@/lib/engine/interconnection/settle';
import { MISSING } from '@/lib/engine/series/series';
import { daysBetween, isValidOn, type Day } from '@/lib/engine/time/days';
import { periodCount } from '@/lib/engine/time/market-time';
import { validityOf } from '@/lib/platform/database/columns';
import type { Connection } from '@/lib/platform/database/database';
import { currentVersion, streamSeries } from '../series/series-store';

/**
 * CCFR 3(3)(c): the parties' net exports in watts, from their positions, confirmed or imported. It is unknown while a
 * party has no position, and where a trade names neither a party nor a neighbour: either may have crossed a border.
 */
export async function homeSchedule(connection: Connection, first: Day, last: Day): Promise<Values> {
  const { db } = connection;
  const neighbours = new Set((await db.operator.findMany({ where: { home: false } })).map(({ code }) => code));
  const registered = await db.party.findMany();
  const domestic = new Set(registered.map(({ code }) => code));
  const days = new Map<Day, { watts: Values; known: Map<string, Uint8Array> }>();
  const window = { first, last, version: await currentVersion(db), kind: 'positions' as const };
  await streamSeries(connection, window, ({ subject, counterparty }, { day, minutes, channels: [bought, sold] }) => {
    if (!days.has(day)) days.set(day, { watts: Array<number>(periodCount(day, 15)).fill(0), known: new Map() });
    const { watts, known } = days.get(day)!;
    if (!known.has(subject)) known.set(subject, new Uint8Array(watts.length));
    const [given, abroad] = [known.get(subject)!, neighbours.has(counterparty)];
    const atHome = !abroad && domestic.has(counterparty);
    watts.forEach((sum, quarter) => {
      // As in the imbalance settlement, a period's position is whole once any counterparty has a value in it.
      const at = Math.floor((quarter * 15) / minutes);
      if (bought![at] === MISSING) return;
      given[quarter] = 1;
      if (atHome || sum === null || sold![at] === bought![at]) return;
      watts[quarter] = abroad ? sum + Number(sold![at]! - bought![at]!) * (60 / minutes) : null;
    });
  });
  return daysBetween(first, last).flatMap((day) => {
    const own = days.get(day);
    if (!own) return Array<null>(periodCount(day, 15)).fill(null);
    const expected = registered
      .filter((party) => isValidOn(validityOf(party), day))
      .map(({ code }) => own.known.get(code));
    return own.watts.map((watts, quarter) => (expected.every((given) => given?.[quarter]) ? watts : null));
  });
}
