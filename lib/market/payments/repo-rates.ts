import { z } from 'zod';
import type { InterestRate } from '@/lib/engine/payments/interest';
import { entryOn, MissingParameterError } from '@/lib/engine/rules/parameters';
import type { Day } from '@/lib/engine/time/days';
import { toDate, toDay } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import { BOOKS } from '../ledger/post';
import { loadParameters } from '../rules/load-rules';
import { field } from '../use-case/fields';
import { command, query } from '../use-case/use-case';

/** The latest day first, and of one day the entry that counts. */
async function loadRepoRates(db: Db) {
  const rows = await db.repoRate.findMany({ orderBy: [{ validFrom: 'desc' }, { id: 'desc' }] });
  return rows.map(({ validFrom, percent, createdAt, createdByName }, index) => ({
    ...{ validFrom: toDay(validFrom), percent: percent.toFixed(), createdAt, createdByName },
    replaced: rows[index - 1]?.validFrom.getTime() === validFrom.getTime(),
  }));
}

/** Gives the rate of late interest on any day, or `null` before the first REPO rate. */
export async function loadInterestRates(db: Db): Promise<(day: Day) => InterestRate | null> {
  const rates = await loadRepoRates(db);
  const margins = (await loadParameters(db)).filter(({ name }) => name === 'late_interest_points');
  return (day) => {
    const repo = rates.find(({ validFrom }) => validFrom <= day);
    const margin = entryOn(margins, 'late_interest_points', day);
    if (!margin) throw new MissingParameterError('late_interest_points', day);
    return repo ? { repoPercent: repo.percent, points: margin.value } : null;
  };
}

export const enterRepoRate = command({
  action: 'enterRepoRate',
  permission: 'money.write',
  lock: BOOKS,
  input: z.object({ validFrom: field.day, percent: field.decimal(2, '0', '50') }),
  async run({ db, now, actorName }, { validFrom, percent }) {
    await db.repoRate.create({
      data: { validFrom: toDate(validFrom), percent, createdAt: now, createdByName: actorName },
    });
    return { result: undefined, audit: { subject: validFrom, details: { percent } } };
  },
});

export const listRepoRates = query({
  permission: 'market.read',
  input: z.object({}),
  run: async ({ db, today }) => ({ rates: await loadRepoRates(db), today: (await loadInterestRates(db))(today) }),
});
