import { z } from 'zod';
import { FILE_KIND_NAMES } from '@/lib/formats/file-kinds';
import type { FileKind, Mapping } from '@/lib/formats/read-result';
import { fromJson } from '@/lib/platform/database/columns';
import type { Job, Prisma, UploadStatus } from '@/lib/platform/database/generated/client';
import { stateOfJob } from '../jobs/enqueue';
import { field } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import type { Preview } from './preview';
import { visibleUploads } from './senders';
import { loadFile } from './stored-files';

export type UploadStage = UploadStatus | 'failed';

export const UPLOAD_FILTERS = ['ready', 'faulty', 'saved', 'discarded'] as const;

const SENDER = { select: { code: true } };

const stageOf = ({ status, job }: { status: UploadStatus; job: Job | null }): UploadStage =>
  (status === 'reading' || status === 'saving') && job?.status === 'failed' ? 'failed' : status;

export const listUploads = query({
  permission: 'uploads.read',
  input: listInput('createdAt', 'kind', 'version').extend({
    kind: z.enum(FILE_KIND_NAMES).optional().catch(undefined),
    status: z.enum(UPLOAD_FILTERS).optional().catch(undefined),
  }),
  async run(context, { q, sort, dir = 'desc', page, kind, status }) {
    const { db } = context;
    const search = [{ file: { name: containing(q) } }, { reason: containing(q) }, { createdByName: containing(q) }];
    const where: Prisma.UploadWhereInput = { ...visibleUploads(context), kind, status, ...(q && { OR: search }) };
    const rows = await db.upload.findMany({
      where,
      omit: { preview: true, mapping: true },
      include: { file: true, job: true, party: SENDER },
      orderBy: [{ [sort]: dir }, { version: 'desc' }, { id: 'asc' }],
      ...pageWindow(page),
    });
    const items = rows.map(({ job, ...row }) => ({
      ...row,
      kind: row.kind as FileKind,
      stage: stageOf({ ...row, job }),
    }));
    return pageOf(items, page, await db.upload.count({ where }));
  },
});

export const getUpload = query({
  permission: 'uploads.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const where = { AND: visibleUploads(context), id };
    const upload = found(
      await context.db.upload.findUnique({ where, include: { file: true, job: true, party: SENDER } }),
    );
    return {
      ...upload,
      kind: upload.kind as FileKind,
      stage: stageOf(upload),
      job: upload.job && stateOfJob(upload.job),
      mapping: fromJson<Mapping | null>(upload.mapping),
      preview: fromJson<Preview | null>(upload.preview),
    };
  },
});

export type UploadView = Awaited<ReturnType<typeof getUpload>>;

export const getOriginal = query({
  permission: 'uploads.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const where = { AND: visibleUploads(context), id };
    const upload = await context.db.upload.findUnique({ where, select: { file: true } });
    return loadFile(context, found(upload?.file));
  },
});
