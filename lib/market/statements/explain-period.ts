import { z } from 'zod';
import { energiesAt, hasMark, imbalanceOf, MARK } from '@/lib/engine/imbalance/position';
import { pairIn, readingIn } from '@/lib/engine/month/explain-period';
import { ownOrdersIn } from '@/lib/engine/month/own-orders';
import { noReadings } from '@/lib/engine/month/readings';
import type { MonthRegister } from '@/lib/engine/month/register';
import { isValidOn, MINUTE_MS } from '@/lib/engine/time/days';
import { dayAt, startOfDay } from '@/lib/engine/time/market-time';
import { fromJson } from '@/lib/platform/database/columns';
import { loadSeries } from '../series/series-store';
import { field } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { loadStatement } from './get-statement';

/** One period of a statement, opened to the readings, trades and prices that the run read. */
export const explainPeriod = query({
  permission: 'statements.read',
  input: z.object({ id: field.id, index: z.coerce.number().int().min(0) }),
  async run(context, { id, index }) {
    const { db } = context;
    const statement = await loadStatement(context, id);
    const place = statement.lines.findIndex((each) => each.index === index);
    const line = found(statement.lines[place]);
    const { start, minutes, referenceSource } = line.period;
    const day = dayAt(start);
    const period = { index: (start - startOfDay(day)) / (minutes * MINUTE_MS), minutes };

    // A leader sees a member's data only for the days of its membership.
    const members = statement.members.filter(({ position }) => hasMark(position, index, MARK.settled));
    const parties = members.map(({ code }) => code);
    const run = await db.run.findUniqueOrThrow({ where: { id: statement.runId }, select: { register: true } });
    const register = fromJson<MonthRegister>(run.register);
    const points = register.points.filter((point) => parties.includes(point.party) && isValidOn(point, day));
    const codes = points.map(({ point }) => point);
    const series = await loadSeries(db, { first: day, last: day, version: statement.dataVersion }, [
      { kind: 'meter', subjects: codes },
      { kind: 'positions', subjects: parties },
      { kind: 'orders', subjects: parties },
      { kind: 'prices', subjects: referenceSource ? [referenceSource] : [] },
      { kind: 'ace', subjects: [''] },
      { kind: 'system', subjects: [''] },
    ]);
    const versions = await db.upload.findMany({
      where: { version: { in: series.map(({ version }) => version) } },
      select: { id: true, version: true, savedAt: true },
    });
    const sourceOf = (stored?: { version: number }) =>
      versions.find(({ version }) => version === stored?.version) ?? null;
    const names = await db.meteringPoint.findMany({
      where: { code: { in: codes } },
      select: { code: true, name: true },
    });

    const pairs = (kind: 'positions' | 'orders') =>
      series.flatMap((stored) => {
        const [inWh = 0n, outWh = 0n] = (stored.kind === kind && pairIn(period, stored)) || [];
        const { subject: party, counterparty } = stored;
        return inWh || outWh
          ? [{ party, counterparty, energiesWh: [inWh, outWh] as const, source: sourceOf(stored), order: '' }]
          : [];
      });
    const filed = pairs('orders');
    const own = parties.flatMap((party) => {
      const hasFile = filed.some((each) => each.party === party);
      return ownOrdersIn(register, party, start, hasFile).map((each) => ({ ...each, party }));
    });
    const ownPairs = (first: 'bought' | 'up', second: 'sold' | 'down') =>
      own
        .filter(({ channel }) => channel === first || channel === second)
        .map(({ party, name, channel, wh }) => {
          const energiesWh = channel === first ? ([wh, 0n] as const) : ([0n, wh] as const);
          return { party, counterparty: '', energiesWh, source: null, order: name };
        });
    const ordered = ownPairs('up', 'down');

    return {
      statement,
      line,
      previous: statement.lines[place - 1]?.index ?? null,
      next: statement.lines[place + 1]?.index ?? null,
      members: members.map(({ code, name, position, serviceLines }) => {
        const energies = energiesAt([position], index);
        const service = serviceLines.find((each) => each.index === index) ?? null;
        return { code, name, energies, imbalanceWh: imbalanceOf(energies), service };
      }),
      readings: points.map((point) => {
        const stored = series.find(({ kind, subject }) => kind === 'meter' && subject === point.point);
        const name = names.find(({ code }) => code === point.point)?.name ?? point.point;
        return {
          ...point,
          name,
          ...readingIn(period, register, point, stored ?? noReadings(day, minutes)),
          source: sourceOf(stored),
        };
      }),
      trades: [...pairs('positions'), ...ownPairs('bought', 'sold')],
      orders: [...filed.filter(({ party }) => !ordered.some((each) => each.party === party)), ...ordered],
      sources: {
        prices: sourceOf(series.find(({ kind }) => kind === 'prices')),
        ace: sourceOf(series.find(({ kind }) => kind === 'ace')),
        system: sourceOf(series.find(({ kind }) => kind === 'system')),
      },
    };
  },
});

export type ExplainedPeriod = Awaited<ReturnType<typeof explainPeriod>>;
