import type { Entry } from '@/lib/engine/control/incident';
import type { Db } from '@/lib/platform/database/database';
import type { Prisma } from '@/lib/platform/database/generated/client';

export const STILL_OPEN = { entries: { none: { kind: 'closed' } } } satisfies Prisma.IncidentWhereInput;

/** Newest first. */
export async function loadIncidents(
  db: Db,
  where: Prisma.IncidentWhereInput,
  window: { skip?: number; take?: number } = {},
) {
  const rows = await db.incident.findMany({
    where,
    ...window,
    orderBy: { number: 'desc' },
    include: { entries: { orderBy: { id: 'asc' } } },
  });
  return rows.map(({ startedAt, entries, ...incident }) => ({
    ...incident,
    start: startedAt.getTime(),
    entries: entries.map((entry) => ({
      ...entry,
      kind: entry.kind as Entry['kind'],
      at: entry.at.getTime(),
      costEur: entry.costEur?.toFixed(2) ?? null,
    })),
  }));
}

export type LoadedIncident = Awaited<ReturnType<typeof loadIncidents>>[number];
