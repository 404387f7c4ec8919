import { z } from 'zod';
import { addDays, type Day } from '@/lib/engine/time/days';
import { toDate, toDay } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import { notify } from '../notices/notify';
import { command } from '../use-case/use-case';

/** Days before a licence's last day. One more reminder follows on the day after it. */
export const LICENCE_WARNING_DAYS = 60;
const REMINDER_DAYS = [-1, 7, 30, LICENCE_WARNING_DAYS];

export const expiresSoon = (expiresOn: Day, today: Day): boolean => expiresOn <= addDays(today, LICENCE_WARNING_DAYS);

/** Of the parties that stay in the market past their licence. */
export async function expiringLicences(db: Db, today: Day) {
  const parties = await db.party.findMany({
    where: {
      licenceExpiresOn: { lte: toDate(addDays(today, LICENCE_WARNING_DAYS)) },
      OR: [{ validTo: null }, { validTo: { gte: toDate(today), gt: db.party.fields.licenceExpiresOn } }],
    },
    orderBy: [{ licenceExpiresOn: 'asc' }, { code: 'asc' }],
  });
  return parties.map(({ id, code, name, licenceNumber, licenceExpiresOn }) => ({
    id,
    code,
    name,
    licenceNumber,
    expiresOn: toDay(licenceExpiresOn!),
  }));
}

/** After downtime only the most pressing reminder is sent. An expired licence stops nothing by itself: staff decide. */
export const remindOfLicences = command({
  action: 'remindOfLicences',
  permission: 'system',
  input: z.object({}),
  async run(context) {
    const { db, today } = context;
    for (const { id, name, expiresOn } of await expiringLicences(db, today)) {
      const stage = REMINDER_DAYS.find((days) => expiresOn <= addDays(today, days));
      const expired = expiresOn < today;
      const news = {
        topic: 'registration',
        title: expired ? 'company.licence.expired' : 'company.licence.expires',
        values: { party: name, day: { day: expiresOn } },
        key: `licence/${id}/${expiresOn}/${stage}`,
      } as const;
      await notify(
        context,
        { partyIds: [id], who: 'party.manage' },
        { ...news, body: 'company.licence.renew', href: '/portal/company' },
      );
      if (expired)
        await notify(context, { staff: 'applications.decide' }, { ...news, href: `/operator/parties/${id}` });
    }
    return { result: undefined, audit: null };
  },
});
