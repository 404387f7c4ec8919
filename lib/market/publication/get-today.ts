import { z } from 'zod';
import { phaseAt } from '@/lib/engine/schedules/gates';
import { addDays } from '@/lib/engine/time/days';
import { latestPublishedRuns } from '../prices/published-runs';
import { gatesOfDays } from '../schedules/gates';
import { query } from '../use-case/use-case';

/** The gates that matter now, and the latest month that has prices of any status. */
export const getMarketToday = query({
  permission: 'public',
  input: z.object({}),
  async run({ db, now, today }) {
    const days = await gatesOfDays(db, [today, addDays(today, 1)]);
    const preliminary = await db.seriesEdition.aggregate({
      where: { series: 'imbalance-prices' },
      _max: { month: true },
    });
    const months = [preliminary._max.month, (await latestPublishedRuns(db))[0]?.month];
    return {
      today,
      gates: days.map((gates) => {
        const { day, dayAhead, intraday } = gates;
        return { day, dayAhead, intraday, phase: phaseAt(gates, now.getTime()) };
      }),
      pricedMonth:
        months
          .flatMap((month) => month ?? [])
          .sort()
          .at(-1) ?? null,
    };
  },
});
