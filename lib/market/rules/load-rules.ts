import { isParameterName } from '@/lib/engine/rules/catalogue';
import type { ParameterEntry } from '@/lib/engine/rules/parameters';
import type { HolidayDecision } from '@/lib/engine/time/working-days';
import { toDay, validityOf } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';

interface Authorship {
  id: number;
  createdAt: Date;
  createdByName: string | null;
}

export interface ParameterRecord extends ParameterEntry, Authorship {
  /** `null` for the values that the acts themselves give. */
  basis: string | null;
}

export interface HolidayRecord extends HolidayDecision, Authorship {
  name: string;
}

/** In the order in which they were made, each with its author. */
export async function loadParameterRecords(db: Db): Promise<ParameterRecord[]> {
  const rows = await db.parameter.findMany({ orderBy: { id: 'asc' } });
  return rows.flatMap(({ name, ...row }) => (isParameterName(name) ? [{ ...row, name, ...validityOf(row) }] : []));
}

export async function loadHolidayRecords(db: Db): Promise<HolidayRecord[]> {
  const rows = await db.holidayDecision.findMany({ orderBy: { id: 'asc' } });
  return rows.map((row) => ({ ...row, day: toDay(row.day) }));
}

/** What a calculation needs, and no more: a run keeps a copy, and participants download it. */
export const loadParameters = async (db: Db): Promise<ParameterEntry[]> =>
  (await loadParameterRecords(db)).map(({ name, value, validFrom, validTo }) => ({ name, value, validFrom, validTo }));

export const loadHolidayDecisions = async (db: Db): Promise<HolidayDecision[]> =>
  (await loadHolidayRecords(db)).map(({ day, holiday }) => ({ day, holiday }));
