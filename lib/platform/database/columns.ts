import type { Day, Validity } from '@/lib/engine/time/days';
import type { Prisma } from './generated/client';

/** Prisma reads and writes a `date` column as midnight UTC. */
export const toDate = (day: Day): Date => new Date(`${day}T00:00:00Z`);
export const toDay = (date: Date): Day => date.toISOString().slice(0, 10);

export const toOptionalDate = (day: Day | null): Date | null => (day === null ? null : toDate(day));
export const toOptionalDay = (date: Date | null): Day | null => (date === null ? null : toDay(date));

export const validityOf = (row: { validFrom: Date | null; validTo: Date | null }): Validity => ({
  validFrom: toOptionalDay(row.validFrom),
  validTo: toOptionalDay(row.validTo),
});

/** A filter for dated rows that are valid on any of these days. */
export const overlapping = (first: Day, last: Day) => ({
  validFrom: { lte: toDate(last) },
  OR: [{ validTo: null }, { validTo: { gte: toDate(first) } }],
});

/** JSON columns hold only what this program wrote; the schema names each one's type. */
export const toJson = (value: object): Prisma.InputJsonValue => value as Prisma.InputJsonValue;
export const fromJson = <Value>(json: Prisma.JsonValue): Value => json as Value;
