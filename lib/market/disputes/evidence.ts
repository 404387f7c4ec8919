import { z } from 'zod';
import { examineAttachment } from '@/lib/formats/annex/attachment-type';
import { MIB } from '@/lib/formats/limits';
import { fileFields } from '../registrations/attachments';
import { storeFile } from '../uploads/stored-files';
import { Refusal, refuseIfAny, type Reason } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';
import { DISPUTE_LIMITS } from './limits';

export const filesField = z.array(z.object(fileFields)).default([]);

type SentFile = z.output<typeof filesField>[number];

export const evidenceTooLarge = (): Refusal =>
  new Refusal('tooLarge', [
    { code: 'disputes.files.tooLarge', field: 'files', values: { limit: String(DISPUTE_LIMITS.bytes / MIB) } },
  ]);

/** Besides scans, a meter's own log. The portal never reads or shows it, so its name is enough. */
function examine({ name, bytes }: SentFile): { name: string } | { fault: Reason['code'] } {
  const examined = examineAttachment(name, bytes);
  if (!('fault' in examined)) return examined;
  if (examined.fault !== 'wrongType') return { fault: `applications.files.${examined.fault}` };
  const plain = name.replace(/\p{Cf}/gu, '').replace(/^.*[/\\]/, '');
  return /\.(csv|txt|xlsx|xml)$/i.test(plain) ? { name: plain } : { fault: 'disputes.files.wrongType' };
}

/** The files under the names that they are kept by. `earlier` counts those that the dispute already has. */
export function checkEvidence(files: SentFile[], earlier = 0): SentFile[] {
  if (files.reduce((size, { bytes }) => size + bytes.length, 0) > DISPUTE_LIMITS.bytes) throw evidenceTooLarge();
  if (files.length > DISPUTE_LIMITS.files || earlier + files.length > DISPUTE_LIMITS.filesInAll) {
    const values = { limit: String(DISPUTE_LIMITS.files), all: String(DISPUTE_LIMITS.filesInAll) };
    refuseIfAny([{ code: 'disputes.files.tooMany', field: 'files', values }]);
  }
  const reasons: Reason[] = [];
  const accepted = files.flatMap((file) => {
    const examined = examine(file);
    if ('name' in examined) return [{ name: examined.name, bytes: file.bytes }];
    reasons.push({ code: examined.fault, field: 'files', values: { name: file.name } });
    return [];
  });
  refuseIfAny(reasons);
  return accepted;
}

/** Gives what the audit trail says of the files. */
export async function storeEvidence(
  context: Context,
  owner: { disputeId: string; messageId?: number },
  files: SentFile[],
) {
  const stored = [];
  for (const file of files) {
    const { id: fileId, name, sha256 } = await storeFile(context, file);
    await context.db.disputeFile.create({ data: { ...owner, fileId } });
    stored.push({ name, sha256 });
  }
  return stored;
}
