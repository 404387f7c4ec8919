import type { Db } from '@/lib/platform/database/database';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { stretchOf } from '../registers/plans/check-dates';

export async function loadExemptions(db: Db, where: Prisma.ExemptionWhereInput = {}) {
  const named = { select: { code: true, name: true } };
  const rows = await db.exemption.findMany({
    where,
    include: { producer: named, taker: named },
    orderBy: [{ producer: { code: 'asc' } }, { validFrom: 'asc' }],
  });
  return rows.map(({ producer, taker, ...row }) => ({
    ...row,
    ...{ producer: producer.code, producerName: producer.name, taker: taker.code, takerName: taker.name },
    ...stretchOf(row),
  }));
}

export type ExemptionRow = Awaited<ReturnType<typeof loadExemptions>>[number];
