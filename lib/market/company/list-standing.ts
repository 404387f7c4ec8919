import { z } from 'zod';
import { query } from '../use-case/use-case';
import { describeRequest } from './get-company';
import { expiringLicences } from './licences';

const party = { select: { code: true, name: true } } as const;

/** What staff watch over the registered parties: requests that wait, suspensions, and licences that run out. */
export const listStanding = query({
  permission: 'desk.read',
  input: z.object({}),
  async run({ db, today }) {
    const requests = await db.partyRequest.findMany({
      where: { status: 'waiting' },
      include: { party },
      orderBy: { createdAt: 'asc' },
    });
    return {
      requests: requests.map((request) => ({ ...describeRequest(request), party: request.party })),
      suspensions: await db.suspension.findMany({
        where: { liftedAt: null },
        include: { party },
        orderBy: { startsAt: 'asc' },
      }),
      licences: await expiringLicences(db, today),
      today,
    };
  },
});
