import { notify } from '../notices/notify';
import type { Context } from '../use-case/use-case';
import type { LoadedDispute } from './dispute';

type Named = Pick<LoadedDispute, 'id' | 'number' | 'month' | 'party' | 'partyId' | 'kind' | 'account'>;

/** Figures and the thread stay behind the sign-in: a notice says only that something happened. */
const about = ({ number, month, party }: Named) => ({
  topic: 'settlement' as const,
  values: { number: String(number), month: { month }, party: party.name },
});

export const tellStaff = (context: Context, dispute: Named, event: 'opened' | 'written' | 'withdrawn') =>
  notify(
    context,
    { staff: 'settlement.write' },
    { ...about(dispute), title: `disputes.notice.${event}`, href: `/operator/disputes/${dispute.id}` },
  );

export const tellParty = (
  context: Context,
  dispute: Named,
  event: 'received' | 'answered' | 'upheld' | 'partlyUpheld' | 'rejected' | 'unchanged',
) =>
  notify(
    context,
    { partyIds: [dispute.partyId] },
    { ...about(dispute), title: `disputes.notice.${event}`, href: `/portal/disputes/${dispute.id}` },
  );

/** IBR 5: the leader settles for its members, so it learns that one's values may change, though not the grounds. */
export async function tellLeader(context: Context, dispute: Named, event: 'memberOpened' | 'memberUpheld') {
  if (dispute.kind !== 'share') return;
  const leader = await context.db.party.findUniqueOrThrow({ where: { code: dispute.account } });
  await notify(
    context,
    { partyIds: [leader.id] },
    { ...about(dispute), title: `disputes.notice.${event}`, href: `/portal/statements?month=${dispute.month}` },
  );
}
