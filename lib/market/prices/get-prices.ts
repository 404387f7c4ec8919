import { z } from 'zod';
import { fromJson } from '@/lib/platform/database/columns';
import { readPeriods } from '../settlement/run-store';
import type { RunTerms } from '../settlement/run-terms';
import { field, optional } from '../use-case/fields';
import { query } from '../use-case/use-case';
import { latestPublishedRuns } from './published-runs';

export const revisionField = z.coerce.number().int().min(1).max(1000).optional();

/** IBR 11(5): the prices that were settled, and nothing of any party. Without a month, the latest published one. */
export const getPrices = query({
  permission: 'public',
  input: z.object({ month: optional(field.month), revision: revisionField }),
  async run({ db }, input) {
    const latest = await latestPublishedRuns(db);
    const month = input.month ?? latest[0]?.month ?? null;
    const revisions = latest.find((run) => run.month === month)?.revision ?? 0;
    const run =
      month &&
      (await db.run.findUnique({
        where: { month_revision: { month, revision: input.revision ?? revisions } },
        select: { id: true, month: true, revision: true, publishedAt: true, terms: true },
      }));
    const published = run && {
      month: run.month,
      revision: run.revision ?? revisions,
      revisions,
      publishedAt: run.publishedAt!,
      rate: fromJson<RunTerms>(run.terms).rate,
      periods: (await readPeriods(db, run.id)).flatMap(({ prices, ...period }) =>
        prices ? [{ ...period, prices }] : [],
      ),
    };
    return { months: latest.map((each) => each.month), published: published || null };
  },
});

export type PublishedPrices = NonNullable<Awaited<ReturnType<typeof getPrices>>['published']>;
