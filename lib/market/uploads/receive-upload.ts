import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { PRICE_SOURCES } from '@/lib/engine/rules/catalogue';
import { FILE_KIND_NAMES } from '@/lib/formats/file-kinds';
import { LIMITS, MIB } from '@/lib/formats/limits';
import { enqueue } from '../jobs/enqueue';
import { field, optional } from '../use-case/fields';
import { Refusal } from '../use-case/refusal';
import { command } from '../use-case/use-case';
import { senderOf } from './senders';
import { storeFile } from './stored-files';

export const fileTooLarge = (): Refusal =>
  new Refusal('tooLarge', [{ code: 'uploads.refusal.tooLarge', values: { limit: String(LIMITS.maxFileBytes / MIB) } }]);

/** Keeps the file as it came and queues its reading. Nothing enters the market's data until it is confirmed. */
export const receiveUpload = command({
  action: 'receiveUpload',
  permission: 'uploads.write',
  input: z.object({
    kind: z.enum(FILE_KIND_NAMES),
    source: optional(z.enum(PRICE_SOURCES)),
    name: field.text(255),
    bytes: z.custom<Uint8Array>((value) => ArrayBuffer.isView(value)),
  }),
  async run(context, { kind, name, bytes, ...input }) {
    const partyId = await senderOf(context, kind);
    if (bytes.length > LIMITS.maxFileBytes) throw fileTooLarge();
    const source = kind === 'prices' ? input.source : null;
    if (kind === 'prices' && !source)
      throw new Refusal('invalid', [{ code: 'common.refusal.required', field: 'source' }]);

    const id = randomUUID();
    const file = await storeFile(context, { name, bytes });
    const jobId = await enqueue(context, 'previewUpload', { id });
    const made = { partyId, createdAt: context.now, createdByName: context.actorName };
    await context.db.upload.create({ data: { id, kind, source, fileId: file.id, jobId, status: 'reading', ...made } });
    return { result: { id }, audit: { subject: name, details: { id, kind, source, sha256: file.sha256 } } };
  },
});
