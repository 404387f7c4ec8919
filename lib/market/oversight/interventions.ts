import { AREA_OF_ROLE, ROLES } from '@/lib/platform/access/roles';
import type { Db } from '@/lib/platform/database/database';
import type { Prisma } from '@/lib/platform/database/generated/client';
import type { AuditAction } from '../use-case/audit-trail';

/** Staff stepping in where the market would have run by itself, whether or not a reason is asked for. */
const ALWAYS: AuditAction[] = [
  'cancelAuction',
  'cancelMaintenance',
  'confirmNone',
  'curtailRights',
  'enterBorderValues',
  'enterSchedule',
  'extendGate',
  'moveClock',
  'postponeAuction',
  'recordNtcAnswer',
  'revokeImport',
  'setParameter',
  'suspendParty',
  'withdrawValues',
];

/** These have a reason or a note, but are ordinary answers or concern no market data. */
const NEVER: AuditAction[] = [
  'approveCompanyRequest',
  'disableUser',
  'enterNtc',
  'refuseApplication',
  'refuseCompanyRequest',
  'refuseGroupRequest',
  'resetSecondFactor',
  'returnApplication',
];

/** Besides those, whatever staff must give a reason for, so that a new kind shows without being listed here. */
export async function interventionFilter(db: Db): Promise<Prisma.AuditEntryWhereInput> {
  const others = await db.user.findMany({
    where: { role: { in: ROLES.filter((role) => ['neighbour', 'regulator'].includes(AREA_OF_ROLE[role])) } },
    select: { id: true },
  });
  const byStaff = { partyId: null, actorId: { not: null, notIn: others.map(({ id }) => id) } };
  return {
    OR: [
      { action: { in: ALWAYS }, actorId: { not: null } },
      { ...byStaff, action: { notIn: NEVER }, details: { contains: '"reason":"' } },
      // A second publication of a month corrects the first.
      { action: 'publishRun', NOT: { details: { contains: '"revision":1,' } } },
    ],
  };
}
