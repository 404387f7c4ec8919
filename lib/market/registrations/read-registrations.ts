import { z } from 'zod';
import type { AnnexForm } from '@/lib/formats/annex/annex-content';
import { annexPdf } from '@/lib/formats/annex/annex-pdf';
import { sha256 } from '@/lib/platform/access/secrets';
import { toOptionalDay } from '@/lib/platform/database/columns';
import { Annex, RegistrationStatus } from '@/lib/platform/database/generated/enums';
import { LOCALES, type Locale } from '@/lib/platform/i18n/locale';
import { language } from '@/lib/platform/i18n/translator';
import { loadFile } from '../uploads/stored-files';
import type { Actor } from '../use-case/caller';
import { because, field } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { found } from '../use-case/refusal';
import { query, type Context } from '../use-case/use-case';
import { loadAttachments } from './attachments';
import { formOf, referenceOf, visibleTo } from './registration';

export const ANNEXES = Object.values(Annex);
export const REGISTRATION_STATUSES = Object.values(RegistrationStatus);

export const listRegistrations = query({
  permission: 'records.read',
  input: listInput('number', 'subject', 'effectiveOn').extend({
    annex: z.enum(Annex).optional().catch(undefined),
    status: z.enum(RegistrationStatus).optional().catch(undefined),
    partyId: z.guid().optional().catch(undefined),
  }),
  async run({ db, actor }, { q, annex, status, partyId, sort, dir = 'desc', page }) {
    const ofParty = partyId ? { partyIds: { has: partyId } } : {};
    const where = { AND: [visibleTo(actor), ofParty], annex, status, subject: containing(q) };
    const rows = await db.registration.findMany({
      where,
      omit: { content: true },
      orderBy: [{ [sort]: dir }, { id: 'asc' }],
      ...pageWindow(page),
    });
    const items = rows.map((row) => ({
      id: row.id,
      reference: referenceOf(row),
      annex: row.annex,
      status: row.status,
      subject: row.subject,
      contentHash: row.contentHash,
      operatorSignedOn: toOptionalDay(row.operatorSignedOn),
      effectiveOn: toOptionalDay(row.effectiveOn),
    }));
    return pageOf(items, page, await db.registration.count({ where }));
  },
});

const findVisible = async ({ db, actor }: Context, id: string) =>
  found(await db.registration.findFirst({ where: { id, ...visibleTo(actor) }, include: { signatures: true } }));

/** An application's papers are for its party and for OST's staff. A form's signed copies go with the form. */
const seesPapers = (actor: Actor): boolean => actor.kind !== 'user' || actor.role !== 'regulator';

export const getRegistration = query({
  permission: 'records.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const row = await findVisible(context, id);
    const [hash, { applicationId }] = [sha256(row.content), row];
    return {
      ...formOf(row),
      reason: row.reason,
      applicationId,
      /** Worked out afresh: the text still has the hash that each signature names. */
      intact: [row, ...row.signatures].every(({ contentHash }) => contentHash === hash),
      attachments: await loadAttachments(context.db, { registrationId: id }),
      papers: applicationId && seesPapers(context.actor) ? await loadAttachments(context.db, { applicationId }) : [],
    };
  },
});

export const documentFields = {
  document: z.string().refine((text) => ['pdf', 'content'].includes(text), because('common.refusal.notFound')),
  locale: z.enum(LOCALES),
};

/** The PDF, or the signed text itself, whose SHA-256 anyone can compare with the one that the signatures name. */
export async function documentOf(form: AnnexForm, content: string, asked: { document: string; locale: Locale }) {
  const name = form.reference ?? form.content.annex;
  if (asked.document === 'content') return { name: `${name}.json`, bytes: Buffer.from(content) };
  return { name: `${name}.pdf`, format: 'pdf', bytes: await annexPdf(form, language(asked.locale)) };
}

export const downloadRegistration = query({
  permission: 'records.read',
  input: z.object({ id: field.id, ...documentFields }),
  async run(context, { id, ...asked }) {
    const row = await findVisible(context, id);
    return documentOf(formOf(row), row.content, asked);
  },
});

export const downloadAttachment = query({
  permission: 'records.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { db, actor } = context;
    const user = actor.kind === 'user' ? actor : null;
    const ofApplication = user?.party ? { partyId: user.party.id } : { round: { gt: 0 } };
    const owners = [
      { registrationId: { not: null }, registration: visibleTo(actor) },
      ...(seesPapers(actor) ? [{ application: ofApplication }] : []),
    ];
    const { file } = found(await db.attachment.findFirst({ where: { id, OR: owners }, include: { file: true } }));
    return loadFile(context, file);
  },
});
