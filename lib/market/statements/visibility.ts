import { may } from '@/lib/platform/access/roles';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { userOf, type Context } from '../use-case/use-case';

/**
 * The statements that the caller may see, as a filter that every read of them goes through. A participant sees
 * its own, once published or as a preliminary figure; the regulator all published ones; staff all.
 */
export function visibleStatements(context: Context): Prisma.StatementWhereInput {
  const { role, party } = userOf(context);
  if (party) return { partyId: party.id, run: { OR: [{ status: 'published' }, { preliminary: true }] } };
  return may(role, 'desk.read') ? {} : { run: { status: 'published' } };
}
