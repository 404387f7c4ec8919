import { z } from 'zod';
import { dayAt } from '@/lib/engine/time/market-time';
import { groupBy } from '@/lib/formats/group-by';
import { fromJson } from '@/lib/platform/database/columns';
import type { RunReview } from '../settlement/run-review';
import type { RunTerms } from '../settlement/run-terms';
import { query } from '../use-case/use-case';

/** Each published month, newest first: its totals as they now stand, and whether IBR 13(2)'s deadline was kept. */
export const listPublications = query({
  permission: 'market.read',
  input: z.object({}),
  async run({ db }) {
    const runs = await db.run.findMany({
      where: { status: 'published' },
      orderBy: [{ month: 'desc' }, { revision: 'asc' }],
      select: { month: true, publishedAt: true, terms: true, review: true },
    });
    return [...groupBy(runs, ({ month }) => month)].map(([month, revisions]) => {
      const [first, latest] = [revisions[0]!, revisions.at(-1)!];
      const publishedOn = dayAt(first.publishedAt!.getTime());
      const due = fromJson<RunTerms>(first.terms).calendar.report;
      const { totals } = fromJson<RunReview>(latest.review);
      return { month, revision: revisions.length, publishedOn, due, late: publishedOn > due, totals };
    });
  },
});
