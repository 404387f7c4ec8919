import { toDate } from '@/lib/platform/database/columns';
import { enqueue } from '../jobs/enqueue';
import type { SubjectJobs } from '../jobs/subject-jobs';
import { recordPrices } from '../prices/price-series';
import { recordCapacity } from './capacity-series';

export type PublicationJob = 'recordPrices' | 'recordCapacity';

export const publicationJobs: SubjectJobs<PublicationJob> = {
  useCases: { recordPrices, recordCapacity },
  async queueDue(context) {
    const { db, today } = context;
    const runs = await db.run.findMany({
      where: { preliminary: true, status: 'calculated' },
      select: { id: true, month: true },
    });
    for (const { id, month } of runs) await enqueue(context, 'recordPrices', { month }, `prices/${id}`);

    // The mark changes with anything that ATC is derived from. With the day in the key, a month that ends turns final.
    const [state] = await db.$queryRaw<{ mark: string }[]>`
      SELECT md5(ROW(
        (SELECT max("id") FROM "NtcEntry"), (SELECT max("id") FROM "NtcAnswer"),
        (SELECT max("id") FROM "BorderTerms"), (SELECT max("id") FROM "CapacityRight"),
        (SELECT count(*) + count("cancelledAt") FROM "Maintenance"), (SELECT count(*) FROM "Curtailment"),
        (SELECT array_agg(ROW("validFrom", "validTo") ORDER BY "id") FROM "Border"),
        (SELECT count(*) FROM "Schedule" JOIN "Party" ON "Party"."id" = "partyId"
          WHERE "kind" = 'exchange' AND "day" >= ${toDate(today)}::date))::text) AS "mark"
      WHERE EXISTS (SELECT FROM "NtcEntry")`;
    if (state) await enqueue(context, 'recordCapacity', {}, `atc/${today}/${state.mark}`);
  },
};
