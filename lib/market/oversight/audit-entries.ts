import { z } from 'zod';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { actions } from '@/lib/platform/i18n/messages/actions';
import type { AuditAction } from '../use-case/audit-trail';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { query } from '../use-case/use-case';
import { verifyAuditChain } from './verify-audit-chain';

export const AUDIT_ACTIONS = Object.keys(actions) as AuditAction[];

export interface AuditLine {
  sequence: number;
  at: Date;
  /** `null` for the portal's own work. */
  actorName: string | null;
  partyName: string | null;
  action: string;
  subject: string;
  details: Record<string, unknown>;
}

/** The trail must stay readable after someone has damaged an entry: that is when it is needed. */
function detailsOf(json: string): AuditLine['details'] {
  try {
    return { ...JSON.parse(json) };
  } catch {
    return {};
  }
}

export const listAuditEntries = query({
  permission: 'audit.read',
  input: listInput('sequence').extend({ action: z.enum(AUDIT_ACTIONS).optional().catch(undefined) }),
  async run({ db }, { q, action, dir = 'desc', page }) {
    const text = containing(q);
    const where: Prisma.AuditEntryWhereInput = {
      action,
      ...(q && { OR: [{ actorName: text }, { subject: text }, { details: text }, { hash: q }] }),
    };
    const entries = await db.auditEntry.findMany({ where, orderBy: { sequence: dir }, ...pageWindow(page) });
    const parties = await db.party.findMany({ where: { id: { in: entries.flatMap(({ partyId }) => partyId ?? []) } } });
    const lines = entries.map(({ sequence, at, actorName, partyId, action, subject, details }): AuditLine => ({
      sequence,
      at,
      actorName,
      partyName: parties.find(({ id }) => id === partyId)?.name ?? null,
      action,
      subject,
      details: detailsOf(details),
    }));
    return pageOf(lines, page, await db.auditEntry.count({ where }));
  },
});

export const checkAuditTrail = query({
  permission: 'audit.read',
  input: z.object({}),
  run: ({ db }) => verifyAuditChain(db),
});
