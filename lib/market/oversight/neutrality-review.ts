import { z } from 'zod';
import { getNeutrality, neutralityOf } from '../ledger/neutrality';
import { because, optional } from '../use-case/fields';
import { query } from '../use-case/use-case';

const yearField = z.string().refine((text) => /^20\d\d$/.test(text), because('insight.refusal.year'));

/** IBR 9(5), 15: one year of the balancing account as the ledger reports it, beside the results of all years. */
export const getNeutralityReview = query({
  permission: 'market.read',
  input: z.object({ year: optional(yearField) }),
  async run(context, input) {
    const report = await getNeutrality(context, { year: input.year ?? undefined });
    const byYear = [];
    for (const year of report.years) {
      byYear.push({ year, ...(year === report.year ? report : await neutralityOf(context, year)).totals });
    }
    return { ...report, byYear };
  },
});

export type NeutralityReview = Awaited<ReturnType<typeof getNeutralityReview>>;
