import { z } from 'zod';
import { isNipt } from '@/lib/engine/quantities/identifiers';
import { bankFields } from '../applications/company-fields';
import { BOOKS } from '../ledger/post';
import { because, field, optional } from '../use-case/fields';
import { refuseIfAny } from '../use-case/refusal';
import { command, query, type Context } from '../use-case/use-case';
import { loadSeller } from './sides';

const operatorParties = ({ db }: Context) =>
  db.party.findMany({
    where: { kind: 'operator' },
    select: { id: true, code: true, name: true },
    orderBy: { code: 'asc' },
  });

/** Documents that are already issued keep the details that they printed. */
export const setSellerDetails = command({
  action: 'setSellerDetails',
  permission: 'money.write',
  lock: BOOKS,
  input: z.object({
    name: field.text(200),
    nipt: field.text(40).toUpperCase().refine(isNipt, because('registers.refusal.nipt')),
    address: field.text(500),
    bankName: bankFields.bankName,
    iban: bankFields.iban,
    ibanEur: optional(bankFields.iban),
    bic: optional(bankFields.bic),
    lossesPartyId: optional(field.id),
  }),
  async run(context, details) {
    const { db, now, actorName } = context;
    if (details.lossesPartyId && !(await operatorParties(context)).some(({ id }) => id === details.lossesPartyId)) {
      refuseIfAny([{ code: 'billing.refusal.lossesParty', field: 'lossesPartyId' }]);
    }
    const before = await loadSeller(db);
    await db.sellerDetails.create({ data: { ...details, createdAt: now, createdByName: actorName } });
    return { result: undefined, audit: { subject: details.name, details: { ...details, before } } };
  },
});

export const getSellerDetails = query({
  permission: 'desk.read',
  input: z.object({}),
  run: async (context) => ({ details: await loadSeller(context.db), parties: await operatorParties(context) }),
});
