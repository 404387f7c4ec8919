import { z } from 'zod';
import { COVER_STATES, type CoverState } from '@/lib/engine/guarantees/cover';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { addDays } from '@/lib/engine/time/days';
import { toDate, toDay } from '@/lib/platform/database/columns';
import { BOOKS } from '../ledger/post';
import { notify } from '../notices/notify';
import type { Wording } from '../notices/wording';
import { command, type Context } from '../use-case/use-case';
import { loadGuaranteePositions, type GuaranteePosition } from './positions';

/** The first warning comes at the time that the rules set. One more follows this many days before the end. */
const LAST_WARNING_DAYS = 7;

async function alert(context: Context, { party }: GuaranteePosition, key: string, { values, ...words }: Wording) {
  const news = { ...words, topic: 'money', key, values: { ...values, party: party.name } } as const;
  await notify(context, { partyIds: [party.id] }, { ...news, href: '/portal/guarantees' });
  await notify(context, { staff: 'money.write' }, { ...news, href: `/operator/guarantees/${party.id}` });
}

/** Alerts when the use of cover has risen to a threshold since the last record, and not again while it stays there. */
async function record(context: Context, position: GuaranteePosition): Promise<void> {
  const { db, today } = context;
  const { party, coverAll, use, exposure } = position;
  if (!use || exposure.totalAll === null) return;
  const last = await db.coverRecord.findFirst({
    where: { partyId: party.id },
    orderBy: [{ day: 'desc' }, { id: 'desc' }],
  });
  const isSame = last?.exposureAll.eq(exposure.totalAll) && last.coverAll.eq(coverAll) && last.state === use.state;
  if (last && isSame && toDay(last.day) === today) return;
  await db.coverRecord.create({
    data: { partyId: party.id, day: toDate(today), exposureAll: exposure.totalAll, coverAll, state: use.state },
  });
  if (COVER_STATES.indexOf(use.state) <= COVER_STATES.indexOf((last?.state ?? 'covered') as CoverState)) return;
  await alert(context, position, `cover/${party.id}/${today}/${use.state}`, {
    title: use.state === 'exceeded' ? 'guarantees.notice.exceeded' : 'guarantees.notice.used',
    body: 'guarantees.notice.figures',
    values: {
      percent: { number: use.usedPercent ?? '0' },
      exposure: { number: exposure.totalAll },
      cover: { number: coverAll },
    },
  });
}

export async function closeIfMet({ db, now }: Context, { topUp, coverAll }: GuaranteePosition): Promise<boolean> {
  if (!topUp || new Decimal(coverAll).lt(topUp.targetAll)) return false;
  await db.topUpRequest.update({ where: { id: topUp.id }, data: { status: 'met', closedAt: now } });
  return true;
}

/** A job: each day, and whenever a run, the books, a rate or an instrument has changed. */
export const watchCover = command({
  action: 'watchCover',
  permission: 'system',
  lock: BOOKS,
  input: z.object({}),
  async run(context) {
    const { today } = context;
    for (const position of await loadGuaranteePositions(context, today)) {
      await record(context, position);
      for (const { id, reference, validTo, amountAll } of position.expiring) {
        const stage = validTo! <= addDays(today, LAST_WARNING_DAYS) ? 'last' : 'first';
        await alert(context, position, `guarantee/${id}/${stage}`, {
          title: 'guarantees.notice.expires',
          values: { reference, day: { day: validTo! }, amount: { number: amountAll } },
        });
      }
      const { topUp } = position;
      if (!(await closeIfMet(context, position)) && topUp && topUp.dueOn < today) {
        await alert(context, position, `top-up/${topUp.id}`, {
          title: 'guarantees.notice.topUpLate',
          values: { day: { day: topUp.dueOn }, amount: { number: topUp.targetAll } },
        });
      }
    }
    return { result: undefined, audit: null };
  },
});
