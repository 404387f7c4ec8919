import { z } from 'zod';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { ibr } from '@/lib/engine/rules/articles';
import type { Day } from '@/lib/engine/time/days';
import { toDate, toJson } from '@/lib/platform/database/columns';
import { BOOKS } from '../ledger/post';
import { notify } from '../notices/notify';
import type { Wording } from '../notices/wording';
import { field, optional } from '../use-case/fields';
import { conflict, found, Refusal, refuseIfAny } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { amountAllField } from './change-instruments';
import { loadGuaranteePositions, type GuaranteePosition } from './positions';

const positionOf = async (context: Context, partyId: string): Promise<GuaranteePosition> =>
  found((await loadGuaranteePositions(context, context.today, partyId))[0]);

const withdraw = ({ db, now }: Context, id: string) =>
  db.topUpRequest.update({ where: { id }, data: { status: 'withdrawn', closedAt: now } });

const tell = (context: Context, { party }: GuaranteePosition, words: Wording) =>
  notify(context, { partyIds: [party.id] }, { ...words, topic: 'money', href: '/portal/guarantees' });

/** It takes the place of the one that is open. */
async function ask(
  context: Context,
  position: GuaranteePosition,
  targetAll: string,
  dueOn: Day | null,
  reason: string | null,
) {
  const { db, now, today, actorName } = context;
  if (dueOn === null || dueOn <= today)
    throw new Refusal('invalid', [{ code: 'guarantees.refusal.dueOn', field: 'dueOn' }]);
  if (position.topUp) await withdraw(context, position.topUp.id);
  await db.topUpRequest.create({
    data: {
      ...{ partyId: position.party.id, targetAll, dueOn: toDate(dueOn), reason, status: 'open' },
      ...{ createdAt: now, createdByName: actorName },
    },
  });
  await tell(context, position, {
    title: 'guarantees.notice.topUp',
    ...(reason && { body: 'payments.notice.reason' }),
    values: { amount: { number: targetAll }, day: { day: dueOn }, reason: reason ?? '' },
  });
}

/** IBR 14(4). `requiredAll` is the figure that staff saw. Where the cover falls short of it, a top-up is asked for. */
export const updateGuaranteeLevel = command({
  action: 'updateGuaranteeLevel',
  permission: 'money.write',
  lock: BOOKS,
  input: z.object({ partyId: field.id, requiredAll: amountAllField, dueOn: optional(field.day) }),
  async run(context, { partyId, dueOn, requiredAll: seen }) {
    const { db, now, actorName } = context;
    const position = await positionOf(context, partyId);
    const { derivation, review, coverAll, topUp } = position;
    const { requiredAll, terms } = derivation;
    if (!new Decimal(seen).eq(requiredAll)) throw conflict('guarantees.refusal.changed');
    if (!review.update) {
      const values = { percent: { number: terms.guarantee_review_percent } };
      throw new Refusal('conflict', [{ code: 'guarantees.level.keep', values, article: ibr('14(4)') }]);
    }
    await db.guaranteeLevel.create({
      data: { partyId, requiredAll, derivation: toJson(derivation), createdAt: now, createdByName: actorName },
    });
    await tell(context, position, { title: 'guarantees.notice.level', values: { amount: { number: requiredAll } } });
    // A request that staff made for a reason of their own outlives a level below it.
    const ownRequestStands = topUp?.reason && new Decimal(topUp.targetAll).gte(requiredAll);
    if (!ownRequestStands) {
      if (new Decimal(coverAll).lt(requiredAll)) await ask(context, position, requiredAll, dueOn, null);
      else if (topUp && !topUp.reason) await withdraw(context, topUp.id);
    }
    const details = { before: position.requiredAll, requiredAll };
    return { result: undefined, audit: { subject: position.party.code, details } };
  },
});

/** IBR 14(1): for cover that has lapsed, or that the party's exposure is using up. */
export const requestTopUp = command({
  action: 'requestTopUp',
  permission: 'money.write',
  lock: BOOKS,
  input: z.object({ partyId: field.id, targetAll: amountAllField, dueOn: field.day, reason: field.text(300) }),
  async run(context, { partyId, ...details }) {
    const position = await positionOf(context, partyId);
    if (new Decimal(details.targetAll).lte(position.coverAll)) {
      refuseIfAny([
        { code: 'guarantees.refusal.covered', field: 'targetAll', values: { cover: { number: position.coverAll } } },
      ]);
    }
    await ask(context, position, details.targetAll, details.dueOn, details.reason);
    return { result: undefined, audit: { subject: position.party.code, details } };
  },
});

export const withdrawTopUp = command({
  action: 'withdrawTopUp',
  permission: 'money.write',
  lock: BOOKS,
  input: z.object({ partyId: field.id }),
  async run(context, { partyId }) {
    const position = await positionOf(context, partyId);
    if (!position.topUp) throw conflict('guarantees.refusal.noTopUp');
    await withdraw(context, position.topUp.id);
    await tell(context, position, { title: 'guarantees.notice.topUpWithdrawn' });
    return { result: undefined, audit: { subject: position.party.code } };
  },
});
