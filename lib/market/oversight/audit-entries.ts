import { z } from 'zod';
import { endOfDay, startOfDay } from '@/lib/engine/time/market-time';
import type { Db } from '@/lib/platform/database/database';
import type { AuditEntry, Prisma } from '@/lib/platform/database/generated/client';
import { actions } from '@/lib/platform/i18n/messages/actions';
import { FIRST_HASH, type AuditAction } from '../use-case/audit-trail';
import { field, optional } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { refuseIfAny } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { interventionFilter } from './interventions';
import { verifyAuditChain } from './verify-audit-chain';

export const AUDIT_ACTIONS = Object.keys(actions) as AuditAction[];

/** `portal` is its own scheduled work, and what visitors did without signing in. */
export const AUDIT_KINDS = ['interventions', 'participants', 'portal'] as const;

export const MAX_EXPORTED_ENTRIES = 20_000;

export interface AuditLine {
  sequence: number;
  at: Date;
  /** `null` for the portal's own work. */
  actorName: string | null;
  partyName: string | null;
  action: string;
  subject: string;
  details: Record<string, unknown>;
  hash: string;
}

/** The trail must stay readable after someone has damaged an entry: that is when it is needed. */
function detailsOf(json: string): AuditLine['details'] {
  try {
    return { ...JSON.parse(json) };
  } catch {
    return {};
  }
}

export async function linesOf(db: Db, entries: readonly AuditEntry[]): Promise<AuditLine[]> {
  const ids = [...new Set(entries.flatMap(({ partyId }) => partyId ?? []))];
  const names = new Map((await db.party.findMany({ where: { id: { in: ids } } })).map(({ id, name }) => [id, name]));
  return entries.map(({ sequence, at, actorName, partyId, action, subject, details, hash }) => ({
    ...{ sequence, at, actorName, action, subject, hash },
    partyName: (partyId && names.get(partyId)) ?? null,
    details: detailsOf(details),
  }));
}

const lenient = <Schema extends z.ZodType>(schema: Schema) => schema.optional().catch(undefined);

const filters = listInput('sequence').extend({
  action: lenient(z.enum(AUDIT_ACTIONS)),
  kind: lenient(z.enum(AUDIT_KINDS)),
  entry: lenient(z.coerce.number().pipe(z.int32())),
  first: lenient(field.day),
  last: lenient(field.day),
});

/** A page shows which filters it follows. A file does not, so it must never be of other days than were asked for. */
const exportFilters = filters.extend({ first: optional(field.day), last: optional(field.day) });

async function whereOf(
  db: Db,
  input: z.output<typeof filters | typeof exportFilters>,
): Promise<Prisma.AuditEntryWhereInput> {
  const { q, action, kind, entry, first, last } = input;
  const text = containing(q);
  const parties = q ? await db.party.findMany({ where: { OR: [{ code: text }, { name: text }] } }) : [];
  const ofParties = { partyId: { in: parties.map(({ id }) => id) } };
  const all: (Prisma.AuditEntryWhereInput | false | null | undefined | '')[] = [
    { action, sequence: entry },
    q && { OR: [{ actorName: text }, { subject: text }, { details: text }, { hash: q }, ofParties] },
    first && { at: { gte: new Date(startOfDay(first)) } },
    last && { at: { lt: new Date(endOfDay(last)) } },
    kind === 'interventions' && (await interventionFilter(db)),
    kind === 'participants' && { partyId: { not: null } },
    kind === 'portal' && { actorId: null },
  ];
  return { AND: all.filter((each) => !!each) };
}

export const listAuditEntries = query({
  permission: 'audit.read',
  input: filters,
  async run({ db }, input) {
    const { dir = 'desc', page } = input;
    const where = await whereOf(db, input);
    const entries = await db.auditEntry.findMany({ where, orderBy: { sequence: dir }, ...pageWindow(page) });
    return pageOf(await linesOf(db, entries), page, await db.auditEntry.count({ where }));
  },
});

/** The entries that a search finds, oldest first, each with all that its hash covers, to be checked elsewhere. */
export const exportAuditEntries = query({
  permission: 'audit.read',
  input: exportFilters,
  async run({ db }, input) {
    const { first, last } = input;
    if (first && last && last < first) refuseIfAny([{ code: 'common.refusal.endBeforeStart', field: 'last' }]);
    const where = await whereOf(db, input);
    if ((await db.auditEntry.count({ where })) > MAX_EXPORTED_ENTRIES) {
      const values = { limit: { number: String(MAX_EXPORTED_ENTRIES) } };
      refuseIfAny([{ code: 'oversight.audit.tooMany', field: 'first', values }]);
    }
    const entries = await db.auditEntry.findMany({ where, orderBy: { sequence: 'asc' } });
    const before = await db.auditEntry.findMany({
      where: { sequence: { in: entries.map(({ sequence }) => sequence - 1) } },
      select: { sequence: true, hash: true },
    });
    const hashes = new Map([[0, FIRST_HASH], ...before.map(({ sequence, hash }) => [sequence, hash] as const)]);
    return (await linesOf(db, entries)).map((line, index) => ({
      ...line,
      stored: entries[index]!,
      previousHash: hashes.get(line.sequence - 1) ?? null,
    }));
  },
});

export type ExportedEntry = Awaited<ReturnType<typeof exportAuditEntries>>[number];

export const checkAuditTrail = query({
  permission: 'audit.read',
  input: z.object({}),
  run: ({ db }) => verifyAuditChain(db),
});

const NEWEST_ENTRIES = 1000;

/** Quick enough for a home page, however long the trail is. */
export const checkNewestEntries = query({
  permission: 'audit.read',
  input: z.object({}),
  async run({ db }) {
    const trusted = await db.auditEntry.findFirst({ orderBy: { sequence: 'desc' }, skip: NEWEST_ENTRIES });
    const { entries, brokenAt } = await verifyAuditChain(db, undefined, trusted ?? undefined);
    return { entries, brokenAt, checked: entries - (trusted?.sequence ?? 0) };
  },
});
