import { z } from 'zod';
import type { Db } from '@/lib/platform/database/database';

export const revisionField = z.coerce.number().int().min(1).max(1000).optional();

/** The run that counts for each month: the one published last. The newest month is first. */
export function latestPublishedRuns(db: Db) {
  return db.run.findMany({
    where: { status: 'published' },
    distinct: ['month'],
    orderBy: [{ month: 'desc' }, { revision: 'desc' }],
    select: { id: true, month: true, revision: true, publishedAt: true },
  });
}
