import { z } from 'zod';
import { negated } from '@/lib/engine/capacity/positions';
import { worthEur } from '@/lib/engine/capacity/worth';
import { groupBy } from '@/lib/formats/group-by';
import { TransferStatus } from '@/lib/platform/database/generated/enums';
import { loadBorders, nameDirections } from '../borders/borders';
import { withSpan } from '../capacity/columns';
import { findExcess } from '../capacity/read-atc';
import { listInput, PAGE_SIZE, pageOf, pageWindow } from '../use-case/paging';
import { query } from '../use-case/use-case';
import { isOnOffer } from './change-returns';
import { refundsOf } from './curtail-rights';
import { loadEntries } from './ledger';
import { ownParty } from './own-rights';
import { loadPartyNames, viewerPartyId } from './rights-view';

export const TRANSFER_STATUSES = Object.values(TransferStatus);

const PARTY = { select: { code: true, name: true } };

/** Open offers first. A participant sees those that it sent or received. */
export const listTransfers = query({
  permission: 'records.read',
  input: listInput('none').extend({ status: z.enum(TransferStatus).optional().catch(undefined) }),
  async run(context, { status, page }) {
    const { db, now } = context;
    const own = viewerPartyId(context);
    const where = { status, ...(own && { OR: [{ senderId: own }, { receiverId: own }] }) };
    const rows = await db.rightTransfer.findMany({
      where,
      include: { sender: PARTY, receiver: PARTY },
      orderBy: [{ decidedAt: { sort: 'desc', nulls: 'first' } }, { deadline: 'asc' }, { id: 'asc' }],
      ...pageWindow(page),
    });
    const items = rows
      .map(withSpan)
      .map(nameDirections(await loadBorders(db)))
      .map((row) => ({
        ...row,
        status: row.status === 'offered' && row.deadline < now ? ('expired' as const) : row.status,
        side: row.senderId === own ? ('sent' as const) : row.receiverId === own ? ('received' as const) : null,
      }));
    return pageOf(items, page, await db.rightTransfer.count({ where }));
  },
});

/** The newest, up to a page of them, and every one that still waits. */
export const listReturns = query({
  permission: 'records.read',
  input: z.object({}),
  async run(context) {
    const { db } = context;
    const partyId = viewerPartyId(context);
    const orderBy = { createdAt: 'desc' } as const;
    const rows = [
      ...(await db.rightReturn.findMany({ where: { partyId, status: 'waiting' }, orderBy })),
      ...(await db.rightReturn.findMany({ where: { partyId, status: { not: 'waiting' } }, orderBy, take: PAGE_SIZE })),
    ];
    const [withDirection, named] = [nameDirections(await loadBorders(db)), await loadPartyNames(db)];
    const items = [];
    for (const row of rows) {
      const priceEur = row.priceEur?.toFixed(2) ?? null;
      const status = row.status === 'waiting' && (await isOnOffer(db, row)) ? ('onOffer' as const) : row.status;
      const earnedEur = priceEur && worthEur([{ ...withSpan(row), priceEur }]);
      items.push({ ...named(withDirection(withSpan(row))), status, priceEur, earnedEur });
    }
    return items;
  },
});

/** A participant sees those that cut its rights, with its own share alone. */
export const listCurtailments = query({
  permission: 'records.read',
  input: listInput('none'),
  async run(context, { page }) {
    const { db, now, today } = context;
    const partyId = viewerPartyId(context);
    const own = partyId
      ? await db.capacityRight.groupBy({ by: ['causeId'], where: { partyId, move: 'curtailed' } })
      : null;
    const where = { id: own ? { in: own.map(({ causeId }) => causeId!) } : undefined };
    const rows = await db.curtailment.findMany({
      where,
      orderBy: [{ start: 'desc' }, { id: 'asc' }],
      ...pageWindow(page),
    });
    const cuts = negated(await loadEntries(db, { partyId, causeId: { in: rows.map(({ id }) => id) } }));
    const [borders, named] = [await loadBorders(db), await loadPartyNames(db)];
    const items = rows
      .map(withSpan)
      .map(nameDirections(borders))
      .map((row) => {
        const its = cuts.filter(({ causeId }) => causeId === row.id);
        const parties = [...groupBy(its, (cut) => cut.partyId)].map(([id, parts]) =>
          named({ partyId: id, ...refundsOf(parts) }),
        );
        return { ...row, ...refundsOf(its), parties };
      });
    const excess = partyId ? [] : await findExcess(db, borders, now);
    return { curtailments: pageOf(items, page, await db.curtailment.count({ where })), borders, today, excess };
  },
});

/** What the home page asks a participant to accept. */
export const listTransfersToAccept = query({
  permission: 'party.read',
  input: z.object({}),
  async run(context) {
    const { db, now } = context;
    const rows = await db.rightTransfer.findMany({
      where: { receiverId: ownParty(context).id, status: 'offered', deadline: { gte: now } },
      include: { sender: PARTY },
      orderBy: { deadline: 'asc' },
      take: 5,
    });
    return { now, transfers: rows.length > 0 ? rows.map(nameDirections(await loadBorders(db))) : [] };
  },
});

/** Those to whom rights can be offered: every other party that has not left. */
export const listReceivers = query({
  permission: 'rights.trade',
  input: z.object({}),
  run: (context) =>
    context.db.party.findMany({
      where: { id: { not: ownParty(context).id }, OR: [{ validTo: null }, { validTo: { gte: context.now } }] },
      ...PARTY,
      orderBy: { code: 'asc' },
    }),
});
