import { z } from 'zod';
import type { Db } from '@/lib/platform/database/database';
import type { Annex, Prisma } from '@/lib/platform/database/generated/client';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { fromJson, toDay, toJson } from '@/lib/platform/database/columns';
import { issueLink, USERS } from '../access/users';
import { queueMail } from '../notices/notify';
import { ANONYMOUS } from '../use-case/caller';
import { field } from '../use-case/fields';
import { conflict, found } from '../use-case/refusal';
import { command, query, userOf, type Context } from '../use-case/use-case';
import { APPLICATIONS, isOpen, moveTo, numberOf } from './application';
import { HOME_COUNTRY } from './company-fields';
import {
  APPLICANT,
  APPLY_LIMITS,
  count,
  findSecret,
  issueSecret,
  latestApplication,
  limited,
  visitField,
} from './doors';
import type { Applying, Draft } from './draft';
import { linkFor } from './tell-applicant';

async function begin(context: Context, data: Omit<Prisma.ApplicationUncheckedCreateInput, 'createdAt'>) {
  const application = await context.db.application.create({ data: { ...data, createdAt: context.now } });
  await moveTo(context, application.id, 'draft', { byName: data.email ? null : context.actorName });
  return numberOf(application);
}

const beginCompany = (context: Context, email: string, locale: string, draft?: Draft) =>
  begin(context, {
    ...{ email, locale, annexes: ['A1'] },
    draft: toJson(draft ?? { role: 'brp', country: HOME_COUNTRY, contactEmail: email }),
  });

/** The applicant's own account, where the countersignature made one and it has no password yet. */
export const waitingAccount = async (db: Db, { email, partyId, status }: Applying) =>
  email && partyId && status === 'approved'
    ? db.user.findFirst({ where: { email, partyId, passwordHash: null, disabledAt: null } })
    : null;

/**
 * Starts or resumes. The answer is the same whatever is known of the address: only its reader learns that, by mail.
 * Anybody can type any address, so the audit trail takes no note of it.
 */
export const requestApplicationLink = command({
  action: 'startApplication',
  permission: 'public',
  input: z.object({ email: field.email, locale: z.enum(LOCALES), address: z.string().max(100) }),
  async around(context, work, { email, address }) {
    await count(context, APPLY_LIMITS.linksByAddress, address);
    await count(context, APPLY_LIMITS.linksByEmail, email);
    return work(context);
  },
  async run(context, { email, locale }) {
    const { db } = context;
    const application = await latestApplication(db, { email });
    const underWay = application && (isOpen(application) || (await waitingAccount(db, application)));
    const hasAccount = (await db.user.count({ where: { email } })) > 0 && !underWay;
    const kind = hasAccount ? 'hasAccount' : application ? 'resume' : 'verify';
    await queueMail(context, {
      ...{ to: email, locale, title: `applications.mail.${kind}.title`, body: `applications.mail.${kind}.body` },
      ...(hasAccount ? { href: '/sign-in' } : { href: await linkFor(context, email), secret: true }),
    });
    return { result: undefined, audit: null };
  },
});

/** Looking does not use the link up, since mail scanners look first. */
export const describeApplicationLink = query({
  permission: 'public',
  input: z.object({ secret: z.string() }),
  async run({ db }, { secret }) {
    const link = await findSecret(db, 'link', secret);
    return link && { email: link.email, resumes: (await db.application.count({ where: { email: link.email } })) > 0 };
  },
});

/** Verifies the address, and gives the secret of a visit. The first link makes the application. */
export const openApplicationLink = command({
  action: 'startApplication',
  permission: 'public',
  lock: APPLICATIONS,
  input: z.object({ secret: z.string(), locale: z.enum(LOCALES) }),
  async run(context, { secret, locale }) {
    const { db } = context;
    const link = await findSecret(db, 'link', secret);
    if (!link) throw conflict('applications.apply.dead.lead');
    const { email, secretHash } = link;
    await db.applicantSecret.delete({ where: { secretHash } });
    const result = { visit: await issueSecret(db, 'visit', email) };
    if (await latestApplication(db, { email })) return { result, audit: null };
    return {
      result,
      audit: { subject: await beginCompany(context, email, locale), details: { email }, actor: ANONYMOUS },
    };
  },
});

