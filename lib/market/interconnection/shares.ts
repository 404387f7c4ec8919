import { z } from 'zod';
import { isZero } from '@/lib/engine/billing/documents';
import { outcomeOf } from '@/lib/engine/billing/neutrality';
import { unsigned } from '@/lib/engine/imbalance/totals';
import { homeFigures, type Imbalance } from '@/lib/engine/interconnection/month';
import { centsText, Decimal } from '@/lib/engine/quantities/decimal';
import { mwhText } from '@/lib/engine/quantities/energy';
import { fsk } from '@/lib/engine/rules/articles';
import { parametersOn } from '@/lib/engine/rules/parameters';
import { firstDayOf, type Month } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import type { ExchangeShare } from '@/lib/formats/interconnection/share-wording';
import { toDate } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import type { Billable, BillableSource } from '../billing/billable';
import { latestRunOf } from '../billing/service-lines';
import { loadParameters } from '../rules/load-rules';
import { visibleStatements } from '../statements/visibility';
import { field } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { query, type Context } from '../use-case/use-case';
import { loadImbalances } from './load-inputs';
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

const weightsOf = (all: readonly Imbalance[]): string =>
  all.map(({ partyId, account, wh }) => `${partyId} ${account} ${wh}`).join();

/** The share that belongs on an imbalance statement, with what it was worked out from. */
export async function loadExchangeShare(context: Context, id: string): Promise<ExchangeShare | null> {
  const { db } = context;
  const statement = found(
    await db.statement.findFirst({
      where: { AND: [{ id }, visibleStatements(context)] },
      include: { run: { select: { id: true, month: true } } },
    }),
  );
  const { month } = statement.run;
  const run = statement.kind === 'account' ? (await publishedRuns(db, { month })).at(-1) : undefined;
  const shares = run?.summary.shares ?? [];
  const share = shares.find(({ partyId, account }) => partyId === statement.partyId && account === statement.account);
  if (!run || !share) return null;
  return {
    eur: share.eur,
    totalEur: homeFigures(run.summary)!.amount,
    ownMwh: mwhText(BigInt(share.wh)),
    allMwh: mwhText(shares.reduce((sum, { wh }) => sum + BigInt(wh), 0n)),
    revision: run.revision,
    billed: await isBilledOn(db, month),
    otherImbalances: weightsOf(shares) !== weightsOf(await loadImbalances(db, statement.run)),
  };
}

export const getExchangeShare = query({
  permission: 'statements.read',
  input: z.object({ id: field.id }),
  run: (context, { id }) => loadExchangeShare(context, id),
});

/** The months whose imbalances were published, or published again, after their shares were worked out. */
export const listOutdatedShares = query({
  permission: 'settlement.write',
  input: z.object({}),
  async run({ db }) {
    const outdated: Month[] = [];
    const newest = await db.exchangeRun.groupBy({
      by: ['month'],
      _max: { publishedAt: true },
      orderBy: { month: 'asc' },
    });
    for (const { month, _max } of newest) {
      if ((await db.run.count({ where: { month, publishedAt: { gte: _max.publishedAt! } } })) === 0) continue;
      const { inKind, shares } = (await publishedRuns(db, { month })).at(-1)!.summary;
      const imbalances = await loadImbalances(db, await latestRunOf(db, month));
      if (!inKind && weightsOf(shares) !== weightsOf(imbalances)) outdated.push(month);
    }
    return outdated;
  },
});
