import { z } from 'zod';
import { ibr } from '@/lib/engine/rules/articles';
import { addDays, type Day } from '@/lib/engine/time/days';
import { addWorkingDays } from '@/lib/engine/time/working-days';
import { toDate, toDay } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import type { ReserveOffer } from '@/lib/platform/database/generated/client';
import { homeOperator } from '../borders/borders';
import { notify } from '../notices/notify';
import { loadHolidayDecisions } from '../rules/load-rules';
import { field, optional } from '../use-case/fields';
import { conflict, found, refuseIfAny, type Reason } from '../use-case/refusal';
import { command } from '../use-case/use-case';
import { createContract } from './change-contracts';
import { decisionInput } from './change-units';
import { ownParty, parametersOfDay, providerReasons, unitReasons } from './providers';
import { RESERVES_LOCK, termColumns, termReasons, termsInput, type Terms } from './reserve-fields';

const MAX_PENDING = 50;
const STAFF_PAGE = '/operator/reserves?view=offers';

/** IBR 6(3), for an offer sent on `day`: its earliest first day, and the last day for OST's answer. */
export async function offerLimits(db: Db, day: Day) {
  const parameters = await parametersOfDay(db, day);
  const noticeDays = Number(parameters.text('offer_notice_days'));
  const workingDays = Number(parameters.text('offer_answer_working_days'));
  const answerBy = addWorkingDays(day, workingDays, await loadHolidayDecisions(db));
  return { noticeDays, workingDays, earliest: addDays(day, noticeDays), answerBy };
}

export const makeOffer = command({
  permission: 'reserves.provide',
  action: 'makeOffer',
  lock: RESERVES_LOCK,
  input: termsInput.extend({ note: optional(field.prose(2000)) }),
  async run(context, { note, ...terms }) {
    const { db, now, today, actorName } = context;
    const party = ownParty(context);
    const { noticeDays, earliest, answerBy } = await offerLimits(db, today);
    const reasons = [
      ...(await providerReasons(context, party.id, terms.validFrom, terms.validTo)),
      ...termReasons(terms),
      ...(await unitReasons(db, party.id, terms, false)),
    ];
    if (terms.validFrom < earliest) {
      const values = { days: String(noticeDays), day: { day: earliest } };
      reasons.push({ code: 'reserves.refusal.shortNotice', field: 'validFrom', values, article: ibr('6(3)') });
    }
    if (terms.upMw + terms.downMw === 0) reasons.push({ code: 'reserves.refusal.noPower', field: 'upMw' });
    if ((await db.reserveOffer.count({ where: { partyId: party.id, status: 'pending' } })) >= MAX_PENDING) {
      reasons.push({ code: 'reserves.refusal.tooMany', values: { limit: String(MAX_PENDING) } });
    }
    refuseIfAny(reasons);

    const made = { partyId: party.id, note, answerBy: toDate(answerBy), createdAt: now, createdByName: actorName };
    const { id } = await db.reserveOffer.create({ data: { ...termColumns(terms), ...made } });
    const values = { party: party.name, day: { day: answerBy } };
    await notify(
      context,
      { staff: 'reserves.manage' },
      { topic: 'reserves', title: 'reserves.notice.offer', values, href: STAFF_PAGE },
    );
    return { result: { id, answerBy }, audit: { subject: party.code, details: { after: terms } } };
  },
});

export const withdrawOffer = command({
  permission: 'reserves.provide',
  action: 'withdrawOffer',
  lock: RESERVES_LOCK,
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { db, now, actorName } = context;
    const party = ownParty(context);
    const offer = found(await db.reserveOffer.findFirst({ where: { id, partyId: party.id } }));
    if (offer.status !== 'pending') throw conflict('reserves.refusal.decided');
    await db.reserveOffer.update({
      where: { id },
      data: { status: 'withdrawn', decidedAt: now, decidedByName: actorName },
    });
    return { result: undefined, audit: { subject: party.code } };
  },
});

