import { z } from 'zod';
import { mappingSchema } from '@/lib/formats/mapping';
import { toJson } from '@/lib/platform/database/columns';
import { enqueue } from '../jobs/enqueue';
import { field } from '../use-case/fields';
import { conflict } from '../use-case/refusal';
import { command } from '../use-case/use-case';
import { holdOpenUpload } from './upload-state';

/** Has the file read again: with this mapping, or without one as before, after the registers have been put right. */
export const mapUpload = command({
  action: 'mapUpload',
  permission: 'uploads.write',
  input: z.object({ id: field.id, mapping: mappingSchema.optional() }),
  async run(context, { id, mapping }) {
    const { file } = await holdOpenUpload(context, id);
    const jobId = await enqueue(context, 'previewUpload', { id });
    await context.db.upload.update({
      where: { id },
      data: { status: 'reading', jobId, mapping: mapping && toJson(mapping) },
    });
    return { result: undefined, audit: { subject: file.name, details: { id, mapping } } };
  },
});

export const requestSave = command({
  action: 'requestSave',
  permission: 'uploads.write',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { file, status } = await holdOpenUpload(context, id);
    if (status !== 'ready') throw conflict('uploads.refusal.notReady');
    const jobId = await enqueue(context, 'saveUpload', { id });
    await context.db.upload.update({ where: { id }, data: { status: 'saving', jobId } });
    return { result: undefined, audit: { subject: file.name, details: { id } } };
  },
});

export const discardUpload = command({
  action: 'discardUpload',
  permission: 'uploads.write',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { file } = await holdOpenUpload(context, id);
    await context.db.upload.update({ where: { id }, data: { status: 'discarded' } });
    return { result: undefined, audit: { subject: file.name, details: { id } } };
  },
});
