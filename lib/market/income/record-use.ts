import { z } from 'zod';
import { toDate } from '@/lib/platform/database/columns';
import { IncomePurpose } from '@/lib/platform/database/generated/enums';
import { because, field } from '../use-case/fields';
import { Refusal } from '../use-case/refusal';
import { command } from '../use-case/use-case';

export const INCOME_PURPOSES = Object.values(IncomePurpose);

const LIMIT_EUR = '1000000000';

/** CAP 3(2): the income may go only to maintaining or increasing interconnection capacity. */
export const recordIncomeUse = command({
  action: 'recordIncomeUse',
  permission: 'settlement.write',
  input: z.object({
    day: field.day,
    purpose: z.enum(IncomePurpose),
    description: field.text(300),
    amountEur: field
      .decimal(2, `-${LIMIT_EUR}`, LIMIT_EUR)
      .refine((amount) => Number(amount) !== 0, because('income.refusal.zero')),
  }),
  async run({ db, now, today, actorName }, use) {
    if (use.day > today) throw new Refusal('invalid', [{ code: 'income.refusal.future', field: 'day' }]);
    await db.incomeUse.create({ data: { ...use, day: toDate(use.day), createdAt: now, createdByName: actorName } });
    return { result: undefined, audit: { subject: use.description, details: use } };
  },
});
