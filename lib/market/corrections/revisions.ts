import type { Month } from '@/lib/engine/time/days';
import type { Db } from '@/lib/platform/database/database';

const NAMED = { select: { id: true, revision: true }, orderBy: { revision: 'desc' } } as const;

export const latestRevision = (db: Db, month: Month) =>
  db.run.findFirst({ where: { month, status: 'published' }, ...NAMED });

/** The published run that this one replaces, or would if it were published. */
export const revisionBefore = (db: Db, { month, revision }: { month: Month; revision: number | null }) =>
  db.run.findFirst({ where: { month, status: 'published', revision: { lt: revision ?? undefined } }, ...NAMED });