const termsOf = (offer: ReserveOffer): Terms => ({
  ...{ product: offer.product, unitIds: offer.unitIds, upMw: offer.upMw, downMw: offer.downMw, pricing: offer.pricing },
  ...{ capacityUpEur: offer.capacityUpEur.toFixed(), capacityDownEur: offer.capacityDownEur.toFixed() },
  ...{ energyUp: offer.energyUp.toFixed(), energyDown: offer.energyDown.toFixed() },
  ...{ validFrom: toDay(offer.validFrom), validTo: toDay(offer.validTo) },
});

/** An approved offer becomes a contract on its own terms. An answer after its last day must say why. */
export const decideOffer = command({
  permission: 'reserves.manage',
  action: 'decideOffer',
  lock: RESERVES_LOCK,
  input: decisionInput.extend({
    reference: optional(field.text(60)),
    delayReason: optional(field.text(500)),
    apart: field.flag,
  }),
  async run(context, { id, decision, reasons, reference, delayReason, apart }) {
    const { db, now, today, actorName } = context;
    const offer = found(await db.reserveOffer.findUnique({ where: { id }, include: { party: true } }));
    if (offer.status !== 'pending') throw conflict('reserves.refusal.decided');
    const [terms, answerBy, article] = [termsOf(offer), toDay(offer.answerBy), ibr('6(3)')];
    const faults: Reason[] = [];
    if (decision === 'refused' && !reasons)
      faults.push({ code: 'reserves.refusal.reasons', field: 'reasons', article });
    if (decision === 'approved' && !reference) faults.push({ code: 'common.refusal.required', field: 'reference' });
    if (decision === 'approved' && today >= terms.validFrom) faults.push({ code: 'reserves.refusal.begun' });
    if (today > answerBy && !delayReason) {
      faults.push({
        code: 'reserves.refusal.lateAnswer',
        field: 'delayReason',
        values: { day: { day: answerBy } },
        article,
      });
    }
    refuseIfAny(faults);

    let contractId = null;
    if (decision === 'approved') {
      const home = await homeOperator(db);
      if (!home) throw conflict('capacity.refusal.noHome');
      const sides = { requester: home.code, connecting: home.code, party: offer.party.code };
      const input = { ...terms, ...sides, reference: reference!, apart, main: false, maxOrderMinutes: null };
      contractId = await createContract(context, input, id);
    }
    const decided = { status: decision, reasons, delayReason: today > answerBy ? delayReason : null };
    await db.reserveOffer.update({ where: { id }, data: { ...decided, decidedAt: now, decidedByName: actorName } });
    await notify(
      context,
      { partyIds: [offer.partyId], who: 'reserves.provide' },
      {
        ...{
          topic: 'reserves',
          href: '/portal/reserves?view=offers',
          title: `reserves.notice.offerDecided.${decision}`,
        },
        body: reasons ? 'reserves.notice.reasons' : undefined,
        values: { day: { day: terms.validFrom }, reasons: reasons ?? '' },
      },
    );
    const details = { decision, reference, reason: reasons ?? decided.delayReason };
    return { result: { contractId }, audit: { subject: offer.party.code, details } };
  },
});

/** On the last day for an answer, and on each day after it. */
export const remindOfOffer = command({
  permission: 'system',
  action: 'remindOfOffer',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const offer = await context.db.reserveOffer.findFirst({
      where: { id, status: 'pending' },
      include: { party: true },
    });
    if (!offer) return { result: undefined, audit: null };
    await notify(
      context,
      { staff: 'reserves.manage' },
      {
        ...{
          topic: 'reserves',
          title: 'reserves.notice.offerDue',
          href: STAFF_PAGE,
          key: `offer/${id}/${context.today}`,
        },
        values: { party: offer.party.name, day: { day: toDay(offer.answerBy) } },
      },
    );
    return { result: undefined, audit: { subject: offer.party.code } };
  },
});
