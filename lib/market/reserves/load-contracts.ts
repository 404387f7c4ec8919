import { modelOf, type Contract } from '@/lib/engine/reserves/contract';
import { firstDayOf, lastDayOf, type Day, type Month } from '@/lib/engine/time/days';
import { toDate, toDay } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import type { Prisma } from '@/lib/platform/database/generated/client';

export const CONTRACT_PARTS = {
  requester: true,
  connecting: true,
  party: { select: { id: true, code: true, name: true, eic: true } },
  line: { select: { id: true, eic: true, name: true } },
} as const;

type Row = Prisma.ReserveContractGetPayload<{ include: typeof CONTRACT_PARTS }>;
type Prices = Pick<
  Row,
  'upMw' | 'downMw' | 'capacityUpEur' | 'capacityDownEur' | 'pricing' | 'energyUp' | 'energyDown'
>;

/** Of a contract or an offer. */
export const bandsOf = (row: Prices): Pick<Contract, 'up' | 'down'> => ({
  up: {
    mw: row.upMw,
    capacityEur: row.capacityUpEur.toFixed(2),
    energy: { kind: row.pricing, value: row.energyUp.toFixed() },
  },
  down: {
    mw: row.downMw,
    capacityEur: row.capacityDownEur.toFixed(2),
    energy: { kind: row.pricing, value: row.energyDown.toFixed() },
  },
});

export function toContract(row: Row): Contract {
  const { id, reference, product, requester, connecting, party, line, unitIds, netted, main, maxOrderMinutes } = row;
  return {
    ...{ id, reference, product, model: modelOf(row), requester, connecting, party, provider: party ?? connecting },
    ...{ line, unitIds, netted, main, maxOrderMinutes, ...bandsOf(row) },
    ...{ validFrom: toDay(row.validFrom), validTo: toDay(row.validTo) },
  };
}

/** Never a void one. */
export async function loadContracts(db: Db, where: Prisma.ReserveContractWhereInput = {}): Promise<Contract[]> {
  const rows = await db.reserveContract.findMany({
    where: { ...where, voidedAt: null },
    include: CONTRACT_PARTS,
    orderBy: { reference: 'asc' },
  });
  return rows.map(toContract);
}

/** A filter for what is in force on any of these days. */
export const inForce = (first: Day, last: Day = first) => ({
  validFrom: { lte: toDate(last) },
  validTo: { gte: toDate(first) },
});

/** Those in force on any day of the month. */
export const contractsOfMonth = (db: Db, month: Month): Promise<Contract[]> =>
  loadContracts(db, inForce(firstDayOf(month), lastDayOf(month)));
