import { z } from 'zod';
import { toDay } from '@/lib/platform/database/columns';
import { lock } from '@/lib/platform/database/database';
import type { PartyRequestKind } from '@/lib/platform/database/generated/enums';
import { REAUTHENTICATING, reauthenticate, reauthenticationFields } from '../access/reauthenticate';
import { ownPartyId } from '../access/users';
import { bankFields } from '../applications/company-fields';
import { notify } from '../notices/notify';
import { field } from '../use-case/fields';
import { conflict, found, Refusal } from '../use-case/refusal';
import { command, userOf, type Context } from '../use-case/use-case';

export const REQUESTS = 'party-requests';

const ASKING = { permission: 'party.manage', ...REAUTHENTICATING } as const;
const grounds = { reason: field.prose(1000), ...reauthenticationFields };

async function ask(context: Context, kind: PartyRequestKind, content: Record<string, string>, reason: string) {
  const { db, now, actorName } = context;
  const { id: partyId, code, name } = found(userOf(context).party);
  await lock(context, REQUESTS);
  if ((await db.partyRequest.count({ where: { partyId, kind, status: 'waiting' } })) > 0) {
    throw conflict('company.refusal.alreadyAsked');
  }
  const { id } = await db.partyRequest.create({
    data: { partyId, kind, content, reason, createdAt: now, createdByName: actorName },
  });
  const news = { title: `company.notice.asked.${kind}`, values: { party: name, name: actorName ?? '' } } as const;
  await notify(
    context,
    { staff: 'applications.decide' },
    { ...news, topic: 'registration', href: `/operator/parties/${partyId}` },
  );
  // A stolen sign-in would ask for just this, so every administrator hears of it, whatever their preferences.
  await notify(
    context,
    { partyIds: [partyId], who: 'party.manage' },
    { ...news, topic: 'account', body: 'company.notice.notYou', href: '/portal/company' },
  );
  return { result: { id }, audit: { subject: code, details: { ...content, reason } } };
}

/** The account in the register stays until OST approves the new one. */
export const requestBankChange = command({
  ...ASKING,
  action: 'requestBankChange',
  input: z.object({ ...bankFields, ...grounds }),
  async run(context, { bankName, iban, bic, reason, ...proof }) {
    await reauthenticate(context, proof);
    return ask(context, 'bank', { bankName, iban, bic }, reason);
  },
});

export const requestExit = command({
  ...ASKING,
  action: 'requestExit',
  input: z.object({ lastDay: field.day, ...grounds }),
  async run(context, { lastDay, reason, ...proof }) {
    const { code, validTo } = await context.db.party.findUniqueOrThrow({ where: { id: ownPartyId(context) } });
    // Approving it would move the last day, and could bring back a party that has left.
    if (validTo) throw conflict('company.refusal.left', { party: code, day: { day: toDay(validTo) } });
    if (lastDay < context.today) throw new Refusal('invalid', [{ code: 'company.refusal.pastDay', field: 'lastDay' }]);
    await reauthenticate(context, proof);
    return ask(context, 'exit', { lastDay }, reason);
  },
});

export const withdrawCompanyRequest = command({
  action: 'withdrawCompanyRequest',
  permission: 'party.manage',
  lock: REQUESTS,
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { db, now, actorName } = context;
    const party = found(userOf(context).party);
    const { kind, status } = found(await db.partyRequest.findFirst({ where: { id, partyId: party.id } }));
    if (status !== 'waiting') throw conflict('company.refusal.decided');
    await db.partyRequest.update({
      where: { id },
      data: { status: 'withdrawn', decidedAt: now, decidedByName: actorName },
    });
    return { result: undefined, audit: { subject: party.code, details: { kind } } };
  },
});
