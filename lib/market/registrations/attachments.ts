import { z } from 'zod';
import { ATTACHMENT_LIMITS, examineAttachment } from '@/lib/formats/annex/attachment-type';
import { MIB } from '@/lib/formats/limits';
import { lock, type Db } from '@/lib/platform/database/database';
import type { AttachmentKind } from '@/lib/platform/database/generated/enums';
import { storeFile } from '../uploads/stored-files';
import { field } from '../use-case/fields';
import { conflict, Refusal } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';

/** A stored file is never deleted, so those that were removed count against a limit too. */
const EVER_FACTOR = 3;

type Owner = { applicationId: string } | { registrationId: string };

export const fileFields = { name: field.text(200), bytes: z.custom<Uint8Array>((value) => ArrayBuffer.isView(value)) };

export const attachmentTooLarge = (): Refusal =>
  new Refusal('tooLarge', [
    { code: 'applications.files.tooLarge', values: { limit: String(ATTACHMENT_LIMITS.bytes / MIB) } },
  ]);

/** Gives what the audit trail says of the file. */
export async function addAttachment(
  context: Context,
  owner: Owner,
  { kind, name, bytes }: { kind: AttachmentKind; name: string; bytes: Uint8Array },
  limit = ATTACHMENT_LIMITS.files,
) {
  if (bytes.length > ATTACHMENT_LIMITS.bytes) throw attachmentTooLarge();
  const examined = examineAttachment(name, bytes);
  if ('fault' in examined) {
    throw new Refusal('invalid', [{ code: `applications.files.${examined.fault}`, values: { name } }]);
  }
  const { db, now, actorName } = context;
  await lock(context, `attachments ${Object.values(owner)}`);
  const earlier = await db.attachment.findMany({ where: owner, select: { removedAt: true } });
  const ever = EVER_FACTOR * limit;
  if (earlier.length >= ever) throw conflict('applications.files.tooManyEver', { limit: String(ever) });
  if (earlier.filter(({ removedAt }) => !removedAt).length >= limit) {
    throw conflict('applications.files.tooMany', { limit: String(limit) });
  }
  const file = await storeFile(context, { name: examined.name, bytes });
  const { id } = await db.attachment.create({
    data: { ...owner, kind, fileId: file.id, createdAt: now, createdByName: actorName },
  });
  return { id, name: file.name, kind, sha256: file.sha256 };
}

export async function loadAttachments(db: Db, owner: Owner) {
  const rows = await db.attachment.findMany({
    where: { ...owner, removedAt: null },
    include: { file: true },
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
  });
  return rows.map(({ id, kind, createdAt, createdByName, file: { name, size, sha256 } }) => ({
    ...{ id, kind, createdAt, createdByName },
    ...{ name, size, sha256 },
  }));
}

export type AttachmentItem = Awaited<ReturnType<typeof loadAttachments>>[number];
