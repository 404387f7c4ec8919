import { z } from 'zod';
import { firstDayOf } from '@/lib/engine/time/days';
import type { GridRefused } from '@/lib/formats/grid/read-grid';
import { toDate, toJson } from '@/lib/platform/database/columns';
import { storeFile } from '../uploads/stored-files';
import { because, field } from '../use-case/fields';
import { Refusal, type Reason } from '../use-case/refusal';
import { command } from '../use-case/use-case';
import { readModel } from './read-model';

/** A problem's file is the reason's `field`, its line the `row`, and its column a value. */
function reasonsOf({ problems, problemCount }: GridRefused): Reason[] {
  const reasons = problems.map(({ file, line, column, code, values }): Reason => ({
    ...{ code: `studies.files.problems.${code}`, field: file, row: line },
    values: { ...values, ...(column && { column: String(column) }) },
  }));
  const count = String(problemCount - problems.length);
  return count === '0' ? reasons : [...reasons, { code: 'files.command.moreProblems', values: { count } }];
}

/** All of a model or none. One that has no load flow solution is kept, since its summary says why. */
export const uploadGridModel = command({
  permission: 'studies.write',
  action: 'uploadGridModel',
  input: z.object({
    name: field.text(100),
    month: field.month,
    files: z
      .array(z.object({ name: field.text(255), bytes: z.custom<Uint8Array>((bytes) => bytes instanceof Uint8Array) }))
      .refine((files) => files.length > 0, because('studies.upload.noFile')),
  }),
  async run(context, { name, month, files }) {
    const read = await readModel(files);
    if (read.grid === null) throw new Refusal('invalid', reasonsOf(read));
    const stored = [];
    for (const file of files) stored.push(await storeFile(context, file));
    const { id } = await context.db.gridModel.create({
      data: {
        ...{ name, month: toDate(firstDayOf(month)), format: read.format, grid: read.grid },
        ...{ summary: toJson(read.summary), notes: toJson(read.notes) },
        ...{ createdAt: context.now, createdByName: context.actorName },
        files: { createMany: { data: stored.map(({ id: fileId }, position) => ({ fileId, position })) } },
      },
      select: { id: true },
    });
    // The regulator reads the audit trail, so nothing of the grid itself goes there.
    return {
      result: { id },
      audit: { subject: name, details: { month, sha256: stored.map(({ sha256 }) => sha256).join(', ') } },
    };
  },
});
