import { z } from 'zod';
import type { Day } from '@/lib/engine/time/days';
import { fromJson, toDay, toOptionalDay } from '@/lib/platform/database/columns';
import type { PartyRequest } from '@/lib/platform/database/generated/client';
import { field, optional } from '../use-case/fields';
import { denied, found } from '../use-case/refusal';
import { query, userOf } from '../use-case/use-case';

export interface BankDetails {
  bankName: string;
  iban: string;
  bic: string;
}

export function describeRequest({ kind, content, ...request }: PartyRequest) {
  return kind === 'bank'
    ? { ...request, kind, ...fromJson<BankDetails>(content) }
    : { ...request, kind, ...fromJson<{ lastDay: Day }>(content) };
}

export type CompanyRequest = ReturnType<typeof describeRequest>;

/** A company's details, with what it has asked of OST and its suspensions. A participant gets its own. */
export const getCompany = query({
  permission: 'records.read',
  input: z.object({ id: optional(field.id) }),
  async run(context, { id }) {
    const own = userOf(context).party?.id;
    if (own && id && id !== own) throw denied('notFound');
    const { requests, validFrom, validTo, licenceExpiresOn, ...party } = found(
      await context.db.party.findUnique({
        where: { id: found(own ?? id) },
        include: {
          requests: { orderBy: { createdAt: 'desc' }, take: 50 },
          suspensions: { orderBy: { startsAt: 'desc' } },
        },
      }),
    );
    return {
      ...party,
      validFrom: toDay(validFrom),
      validTo: toOptionalDay(validTo),
      providerFrom: toOptionalDay(party.providerFrom),
      licenceExpiresOn: toOptionalDay(licenceExpiresOn),
      requests: requests.map(describeRequest),
      suspension: party.suspensions.find(({ liftedAt }) => !liftedAt) ?? null,
      today: context.today,
    };
  },
});

export type Company = Awaited<ReturnType<typeof getCompany>>;
