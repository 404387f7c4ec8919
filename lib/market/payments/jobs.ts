import { hourAt } from '@/lib/engine/time/market-time';
import { watchCover } from '../guarantees/watch-cover';
import { enqueue } from '../jobs/enqueue';
import type { SubjectJobs } from '../jobs/subject-jobs';
import { remindOfPayments } from './remind';

/** Market time. It leaves staff the morning to import yesterday's statement, so that nobody who paid is reminded. */
const REMINDER_HOUR = 11;

export type PaymentJob = 'remindOfPayments' | 'watchCover';

export const paymentJobs: SubjectJobs<PaymentJob> = {
  useCases: { remindOfPayments, watchCover },
  async queueDue(context) {
    const { sql, now, today } = context;
    const { rows } = await sql.query<{ billed: boolean; watched: boolean; inputs: string }>(
      `SELECT EXISTS (SELECT FROM "Invoice") AS billed, EXISTS (SELECT FROM "Guarantee") AS watched, concat_ws('/',
         (SELECT max("id") FROM "LedgerTransaction"), (SELECT max("id") FROM "GuaranteeDecision"),
         (SELECT max("id") FROM "ExchangeRate"),
         (SELECT count("publishedAt") || '/' || extract(epoch FROM max("calculatedAt")) FROM "Run")) AS inputs`,
    );
    const { billed, watched, inputs } = rows[0]!;
    if (billed && hourAt(now.getTime()) >= REMINDER_HOUR)
      await enqueue(context, 'remindOfPayments', {}, `payments/${today}`);
    // IBR 14(1) leaves it to OST whether to ask for guarantees. Until it has one, nobody is told that cover is lacking.
    if (watched) await enqueue(context, 'watchCover', {}, `cover/${today}/${inputs}`);
  },
};
