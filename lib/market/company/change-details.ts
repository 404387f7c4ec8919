import { z } from 'zod';
import { toDate, toOptionalDay } from '@/lib/platform/database/columns';
import { addressFields, contactFields, licenceFields, representativeFields } from '../applications/company-fields';
import { notify } from '../notices/notify';
import { field } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { command, MARKET_DATA, userOf, type Context } from '../use-case/use-case';

const details = z.object({ ...addressFields, ...representativeFields, ...licenceFields, ...contactFields });
type Details = z.output<typeof details>;

/** The name, NIPT and EIC are the register's, which staff keep. Bank details go through a request. */
async function saveDetails(context: Context, id: string, next: Details) {
  const { db } = context;
  const party = found(await db.party.findUnique({ where: { id } }));
  const present = { ...party, licenceExpiresOn: toOptionalDay(party.licenceExpiresOn) };
  const changed = (Object.keys(next) as (keyof Details)[]).filter((name) => present[name] !== next[name]);
  if (changed.length === 0) return { result: undefined, audit: null };
  await db.party.update({ where: { id }, data: { ...next, licenceExpiresOn: toDate(next.licenceExpiresOn) } });

  const byParty = userOf(context).party !== null;
  const news = { topic: 'registration', title: 'company.notice.details', values: { party: party.name } } as const;
  // OST checks a new bank account with this contact, so a stolen sign-in would change the contact first.
  const earlier = [party.contactName, party.contactEmail, party.contactPhone].filter(Boolean).join(', ');
  const warning = earlier !== '' &&
    changed.some((name) => name in contactFields) && {
      topic: 'account' as const,
      body: 'company.notice.contact' as const,
      values: { party: party.name, name: context.actorName ?? 'OST', earlier },
    };
  const words = { ...news, ...warning };
  if (byParty) await notify(context, { staff: 'applications.decide' }, { ...words, href: `/operator/parties/${id}` });
  if (warning || !byParty) {
    await notify(context, { partyIds: [id], who: 'party.manage' }, { ...words, href: '/portal/company' });
  }

  const only = (values: Record<keyof Details, string | null>) =>
    Object.fromEntries(changed.map((name) => [name, values[name]]));
  return { result: undefined, audit: { subject: party.code, details: { before: only(present), after: only(next) } } };
}

const CHANGE = { action: 'changeCompanyDetails', lock: MARKET_DATA } as const;

export const changeOwnDetails = command({
  ...CHANGE,
  permission: 'party.manage',
  input: details,
  run: (context, next) => saveDetails(context, found(userOf(context).party).id, next),
});

export const changeCompanyDetails = command({
  ...CHANGE,
  permission: 'registers.write',
  input: details.extend({ id: field.id }),
  run: (context, { id, ...next }) => saveDetails(context, id, next),
});
