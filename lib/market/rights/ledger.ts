import { positionsOf, type Position } from '@/lib/engine/capacity/positions';
import type { Span } from '@/lib/engine/capacity/spans';
import type { Flow, Horizon } from '@/lib/engine/capacity/terms';
import { groupBy } from '@/lib/formats/group-by';
import type { Db } from '@/lib/platform/database/database';
import type { Prisma } from '@/lib/platform/database/generated/client';
import type { CreditKind, RightMove } from '@/lib/platform/database/generated/enums';
import { spanColumns, touching, withSpan } from '../capacity/columns';
import type { Context } from '../use-case/use-case';

export interface Grant extends Span {
  partyId: string;
  borderId: string;
  flow: Flow;
  horizon: Horizon;
  /** The auction's code. */
  reference: string;
  /** For each MW and hour. */
  priceEur: string;
  /** Allocated elsewhere, and billed there. */
  imported?: boolean;
  mw: number;
}

export interface Entry extends Grant {
  move: RightMove;
  causeId?: string | null;
}

type Writer = Pick<Context, 'db' | 'sql' | 'now'>;

/** One statement for any number of entries. The caller holds the capacity lock and has made its checks. */
export async function appendEntries({ sql, now }: Writer, all: readonly Entry[]): Promise<void> {
  const entries = all.filter(({ mw }) => mw !== 0);
  if (entries.length === 0) return;
  const names = ['partyId', 'borderId', 'flow', 'horizon', 'reference', 'priceEur', 'move', 'mw', 'causeId'] as const;
  await sql.query(
    `INSERT INTO "CapacityRight" (${names.map((name) => `"${name}"`).join(', ')}, "imported", "start", "end", "createdAt")
     SELECT party, border, flow, horizon, reference, price, move, mw, cause,
            imported IS TRUE, to_timestamp(first / 1000), to_timestamp(last / 1000), $13
     FROM unnest($1::uuid[], $2::uuid[], $3::"Flow"[], $4::"Horizon"[], $5::text[], $6::numeric[], $7::"RightMove"[],
                 $8::int[], $9::uuid[], $10::boolean[], $11::bigint[], $12::bigint[])
       AS entry (party, border, flow, horizon, reference, price, move, mw, cause, imported, first, last)`,
    [...[...names, ...(['imported', 'start', 'end'] as const)].map((name) => entries.map((entry) => entry[name])), now],
  );
}

export const grantRights = (context: Writer, grants: readonly Grant[]): Promise<void> =>
  appendEntries(
    context,
    grants.map((grant) => ({ ...grant, move: 'granted' })),
  );

/** Records money owed back. What is worth nothing is left out. */
export async function appendCredits(
  { db, now }: Writer,
  kind: CreditKind,
  causeId: string | null,
  credits: readonly Grant[],
): Promise<void> {
  await db.rightCredit.createMany({
    data: credits
      .filter(({ mw, priceEur }) => mw !== 0 && Number(priceEur) > 0)
      .map(({ partyId, borderId, flow, horizon, reference, priceEur, imported = false, mw, ...span }) => ({
        ...{ partyId, borderId, flow, horizon, reference, priceEur, imported, mw },
        ...{ ...spanColumns(span), kind, causeId, createdAt: now },
      })),
  });
}

/** A filter for what each first holder was given, whatever became of it. */
export const AS_GRANTED = { move: { in: ['granted', 'revoked'] } } satisfies Prisma.CapacityRightWhereInput;

export async function loadEntries(db: Db, where: Prisma.CapacityRightWhereInput) {
  const rows = await db.capacityRight.findMany({ where, orderBy: { id: 'asc' } });
  return rows.map((row) => ({ ...withSpan(row), priceEur: row.priceEur.toFixed(2) }));
}

export const loadPositions = async (db: Db, span: Span, where: Prisma.CapacityRightWhereInput): Promise<Position[]> =>
  positionsOf(await loadEntries(db, { ...where, ...touching(span) }), span);

/** What stands of each kind of credit within `span`. */
export async function loadCredits(db: Db, span: Span, where: Prisma.RightCreditWhereInput) {
  const rows = await db.rightCredit.findMany({ where: { ...where, ...touching(span) }, orderBy: { id: 'asc' } });
  const entries = rows.map((row) => ({ ...withSpan(row), priceEur: row.priceEur.toFixed(2) }));
  return [...groupBy(entries, ({ kind }) => kind)].flatMap(([kind, own]) =>
    positionsOf(own, span).map((position) => ({ ...position, kind })),
  );
}
