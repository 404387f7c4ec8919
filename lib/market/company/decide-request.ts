import { z } from 'zod';
import { lock } from '@/lib/platform/database/database';
import { notify } from '../notices/notify';
import { field } from '../use-case/fields';
import { conflict, found } from '../use-case/refusal';
import { command, MARKET_DATA, type Context } from '../use-case/use-case';
import { describeRequest } from './get-company';
import { leaveMarket } from './leave-market';
import { REQUESTS } from './make-request';

const DECIDING = {
  permission: 'applications.decide',
  browserOnly: true,
  lock: MARKET_DATA,
  input: z.object({ id: field.id, decision: field.prose(1000) }),
} as const;

async function decide(context: Context, id: string, status: 'approved' | 'refused', decision: string) {
  const { db, now, actorName } = context;
  await lock(context, REQUESTS);
  const { party, ...row } = found(await db.partyRequest.findUnique({ where: { id }, include: { party: true } }));
  if (row.status !== 'waiting') throw conflict('company.refusal.decided');
  await db.partyRequest.update({ where: { id }, data: { status, decision, decidedAt: now, decidedByName: actorName } });
  await notify(
    context,
    { partyIds: [party.id], who: 'party.manage' },
    {
      topic: row.kind === 'bank' ? 'account' : 'registration',
      title: `company.notice.${status}.${row.kind}`,
      body: 'company.notice.reason',
      values: { reason: decision },
      href: '/portal/company',
    },
  );
  return { party, request: describeRequest(row) };
}

export const approveCompanyRequest = command({
  ...DECIDING,
  action: 'approveCompanyRequest',
  async run(context, { id, decision }) {
    const { party, request } = await decide(context, id, 'approved', decision);
    const audit = (before: object, after: object) => ({
      subject: party.code,
      details: { before, after, reason: decision },
    });
    if (request.kind === 'exit') {
      await leaveMarket(context, party, request.lastDay);
      return { result: undefined, audit: audit({ validTo: party.validTo }, { validTo: request.lastDay }) };
    }
    const bankOf = ({ bankName, iban, bic }: Pick<typeof party, 'bankName' | 'iban' | 'bic'>) => ({
      bankName,
      iban,
      bic,
    });
    await context.db.party.update({ where: { id: party.id }, data: bankOf(request) });
    return { result: undefined, audit: audit(bankOf(party), bankOf(request)) };
  },
});

export const refuseCompanyRequest = command({
  ...DECIDING,
  action: 'refuseCompanyRequest',
  async run(context, { id, decision }) {
    const { party, request } = await decide(context, id, 'refused', decision);
    return { result: undefined, audit: { subject: party.code, details: { kind: request.kind, reason: decision } } };
  },
});
