import type { Day } from '@/lib/engine/time/days';
import { fromJson, toDate } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import type { Party } from '@/lib/platform/database/generated/client';
import { issueLink } from '../access/users';
import { queueMail } from '../notices/notify';
import { found, type Reason } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';
import { numberOf } from './application';
import { HOME_COUNTRY } from './company-fields';
import { fieldsOpenTo, registeredValues, type Applying, type Details, type Draft } from './draft';
import { localeOf, tellApplicant } from './tell-applicant';

/** What staff add for a new company. Its first administrator is the applicant, unless they name another. */
interface Admission {
  partyCode: string | null;
  adminName: string | null;
  adminEmail: string | null;
}

export async function checkAdmission(db: Db, { email }: Applying, { partyCode, adminEmail }: Admission) {
  const reasons: Reason[] = [];
  const parties = await db.party.findMany({ select: { code: true } });
  const holder = parties.find(({ code }) => code.toLowerCase() === partyCode?.toLowerCase());
  if (!partyCode) reasons.push({ code: 'common.refusal.required', field: 'partyCode' });
  if (holder) reasons.push({ code: 'registers.refusal.codeTaken', field: 'partyCode', values: holder });
  if (await db.user.count({ where: { email: adminEmail ?? found(email) } })) {
    reasons.push({ code: 'access.refusal.emailTaken', field: 'adminEmail' });
  }
  return reasons;
}

export async function admitCompany(
  context: Context,
  application: Applying,
  { role, applicantName, kind, licenceExpiresOn, ...details }: Details,
  effectiveOn: Day,
  { partyCode, adminName, adminEmail }: Admission,
) {
  const { db, now } = context;
  const party = await db.party.create({
    data: {
      ...details,
      code: found(partyCode),
      kind: found(kind),
      licenceExpiresOn: toDate(licenceExpiresOn),
      provider: role === 'both',
      foreign: details.country !== HOME_COUNTRY,
      validFrom: toDate(effectiveOn),
    },
  });
  const [email, name, locale] = [
    adminEmail ?? found(application.email),
    adminName ?? found(applicantName),
    localeOf(application),
  ];
  const user = await db.user.create({
    data: { email, name, locale, role: 'participant_admin', partyId: party.id, createdAt: now },
  });
  // Links from earlier mail must not lead to the new account.
  await db.applicantSecret.deleteMany({ where: { email: found(application.email), kind: 'link' } });
  if (email !== application.email) await tellApplicant(context, application, 'approved', { day: { day: effectiveOn } });
  await queueMail(context, {
    ...{ to: email, locale, href: await issueLink(db, user.id), secret: true },
    ...{ title: 'applications.mail.approved.title', body: 'applications.mail.firstAccount' },
    values: {
      number: numberOf(application),
      company: party.name,
      annexes: application.annexes.join(', '),
      day: { day: effectiveOn },
    },
  });
  return { party, changes: { administrator: email } };
}

/** Takes over what the party changed for its annex, and nothing else. Its first day as a party stays. */
export async function extendParty(
  context: Context,
  application: Applying,
  before: Party,
  details: Details,
  effectiveOn: Day,
) {
  const draft = fromJson<Draft>(application.draft);
  const typed = fieldsOpenTo(before).filter((name) => name in draft && details[name]);
  const after: Partial<Details> = Object.fromEntries(typed.map((name) => [name, details[name]]));
  const becomesProvider = application.annexes.includes('A2') && !before.provider;
  const party = await context.db.party.update({
    where: { id: before.id },
    data: {
      ...after,
      licenceExpiresOn: after.licenceExpiresOn && toDate(after.licenceExpiresOn),
      ...(becomesProvider && { provider: true, providerFrom: toDate(effectiveOn) }),
    },
  });
  await tellApplicant(context, application, 'approved', { day: { day: effectiveOn } });
  return { party, changes: { before: registeredValues(before), after: registeredValues(party), becomesProvider } };
}
