import type { Mapping } from '@/lib/formats/read-result';
import { fromJson } from '@/lib/platform/database/columns';
import { lock } from '@/lib/platform/database/database';
import { isUnderWay } from '../jobs/enqueue';
import { conflict, found } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';
import { visibleUploads } from './senders';

/** An upload with a file, held against other commands until this one ends. */
export async function holdUpload(context: Context, id: string) {
  await lock(context, `upload/${id}`);
  const where = { AND: visibleUploads(context), id };
  const upload = found(await context.db.upload.findUnique({ where, include: { file: true, job: true } }));
  return { ...upload, file: found(upload.file), mapping: fromJson<Mapping | null>(upload.mapping) ?? undefined };
}

/** An upload that a person may still change: not saved, not discarded, and with no job at work on it. */
export async function holdOpenUpload(context: Context, id: string) {
  const upload = await holdUpload(context, id);
  if (upload.status === 'saved' || upload.status === 'discarded') throw conflict('uploads.refusal.closed');
  const waits = upload.status === 'reading' || upload.status === 'saving';
  if (waits && isUnderWay(upload.job)) throw conflict('uploads.refusal.busy');
  return upload;
}
