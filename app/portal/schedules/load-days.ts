import { load } from '@/app/_lib/caller';
import type { Day } from '@/lib/engine/time/days';
import { listSchedulePreparations } from '@/lib/market/drafts/list-preparations';
import { listScheduleDays } from '@/lib/market/schedules/list-days';

/** A party's days, each with what is nominated and what is only prepared. */
export async function loadDays(first: Day, last: Day, code?: string) {
  const range = { first, last, for: code };
  const [{ now, party, items }, prepared] = await Promise.all([
    load(listScheduleDays, range),
    load(listSchedulePreparations, range),
  ]);
  return items.map((item) => ({ ...prepared.find(({ day }) => day === item.day), ...item, now, party }));
}

export type DayLine = Awaited<ReturnType<typeof loadDays>>[number];
