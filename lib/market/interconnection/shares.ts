import { z } from 'zod';
import { isZero } from '@/lib/engine/billing/documents';
import { outcomeOf } from '@/lib/engine/billing/neutrality';
import { unsigned } from '@/lib/engine/imbalance/totals';
import { homeFigures } from '@/lib/engine/interconnection/month';
import { centsText, Decimal } from '@/lib/engine/quantities/decimal';
import { mwhText } from '@/lib/engine/quantities/energy';
import { fsk } from '@/lib/engine/rules/articles';
import { parametersOn } from '@/lib/engine/rules/parameters';
import { firstDayOf, type Month } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import { toDate } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import type { Billable, BillableSource } from '../billing/billable';
import { loadParameters } from '../rules/load-rules';
import { visibleStatements } from '../statements/visibility';
import { field } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { publishedRuns } from './runs';

export const isBilledOn = async (db: Db, month: Month): Promise<boolean> =>
  parametersOn(await loadParameters(db), firstDayOf(month)).text('exchanges_billed_on') === 'yes';

/** Decision 108, point 2. OST invoices a share of a cost, and the party its share of an income. */
export const exchangeSource: BillableSource = {
  label: 'interconnection.share.title',
  async load({ db }, month) {
    const run = (await publishedRuns(db, { month })).at(-1);
    if (!run || !(await isBilledOn(db, month))) return [];
    const text = { code: 'interconnection.share.line', values: { month: { month } }, article: fsk('2') } as const;
    return run.summary.shares
      .filter(({ eur }) => !isZero(eur))
      .map(({ partyId, account, eur }): Billable => ({
        ...{
          counterparty: { partyId },
          role: 'brp',
          currency: 'ALL',
          seller: eur.startsWith('-') ? 'operator' : 'counterparty',
        },
        lines: [{ item: `exchanges.${account}`, eur: unsigned(eur), taxed: true, account: 'balancing', text }],
      }));
  },
};

/** IBR 9(5): what the year's runs posted to the balancing account, in ALL at the last rate known on the day of each. */
export async function exchangeOutcomes(db: Db, year: number) {
  const amounts = [];
  for (const { month, change, publishedAt } of await publishedRuns(db, { month: { startsWith: `${year}-` } })) {
    if (isZero(change)) continue;
    const { eurAll } = await db.exchangeRate.findFirstOrThrow({
      where: { day: { lte: toDate(dayAt(publishedAt.getTime())) } },
      orderBy: [{ day: 'desc' }, { id: 'desc' }],
    });
    const outcome = (amount: string) =>
      change.startsWith('-') ? outcomeOf('0.00', unsigned(amount)) : outcomeOf(amount, '0.00');
    amounts.push({
      month,
      source: 'exchanges',
      all: outcome(centsText(new Decimal(change).times(eurAll.toFixed()))),
      eur: outcome(change),
    });
  }
  return amounts;
}

/** The share that belongs on an imbalance statement, with what it was worked out from. */
export const getExchangeShare = query({
  permission: 'statements.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { db } = context;
    const statement = found(
      await db.statement.findFirst({
        where: { AND: [{ id }, visibleStatements(context)] },
        include: { run: { select: { month: true } } },
      }),
    );
    const { month } = statement.run;
    const run = statement.kind === 'account' ? (await publishedRuns(db, { month })).at(-1) : undefined;
    const share = run?.summary.shares.find(
      ({ partyId, account }) => partyId === statement.partyId && account === statement.account,
    );
    if (!run || !share) return null;
    return {
      ...{
        eur: share.eur,
        totalEur: homeFigures(run.summary)!.amount,
        revision: run.revision,
        billed: await isBilledOn(db, month),
      },
      ...{
        ownMwh: mwhText(BigInt(share.wh)),
        allMwh: mwhText(run.summary.shares.reduce((sum, { wh }) => sum + BigInt(wh), 0n)),
      },
    };
  },
});
