import { z } from 'zod';
import { toDay } from '@/lib/platform/database/columns';
import { listInput, slicePage } from '../use-case/paging';
import { command, MARKET_DATA, query } from '../use-case/use-case';
import { carryOut } from './by-hand';
import { planRates } from './plans/plan-rates';
import { rateFields } from './register-fields';

export const enterRate = command({
  action: 'enterRate',
  permission: 'data.write',
  lock: MARKET_DATA,
  input: z.object(rateFields),
  run: async (context, rate) => ({
    result: undefined,
    audit: await carryOut(await planRates(context, [rate]), rate.day),
  }),
});

/** Each day's rate, the latest day first, with the entries that it replaced. */
export const listRates = query({
  permission: 'market.read',
  input: listInput('day').extend({ year: z.string().optional() }),
  async run({ db }, { year = '', dir, page }) {
    const rows = await db.exchangeRate.findMany({
      orderBy: [{ day: dir ?? 'desc' }, { id: 'desc' }],
      include: { upload: { select: { file: { select: { name: true } } } } },
    });
    const entries = rows.map(({ day, eurAll, createdAt, createdByName, upload }) => ({
      ...{ day: toDay(day), eurAll: eurAll.toFixed(), createdAt, createdByName },
      fileName: upload?.file?.name ?? null,
    }));
    const days: ((typeof entries)[number] & { replaced: typeof entries })[] = [];
    for (const entry of entries.filter(({ day }) => day.startsWith(year))) {
      const last = days.at(-1);
      if (last?.day === entry.day) last.replaced.push(entry);
      else days.push({ ...entry, replaced: [] });
    }
    return { ...slicePage(days, page), years: [...new Set(entries.map(({ day }) => day.slice(0, 4)))] };
  },
});