export const endApplicantVisit = command({
  action: 'signOut',
  permission: 'public',
  input: z.object({ visit: visitField }),
  async run({ db }, { visit }) {
    const secret = await findSecret(db, 'visit', visit);
    if (secret) await db.applicantSecret.deleteMany({ where: { secretHash: secret.secretHash } });
    return { result: undefined, audit: null };
  },
});

/** After a refusal or a withdrawal, with the same details. After a registration, empty, for another company. */
export const applyAgain = command({
  action: 'startApplication',
  permission: 'public',
  lock: APPLICATIONS,
  input: z.object({ visit: visitField }),
  around: limited(APPLICANT, APPLY_LIMITS.codes),
  async run(context, { visit }) {
    const last = await APPLICANT.open(context, visit);
    const email = found(last.email);
    if (isOpen(last)) throw conflict('applications.refusal.oneAtATime');
    if (await context.db.user.count({ where: { email } })) throw conflict('applications.mail.hasAccount.body');
    const draft = last.status === 'approved' ? undefined : fromJson<Draft>(last.draft);
    const subject = await beginCompany(context, email, last.locale, draft);
    return { result: undefined, audit: { subject, details: { email }, actor: ANONYMOUS } };
  },
});

/** For an applicant whose mail with the password link is lost or has expired. */
export const claimFirstAccount = command({
  action: 'renewLink',
  permission: 'public',
  lock: USERS,
  input: z.object({ visit: visitField }),
  around: limited(APPLICANT, APPLY_LIMITS.codes),
  async run(context, { visit }) {
    const user = found(await waitingAccount(context.db, await APPLICANT.open(context, visit)));
    return { result: { path: await issueLink(context.db, user.id) }, audit: { subject: user.email, actor: ANONYMOUS } };
  },
});

/** Of A1 and A2, those that a party has not had countersigned. */
export async function unsignedAnnexes(db: Db, partyId: string): Promise<('A1' | 'A2')[]> {
  const signed = await db.registration.findMany({
    where: { partyIds: { has: partyId }, status: 'registered' },
    select: { annex: true },
  });
  return (['A1', 'A2'] as const).filter((name) => !signed.some(({ annex }) => annex === name));
}

/** IBR 4(2)–(4): a party that staff entered signs its A1, and any party can add A2. */
export const startPartyApplication = command({
  action: 'startApplication',
  permission: 'party.manage',
  lock: APPLICATIONS,
  input: z.object({ annex: z.enum(['A1', 'A2', 'both']) }),
  async run(context, { annex }) {
    const { db, today } = context;
    const {
      id: partyId,
      code,
      validTo,
    } = await db.party.findUniqueOrThrow({ where: { id: found(userOf(context).party).id } });
    if (validTo && toDay(validTo) < today) {
      throw conflict('company.refusal.left', { party: code, day: { day: toDay(validTo) } });
    }
    const last = await latestApplication(db, { email: null, partyId });
    if (last && isOpen(last)) throw conflict('applications.refusal.oneAtATime');
    const annexes: Annex[] = annex === 'both' ? ['A1', 'A2'] : [annex];
    const unsigned = await unsignedAnnexes(db, partyId);
    const signed = annexes.find((name) => !unsigned.some((each) => each === name));
    if (signed) throw conflict('applications.refusal.registeredAlready', { annex: signed });
    const subject = await begin(context, { partyId, annexes, locale: 'sq', draft: {} });
    return { result: undefined, audit: { subject, details: { party: code, annexes } } };
  },
});
