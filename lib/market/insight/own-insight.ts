import { z } from 'zod';
import { hasMark, imbalancesOf, MARK, type Position } from '@/lib/engine/imbalance/position';
import { costsOf, costText, magnitude, spreadsOf, sumOf } from '@/lib/engine/insight/cost';
import { digestAccounts } from '@/lib/engine/insight/digest';
import { errorsByHour, type ForecastMonth } from '@/lib/engine/insight/forecast';
import { ratio, total } from '@/lib/engine/insight/ratios';
import { mwhText } from '@/lib/engine/quantities/energy';
import { addInto } from '@/lib/engine/series/resample';
import { dayAt } from '@/lib/engine/time/market-time';
import { groupBy } from '@/lib/formats/group-by';
import { latestPublishedRuns } from '../prices/published-runs';
import { readMembers, readPeriods } from '../settlement/run-store';
import { visibleStatements } from '../statements/visibility';
import { optional } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { query, userOf, type Context } from '../use-case/use-case';
import { loadPartyFinder, type NamedParty } from './party-names';
import { choicesOf, rangeInput, rangeOf, within, type MonthRange } from './range';

/** Those that count: of each month's latest published run, or its preliminary figure until there is one. */
async function ownStatements(context: Context, range: MonthRange) {
  const latest = (await latestPublishedRuns(context.db)).map(({ id }) => id);
  const run = { month: within(range), OR: [{ id: { in: latest } }, { preliminary: true }] };
  return context.db.statement.findMany({
    where: { AND: [visibleStatements(context), { run }] },
    include: { run: { select: { month: true, preliminary: true } } },
    orderBy: [{ run: { month: 'asc' } }, { account: 'asc' }],
  });
}

function netted(positions: readonly Position[], periods: number): BigInt64Array {
  const sum = new BigInt64Array(periods);
  for (const position of positions) addInto(sum, 0, imbalancesOf(position));
  return sum;
}

function withRatios(sums: { longMwh: string; shortMwh: string; netEur: string; costEur: string }) {
  const volume = total([sums.longMwh, sums.shortMwh], (each) => each);
  return { ...sums, costEurPerMwh: ratio(sums.costEur, volume) };
}

/**
 * A party's own imbalance: its cost against the day-ahead price, its error by hour, and what its group saves it. Only
 * a leader, whose statement holds its members' energies anyway, sees the members and the group as a whole.
 */
export const getOwnInsight = query({
  permission: 'party.read',
  input: rangeInput.extend({ scope: optional(z.enum(['group', 'own'])) }),
  async run(context, { scope, ...input }) {
    const { db, today } = context;
    const { code } = found(userOf(context).party);
    const range = rangeOf(input, today);
    const partyOf = await loadPartyFinder(db);
    const forecasts: ForecastMonth<string>[] = [];
    const [months, days, savings] = [[], [], []] as [OwnMonth[], OwnDay[], Saving[]];

    for (const { id: statementId, runId, kind, account, netEur, run } of await ownStatements(context, range)) {
      const [periods, members] = [await readPeriods(db, runId), await readMembers(db, runId, account)];
      const visible = members.filter(({ party }) => kind === 'account' || party === code);
      const chosen = visible.filter(({ party }) => scope !== 'own' || party === code);
      const positions = chosen.map(({ position }) => position);
      const own = netted(positions, periods.length);
      const whole = netted(
        members.map(({ position }) => position),
        periods.length,
      );
      const spreads = spreadsOf(periods);
      const costs = costsOf(spreads, own, whole);
      const volume = (sign: bigint) => mwhText(sumOf([...own].filter((wh) => wh * sign > 0n).map(magnitude)));
      months.push({
        ...{ ...run, statementId, account: partyOf(account) },
        unpriced: spreads.filter((spread, index) => !spread && own[index] !== 0n).length,
        ...withRatios({
          ...{ longMwh: volume(1n), shortMwh: volume(-1n), costEur: costText(sumOf(costs)) },
          netEur: scope === 'own' ? total(chosen, ({ share }) => share.net) : netEur.toFixed(2),
        }),
      });
      forecasts.push({ source: statementId, periods, positions, costs });
      const settled = [...periods.keys()].filter((index) =>
        positions.some((each) => hasMark(each, index, MARK.settled)),
      );
      for (const [day, indexes] of groupBy(settled, (index) => dayAt(periods[index]!.start))) {
        const errorMwh = mwhText(sumOf(indexes.map((index) => magnitude(own[index]!))));
        days.push({ day, statementId, errorMwh, costEur: costText(sumOf(indexes.map((index) => costs[index]!))) });
      }
      for (const each of members.length > 1 ? digestAccounts(periods, [{ account, members }]) : []) {
        if (!visible.some(({ party }) => party === each.party)) continue;
        const amounts = { aloneEur: each.aloneEur, netEur: each.netEur, savingEur: each.savingEur };
        savings.push({ ...run, statementId, party: partyOf(each.party), ...amounts });
      }
    }

    const sum = (name: 'longMwh' | 'shortMwh' | 'netEur' | 'costEur') => total(months, (month) => month[name]);
    const counted = savings.filter(({ party }) => scope !== 'own' || party.code === code);
    return {
      ...range,
      choices: (await choicesOf(context)).filter((month) => month <= today),
      leads: savings.some(({ party }) => party.code !== code),
      totals: {
        ...withRatios({
          longMwh: sum('longMwh'),
          shortMwh: sum('shortMwh'),
          netEur: sum('netEur'),
          costEur: sum('costEur'),
        }),
        savingEur: counted.length > 0 ? total(counted, ({ savingEur }) => savingEur) : null,
      },
      months,
      days: days.sort((a, b) => a.day.localeCompare(b.day)),
      hours: months.length > 0 ? errorsByHour(forecasts) : [],
      savings: counted,
    };
  },
});

interface FromStatement {
  month: string;
  preliminary: boolean;
  statementId: string;
}

type OwnMonth = FromStatement & ReturnType<typeof withRatios> & { account: NamedParty; unpriced: number };
type OwnDay = { day: string; statementId: string; errorMwh: string; costEur: string };
type Saving = FromStatement & { party: NamedParty; aloneEur: string; netEur: string; savingEur: string };

export type OwnInsight = Awaited<ReturnType<typeof getOwnInsight>>;
