import { z } from 'zod';
import { isZero } from '@/lib/engine/billing/documents';
import { netClaims } from '@/lib/engine/billing/netting';
import { toDate, toJson } from '@/lib/platform/database/columns';
import type { Connection } from '@/lib/platform/database/database';
import { BOOKS } from '../ledger/post';
import { notify } from '../notices/notify';
import { field } from '../use-case/fields';
import { conflict, found } from '../use-case/refusal';
import { command, userOf, type Context } from '../use-case/use-case';
import { clearDocuments } from './clear-documents';
import { documentNumber } from './issue-document';
import { loadOpenDocuments } from './open-documents';
import { loadSides } from './sides';
import { ownPartyId } from './visibility';

/** Pasqyrë netimi. */
const SERIES = 'PN';

/** IBR 13(6)–(7): a party's open documents in ALL, earliest due first. A credit counts once the party has invoiced it. */
export async function planNetting(connection: Connection, partyId: string) {
  const documents = await loadOpenDocuments(connection, { partyId, currency: 'ALL' });
  const claims = documents
    .flatMap(({ dueOn, ...document }) => (dueOn ? { ...document, dueOn } : []))
    .toSorted((a, b) => a.dueOn.localeCompare(b.dueOn));
  const plan = netClaims(claims);
  const possible = !isZero(plan.receivable) && !isZero(plan.payable);
  return { ...plan, possible, awaited: documents.length - claims.length };
}

/** IBR 13(5). A party may ask before the month's invoices exist. */
export const requestNetting = command({
  action: 'requestNetting',
  permission: 'money.claim',
  lock: BOOKS,
  input: z.object({}),
  async run(context) {
    const { db, now, actorName } = context;
    const party = found(userOf(context).party);
    if (await db.nettingRequest.findFirst({ where: { partyId: party.id, closedAt: null } })) {
      throw conflict('billing.refusal.nettingAsked');
    }
    const { id } = await db.nettingRequest.create({
      data: { partyId: party.id, requestedAt: now, requestedByName: actorName },
    });
    await notify(
      context,
      { staff: 'money.write' },
      {
        topic: 'money',
        title: 'billing.notice.nettingAsked',
        values: { party: party.name },
        href: '/operator/invoices/netting',
      },
    );
    return { result: { id }, audit: { subject: party.code, details: { id } } };
  },
});

async function closeRequest(context: Context, id: string) {
  const { db, now, actorName } = context;
  const request = found(
    await db.nettingRequest.findFirst({ where: { id, partyId: ownPartyId(context) }, include: { party: true } }),
  );
  if (request.closedAt) throw conflict('billing.refusal.nettingClosed');
  await db.nettingRequest.update({ where: { id }, data: { closedAt: now, closedByName: actorName } });
  return request.party;
}

export const withdrawNetting = command({
  action: 'withdrawNetting',
  permission: 'money.claim',
  lock: BOOKS,
  input: z.object({ id: field.id }),
  run: async (context, { id }) => ({
    result: undefined,
    audit: { subject: (await closeRequest(context, id)).code, details: { id } },
  }),
});

/** The operator must net when asked (IBR 13(5)), so it can close only a request that has nothing to set off. */
export const dismissNetting = command({
  action: 'dismissNetting',
  permission: 'money.write',
  lock: BOOKS,
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const party = await closeRequest(context, id);
    if ((await planNetting(context, party.id)).possible) throw conflict('billing.refusal.mustNet');
    await notify(
      context,
      { partyIds: [party.id] },
      { topic: 'money', title: 'billing.notice.nettingDismissed', href: '/portal/invoices/netting' },
    );
    return { result: undefined, audit: { subject: party.code, details: { id } } };
  },
});

/** Answers a request: `id` is the request's. */
export const issueNetting = command({
  action: 'issueNetting',
  permission: 'money.write',
  lock: BOOKS,
  input: z.object({ id: field.id }),
  async run(context, { id: requestId }) {
    const { db, now, today, actorName } = context;
    const { id: partyId, code } = await closeRequest(context, requestId);
    const { possible, receivable, payable, net, lines } = await planNetting(context, partyId);
    if (!possible) throw conflict('billing.refusal.nothingToNet');

    const year = Number(today.slice(0, 4));
    const sequence =
      ((await db.netting.aggregate({ where: { year }, _max: { sequence: true } }))._max.sequence ?? 0) + 1;
    const number = documentNumber(SERIES, year, sequence);
    const transactionId = await clearDocuments(
      context,
      { kind: 'netting', day: today, reference: number, legs: [] },
      lines.map(({ id, offset }) => ({ invoiceId: id, amount: offset })),
    );
    const data = lines.map((line) => ({
      ...{ invoiceId: line.id, number: line.ownNumber ?? line.number, open: line.open, offset: line.offset },
      ...{ issuedOn: toDate(line.ownIssuedOn ?? line.issuedOn), dueOn: toDate(line.dueOn) },
    }));
    const { id } = await db.netting.create({
      data: {
        ...{ year, sequence, number, requestId, partyId, receivable, payable, transactionId },
        sides: toJson(await loadSides(db, { partyId }, 'ALL')),
        ...{ issuedOn: toDate(today), createdAt: now, createdByName: actorName, lines: { createMany: { data } } },
      },
    });
    await notify(
      context,
      { partyIds: [partyId] },
      { topic: 'money', title: 'billing.notice.netted', values: { number }, href: `/portal/invoices/netting/${id}` },
    );
    return {
      result: { id, number },
      audit: { subject: number, details: { id, party: code, receivable, payable, net } },
    };
  },
});
