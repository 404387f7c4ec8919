import type { Db } from '@/lib/platform/database/database';

/** The run that counts for each month: the one published last. The newest month is first. */
export function latestPublishedRuns(db: Db) {
  return db.run.findMany({
    where: { status: 'published' },
    distinct: ['month'],
    orderBy: [{ month: 'desc' }, { revision: 'desc' }],
    select: { id: true, month: true, revision: true, publishedAt: true },
  });
}
