import type { Facts } from '@/lib/engine/schedules/check-schedule';
import { lineOf, type Line, type Lines } from '@/lib/engine/schedules/lines';
import { keyOf } from '@/lib/engine/schedules/schedule';
import type { Day } from '@/lib/engine/time/days';
import { overlapping } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import { bordersOn } from '../borders/borders';
import { heldMw } from '../rights/held';

export const partiesOn = (db: Db, day: Day) =>
  db.party.findMany({
    where: overlapping(day, day),
    select: { id: true, code: true, name: true, kind: true, eic: true },
    orderBy: { code: 'asc' },
  });

/** Whole megawatts by the hour, as rights are held. */
export const lineOfHours = (mw: number[]): Line => lineOf(mw.length * 4, (quarter) => mw[quarter >> 2]! * 1000);

/** The registers and rights that a party's day is checked against. */
export async function loadSetting(db: Db, day: Day, partyId: string) {
  const parties = await partiesOn(db, day);
  const borders = await bordersOn(db, day);
  const rights: Lines = {};
  for (const { borderId, flow, mw } of await heldMw(db, day, { partyIds: [partyId] })) {
    const border = borders.find(({ id }) => id === borderId);
    if (border) rights[keyOf({ kind: flow, counterparty: border.code })] = lineOfHours(mw);
  }
  const exchange = parties.some(({ id, kind }) => id === partyId && kind === 'exchange');
  const facts: Pick<Facts, 'parties' | 'borders' | 'freeBorders' | 'rights'> = {
    parties: parties.map(({ code }) => code),
    borders: borders.map(({ code }) => code),
    freeBorders: borders.flatMap(({ code, terms }) => (exchange && terms.coupled ? [code] : [])),
    rights,
  };
  return { parties, borders, facts };
}
