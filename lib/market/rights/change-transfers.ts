import { z } from 'zod';
import { negated } from '@/lib/engine/capacity/positions';
import { daysOfSpan } from '@/lib/engine/capacity/spans';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { borderById, directionName } from '../borders/borders';
import {
  describeSpan,
  directionFields,
  MAX_MW,
  noteField,
  placeOrRefuse,
  referenceField,
  spanFields,
  spanValues,
  wholeField,
} from '../capacity/capacity-fields';
import { spanColumns, withSpan } from '../capacity/columns';
import { CAPACITY_LOCK } from '../capacity/lock';
import { standingReasons } from '../company/standing';
import { notify } from '../notices/notify';
import { field } from '../use-case/fields';
import { conflict, found, Refusal, refuseIfAny } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { appendEntries } from './ledger';
import { deadlineOf, lateReasons, ownParty, takeOwn, TRADE } from './own-rights';
import { trimNominations } from './trim-nominations';

export const MAX_OPEN_TRANSFERS = 200;

async function loadTransfer({ db }: Context, where: Prisma.RightTransferWhereInput) {
  const row = withSpan(found(await db.rightTransfer.findFirst({ where })));
  const party = (id: string) => db.party.findUniqueOrThrow({ where: { id }, select: { code: true, name: true } });
  const direction = directionName(await borderById(db, row.borderId), row.flow);
  return { ...row, direction, sender: await party(row.senderId), receiver: await party(row.receiverId) };
}

type Transfer = Awaited<ReturnType<typeof loadTransfer>>;

/** Tells the parties that did not take the step, and gives its audit entry. */
async function announce(context: Context, transfer: Transfer, status: Transfer['status'], partyIds: string[]) {
  const { direction, mw, reference, sender, receiver } = transfer;
  const values = { direction, mw, sender: sender.name, receiver: receiver.name, ...spanValues(transfer) };
  await notify(
    context,
    { partyIds, who: 'rights.trade' },
    {
      topic: 'capacity',
      title: `rights.notice.transfer.${status}`,
      body: status === 'offered' ? 'rights.notice.offerBody' : 'rights.notice.spanBody',
      values: { ...values, deadline: { instant: transfer.deadline.getTime() } },
      href: '/portal/rights/transfers',
    },
  );
  return {
    subject: `${reference}: ${sender.code} → ${receiver.code}`,
    details: { direction, mw, ...describeSpan(transfer) },
  };
}

async function close(context: Context, transfer: Transfer, status: Transfer['status'], partyIds: string[]) {
  const { db, now, actorName } = context;
  await db.rightTransfer.update({
    where: { id: transfer.id },
    data: { status, decidedAt: now, decidedByName: actorName },
  });
  return { result: undefined, audit: await announce(context, transfer, status, partyIds) };
}

async function openTransfer(context: Context, id: string, side: 'senderId' | 'receiverId'): Promise<Transfer> {
  const transfer = await loadTransfer(context, { id, [side]: ownParty(context).id });
  if (transfer.status !== 'offered') {
    throw conflict('rights.refusal.decided', { status: { message: `rights.transfer.status.${transfer.status}` } });
  }
  return transfer;
}

/** CAP 11(2)(6). The rights stay the sender's until the receiver accepts, but cannot be offered twice. */
export const offerTransfer = command({
  ...TRADE,
  action: 'offerTransfer',
  input: z.object({
    ...{ ...directionFields, reference: referenceField, ...spanFields },
    ...{ mw: wholeField(1, MAX_MW), receiver: field.code, note: noteField },
  }),
  async run(context, input) {
    const { db, now, actorName } = context;
    const { flow, reference, mw, note, firstDay, lastDay } = input;
    const sender = ownParty(context);
    const { border, span } = await placeOrRefuse(db, input);
    const receiver = await db.party.findUnique({ where: { code: input.receiver } });
    const deadline = await deadlineOf(db, span);
    const right = { borderId: border.id, flow, reference, mw };
    const reasons = [
      ...lateReasons(now, deadline, 'firstDay'),
      ...(await takeOwn(context, { ...right, ...span, partyId: sender.id })).reasons,
    ];
    if (!receiver || receiver.id === sender.id) {
      const code = receiver ? 'rights.refusal.toSelf' : 'rights.refusal.unknownParty';
      reasons.push({ code, field: 'receiver', values: { party: input.receiver } });
    } else {
      const standing = await standingReasons(context, receiver.id, firstDay, lastDay);
      // Why another company cannot trade is its own affair.
      if (standing.length > 0)
        reasons.push({ code: 'rights.refusal.cannotReceive', field: 'receiver', values: { party: receiver.code } });
    }
    if ((await db.rightTransfer.count({ where: { senderId: sender.id, status: 'offered' } })) >= MAX_OPEN_TRANSFERS) {
      reasons.push({ code: 'rights.refusal.tooManyOpen', values: { limit: MAX_OPEN_TRANSFERS } });
    }
    refuseIfAny(reasons);
    const { id, receiverId } = await db.rightTransfer.create({
      data: {
        ...{ ...right, ...spanColumns(span), senderId: sender.id, receiverId: receiver!.id, note },
        ...{ deadline: new Date(deadline), createdAt: now, createdByName: actorName },
      },
    });
    return {
      result: { id },
      audit: await announce(context, await loadTransfer(context, { id }), 'offered', [receiverId]),
    };
  },
});

export const acceptTransfer = command({
  ...TRADE,
  action: 'acceptTransfer',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const transfer = await openTransfer(context, id, 'receiverId');
    const { senderId, receiverId } = transfer;
    const { first, last } = daysOfSpan(transfer);
    const { taken } = await takeOwn(context, { ...transfer, partyId: senderId }, { ignoreOffers: true });
    const reasons = [
      ...lateReasons(context.now, transfer.deadline.getTime()),
      ...(await standingReasons(context, receiverId, first, last)),
    ];
    if (taken.length === 0)
      reasons.push({ code: 'rights.refusal.senderLacks', values: { party: transfer.sender.code } });
    if (reasons.length > 0) throw new Refusal('conflict', reasons);
    const moves = [...negated(taken), ...taken.map((position) => ({ ...position, partyId: receiverId }))];
    await appendEntries(
      context,
      moves.map((move) => ({ ...move, move: 'transferred', causeId: id })),
    );
    await trimNominations(
      context,
      transfer,
      `${transfer.reference}: ${transfer.sender.code} → ${transfer.receiver.code}`,
    );
    return close(context, transfer, 'accepted', [senderId]);
  },
});

export const declineTransfer = command({
  ...TRADE,
  action: 'declineTransfer',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const transfer = await openTransfer(context, id, 'receiverId');
    return close(context, transfer, 'declined', [transfer.senderId]);
  },
});

export const withdrawTransfer = command({
  ...TRADE,
  action: 'withdrawTransfer',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const transfer = await openTransfer(context, id, 'senderId');
    return close(context, transfer, 'withdrawn', [transfer.receiverId]);
  },
});

export const expireTransfer = command({
  permission: 'system',
  action: 'expireTransfer',
  lock: CAPACITY_LOCK,
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const transfer = await loadTransfer(context, { id });
    if (transfer.status !== 'offered') return { result: undefined, audit: null };
    return close(context, transfer, 'expired', [transfer.senderId, transfer.receiverId]);
  },
});
