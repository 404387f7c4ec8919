import { total } from '@/lib/engine/insight/ratios';
import { loadGuaranteePositions } from '../guarantees/positions';
import type { NamedParty } from '../insight/party-names';
import { within, type MonthRange } from '../insight/range';
import { loadArrears } from '../payments/late-documents';
import type { Context } from '../use-case/use-case';

/** Each party's disputes of these months, and its arrears and cover as they stand today. Those in arrears are first. */
export async function loadConduct(context: Context, range: MonthRange, partyOf: (id: string) => NamedParty) {
  const { db, today } = context;
  const disputes = await db.dispute.findMany({
    where: { month: within(range) },
    select: { partyId: true, status: true },
  });
  const overdue = await loadArrears(context, today, { direction: 'receivable' });
  const positions = new Map((await loadGuaranteePositions(context, today)).map((each) => [each.party.id, each]));
  const partyIds = new Set([...positions.keys(), ...[...disputes, ...overdue].flatMap(({ partyId }) => partyId ?? [])]);
  return [...partyIds]
    .map((id) => {
      const raised = disputes.filter(({ partyId }) => partyId === id);
      const owed = overdue.filter(({ partyId }) => partyId === id);
      const arrearsIn = (currency: string) => total(owed, (each) => (each.currency === currency ? each.open : 0));
      const position = positions.get(id);
      return {
        party: partyOf(id),
        disputes: raised.length,
        upheld: raised.filter(({ status }) => status === 'upheld' || status === 'partlyUpheld').length,
        arrearsAll: arrearsIn('ALL'),
        arrearsEur: arrearsIn('EUR'),
        overdueSince: owed.map(({ dueOn }) => dueOn!).sort()[0] ?? null,
        requiredAll: position?.requiredAll ?? null,
        coverAll: position?.coverAll ?? null,
        use: position?.use ?? null,
      };
    })
    .sort((a, b) => Number(!a.overdueSince) - Number(!b.overdueSince) || a.party.code.localeCompare(b.party.code));
}
