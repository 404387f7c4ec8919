import { z } from 'zod';
import { daysLate } from '@/lib/engine/payments/interest';
import { addWorkingDays } from '@/lib/engine/time/working-days';
import { loadOpenDocuments } from '../billing/open-documents';
import { notify } from '../notices/notify';
import { loadHolidayDecisions } from '../rules/load-rules';
import { command } from '../use-case/use-case';
import { audienceOf, paymentsPathOf } from './holders';

const REPEAT_DAYS = 7;

/**
 * Whoever has to pay hears of it on the working day before it is due, on the day after, and then every week. After
 * downtime only the latest of these is sent.
 */
export const remindOfPayments = command({
  action: 'remindOfPayments',
  permission: 'system',
  input: z.object({}),
  async run(context) {
    const { db, today } = context;
    const nextWorkingDay = addWorkingDays(today, 1, await loadHolidayDecisions(db));
    for (const document of await loadOpenDocuments(context)) {
      const { id, number, name, open, currency, dueOn, direction } = document;
      if (dueOn === null || dueOn > nextWorkingDay) continue;
      const week = Math.ceil(daysLate(dueOn, today) / REPEAT_DAYS);
      const news = {
        topic: 'money',
        values: { number, party: name, amount: { number: open }, currency, day: { day: dueOn } },
        key: `payment/${id}/${week}`,
      } as const;
      if (direction === 'receivable') {
        const title = week > 0 ? 'payments.notice.overdue' : 'payments.notice.due';
        const href = paymentsPathOf(document);
        await notify(context, audienceOf(document), { ...news, title, body: 'payments.notice.howToPay', href });
      } else if (week > 0) {
        const href = '/operator/payments?show=overdue';
        await notify(context, { staff: 'money.write' }, { ...news, title: 'payments.notice.operatorLate', href });
      }
    }
    return { result: undefined, audit: null };
  },
});
