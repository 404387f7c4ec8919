import { daySpans, type ExchangeInputs, type Imbalance } from '@/lib/engine/interconnection/month';
import { PLACES } from '@/lib/engine/interconnection/quarter';
import type { Values } from '@/lib/engine/interconnection/settle';
import { parametersOn } from '@/lib/engine/rules/parameters';
import { addDays, firstDayOf, lastDayOf, type Day, type Month } from '@/lib/engine/time/days';
import { endOfDay, periodCount, startOfDay } from '@/lib/engine/time/market-time';
import { scaled } from '@/lib/formats/interconnection/tables';
import type { Connection, Db } from '@/lib/platform/database/database';
import { latestRunOf } from '../billing/service-lines';
import { virtualLineEnergy } from '../dispatch/virtual-lines';
import { loadParameters } from '../rules/load-rules';
import type { BorderMonth } from './borders';
import { homeSchedule } from './home-schedule';
import { kFactorOn, loadAreas } from './registers';
import { loadDays, loadMonthSeries, numberOf, SERIES } from './series-store';

export async function loadImbalances(db: Db, run: { id: string } | null): Promise<Imbalance[]> {
  if (!run) return [];
  const statements = await db.statement.findMany({
    where: { runId: run.id, kind: 'account' },
    include: { party: { select: { name: true } } },
    orderBy: [{ account: 'asc' }, { party: { code: 'asc' } }],
  });
  const size = (wh: bigint) => (wh < 0n ? -wh : wh);
  return statements.map(({ partyId, account, party, longWh, shortWh }) => ({
    partyId,
    account,
    name: party.name,
    wh: String(size(longWh) + size(shortWh)),
  }));
}

const sumAt = (all: readonly Values[], index: number): number | null =>
  all.reduce(
    (sum: number | null, values) => (sum === null || (values[index] ?? null) === null ? null : sum + values[index]!),
    0,
  );

/** The month as things now stand; `null` until the home operator has an area. */
export async function loadExchangeInputs(
  connection: Connection,
  month: Month,
  borders: BorderMonth[],
): Promise<ExchangeInputs | null> {
  const { db } = connection;
  const registered = await loadAreas(db);
  const home = registered.find(({ operator }) => operator?.home);
  if (!home) return null;
  const [first, last, spans] = [firstDayOf(month), lastDayOf(month), daySpans(month)];
  const [before, after] = [addDays(first, -1), addDays(last, 1)];
  const count = spans.reduce((sum, span) => sum + span.count, 0);
  const everyQuarter = (valueAt: (index: number) => number | null): Values =>
    Array.from({ length: count }, (_, index) => valueAt(index));
  const parameters = parametersOn(await loadParameters(db), first);
  const inKind = parameters.text('exchanges_in_money') === 'no';
  const series = await loadMonthSeries(connection, month);
  const around = [
    ...(await loadDays(connection, before, before, 'area:')),
    ...(await loadDays(connection, after, after, 'area:')),
  ];
  const edge = (code: string, day: Day) =>
    numberOf(
      around
        .find((each) => each.day === day && each.series === SERIES.area(code, 'schedule'))
        ?.values.at(day === before ? -1 : 0),
    );

  const reserves = await virtualLineEnergy(connection, { start: startOfDay(first), end: endOfDay(last) });
  const lines = [
    ...borders.flatMap((border) =>
      border.lines.map((line) => ({ code: line.code, virtual: line.virtual, values: line[border.basis] })),
    ),
    ...reserves
      .filter(({ quarters }) => quarters.some(({ mwh }) => mwh !== '0'))
      .map(({ eic, quarters }) => ({
        code: eic,
        virtual: true,
        values: quarters.map(({ mwh }) => scaled(mwh ?? '', PLACES.energy)),
      })),
  ];
  const [physical, virtual] = [false, true].map((kind) =>
    lines.filter((line) => line.virtual === kind).map(({ values }) => values),
  ) as [Values[], Values[]];
  const [nominated, lead] = [await homeSchedule(connection, before, after), periodCount(before, 15)];
  const compensation = inKind ? series('compensation') : [];

  const areas = registered
    .filter((area) => area === home || !inKind)
    .map((area): ExchangeInputs['areas'][number] => {
      const { code, name, operatorId, hvdc } = area;
      const own = (figure: string) => series(SERIES.area(code, figure));
      const imported = {
        ...{ code, name, operatorId, hvdc, block: area.block.code },
        k: spans.flatMap((span) =>
          Array<number | null>(span.count).fill(scaled(kFactorOn(area, span.day) ?? '', PLACES.k)),
        ),
        ...{
          schedule: own('schedule'),
          metered: own('metered'),
          virtual: own('virtual'),
          dayAhead: own('dayAhead'),
          imbalance: own('imbalance'),
        },
        edges: [edge(code, before), edge(code, after)] as [number | null, number | null],
      };
      if (area !== home) return imported;
      return {
        ...imported,
        schedule: everyQuarter((index) => {
          const watts = nominated[lead + index] ?? imported.schedule[index] ?? null;
          return watts === null ? null : watts + (compensation[index] ?? 0);
        }),
        edges: [nominated[lead - 1] ?? imported.edges[0], nominated[lead + count] ?? imported.edges[1]],
        metered: physical.length > 0 ? everyQuarter((index) => sumAt(physical, index)) : [],
        virtual: everyQuarter((index) => sumAt(virtual, index)),
      };
    })
    // An area that joins later changes nothing in this month.
    .filter(({ code, k, metered }) => code === home.code || metered.length > 0 || k.some((each) => each !== null));
  const joint = registered.flatMap(({ code, block }) =>
    !inKind && block.jointFrom && block.jointFrom <= month && areas.some((area) => area.code === code)
      ? [block.code]
      : [],
  );
  // One block's own price is not that of the synchronous area.
  if (new Set(areas.filter(({ k }) => k.some((each) => each !== null)).map(({ block }) => block)).size < 2) {
    for (const area of areas) Object.assign(area, { dayAhead: [], imbalance: [] });
  }
  return {
    ...{
      month,
      start: startOfDay(first),
      count,
      inKind,
      home: home.code,
      areas,
      joint: [...new Set(joint)],
      lines,
      compensation,
    },
    rule: {
      deadbandMhz: parameters.text('frequency_deadband_mhz'),
      capMhz: parameters.text('frequency_cap_mhz'),
      slopeEur: parameters.text('frequency_slope_eur'),
    },
    ...{ deviation: series('deviation'), split: series('split'), official: series('official') },
    imbalances: inKind ? [] : await loadImbalances(db, await latestRunOf(db, month)),
  };
}
