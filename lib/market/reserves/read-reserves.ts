import { z } from 'zod';
import { toDate, toDay } from '@/lib/platform/database/columns';
import { pageOf, pageWindow, listInput } from '../use-case/paging';
import { query, userOf, type Context } from '../use-case/use-case';
import { offerLimits } from './change-offers';
import { bandsOf, CONTRACT_PARTS, toContract } from './load-contracts';
import { ownParty, toUnit, visibleContracts } from './providers';

const PARTY = { select: { code: true, name: true } } as const;
const paged = listInput('newest').pick({ page: true });

function ownRows(context: Context): { partyId?: string } {
  const { party } = userOf(context);
  return party ? { partyId: party.id } : {};
}

async function unitNames({ db }: Context, rows: readonly { unitIds: string[] }[]) {
  const units = await db.reserveUnit.findMany({
    where: { id: { in: rows.flatMap(({ unitIds }) => unitIds) } },
    orderBy: { name: 'asc' },
  });
  return (ids: string[]) => units.filter(({ id }) => ids.includes(id)).map(({ name }) => name);
}

export const isProvider = query({
  permission: 'party.read',
  input: z.object({}),
  async run(context) {
    const where = { id: ownParty(context).id, OR: [{ provider: true }, { reserveContracts: { some: {} } }] };
    return (await context.db.party.count({ where })) > 0;
  },
});

export const listReserveUnits = query({
  permission: 'records.read',
  input: z.object({}),
  async run(context) {
    const rows = await context.db.reserveUnit.findMany({
      where: { ...ownRows(context), status: { not: 'withdrawn' } },
      include: { party: PARTY },
      orderBy: [{ status: 'asc' }, { party: { name: 'asc' } }, { name: 'asc' }],
    });
    return rows.map((row) => ({ ...toUnit(row), party: row.party, status: row.status, reasons: row.reasons }));
  },
});

export const listReserveOffers = query({
  permission: 'records.read',
  input: paged,
  async run(context, { page }) {
    const { db, today } = context;
    const where = ownRows(context);
    const rows = await db.reserveOffer.findMany({
      ...{ where, ...pageWindow(page) },
      include: { party: PARTY, contract: { select: { reference: true } } },
      orderBy: [{ status: 'asc' }, { createdAt: 'desc' }],
    });
    const namesOf = await unitNames(context, rows);
    const items = rows.map((row) => {
      const { id, party, product, status, note, reasons, delayReason, createdAt, decidedAt, decidedByName } = row;
      return {
        ...{ id, party, product, status, note, reasons, delayReason, createdAt, decidedAt, decidedByName },
        ...{ ...bandsOf(row), units: namesOf(row.unitIds), reference: row.contract?.reference ?? null },
        ...{ validFrom: toDay(row.validFrom), validTo: toDay(row.validTo), answerBy: toDay(row.answerBy) },
      };
    });
    return {
      ...pageOf(items, page, await db.reserveOffer.count({ where })),
      today,
      limits: await offerLimits(db, today),
    };
  },
});

export const listReserveContracts = query({
  permission: 'reserves.read',
  input: paged,
  async run(context, { page }) {
    const { db, today } = context;
    const where = visibleContracts(context);
    const rows = await db.reserveContract.findMany({
      ...{ where, ...pageWindow(page) },
      include: { ...CONTRACT_PARTS, _count: { select: { orders: true, setPoints: true } } },
      orderBy: [{ validTo: 'desc' }, { product: 'asc' }, { reference: 'asc' }],
    });
    const namesOf = await unitNames(context, rows);
    const items = rows.map((row) => ({
      ...toContract(row),
      ...{ units: namesOf(row.unitIds), corrected: row.corrections > 0, voided: row.voidedAt !== null },
      used: row._count.orders + row._count.setPoints > 0,
    }));
    return { ...pageOf(items, page, await db.reserveContract.count({ where })), today };
  },
});

/** What staff choose among when they record a contract, and what waits for their answer. */
export const getReserveDesk = query({
  permission: 'desk.read',
  input: z.object({}),
  async run({ db, today }) {
    const offers = await db.reserveOffer.findMany({
      where: { status: 'pending' },
      include: { party: PARTY },
      orderBy: { answerBy: 'asc' },
    });
    const named = { code: true, name: true } as const;
    return {
      today,
      operators: await db.operator.findMany({
        select: { ...named, home: true },
        orderBy: [{ home: 'desc' }, { code: 'asc' }],
      }),
      providers: await db.party.findMany({
        where: { provider: true, OR: [{ validTo: null }, { validTo: { gte: toDate(today) } }] },
        select: named,
        orderBy: { name: 'asc' },
      }),
      pendingOffers: offers.map(({ id, party, product, answerBy }) => ({
        id,
        party,
        product,
        answerBy: toDay(answerBy),
      })),
      pendingUnits: await db.reserveUnit.count({ where: { status: 'pending' } }),
    };
  },
});
