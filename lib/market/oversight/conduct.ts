import { total } from '@/lib/engine/insight/ratios';
import { loadOpenDocuments } from '../billing/open-documents';
import type { NamedParty } from '../insight/party-names';
import { within, type MonthRange } from '../insight/range';
import type { Context } from '../use-case/use-case';

/** Each party's disputes of these months, and its arrears as they stand today. One with neither has no row. */
export async function loadConduct(context: Context, range: MonthRange, partyOf: (id: string) => NamedParty) {
  const { db, today } = context;
  const disputes = await db.dispute.findMany({
    where: { month: within(range) },
    select: { partyId: true, status: true },
  });
  const overdue = (await loadOpenDocuments(context, { direction: 'receivable' })).filter(({ dueOn }) => dueOn! < today);
  const partyIds = new Set([...disputes, ...overdue].flatMap(({ partyId }) => partyId ?? []));
  return [...partyIds]
    .map((id) => {
      const raised = disputes.filter(({ partyId }) => partyId === id);
      const owed = overdue.filter(({ partyId }) => partyId === id);
      const arrearsIn = (currency: string) => total(owed, (each) => (each.currency === currency ? each.open : 0));
      return {
        party: partyOf(id),
        disputes: raised.length,
        upheld: raised.filter(({ status }) => status === 'upheld' || status === 'partlyUpheld').length,
        undecided: raised.filter(({ status }) => status === 'open').length,
        arrearsAll: arrearsIn('ALL'),
        arrearsEur: arrearsIn('EUR'),
        overdueSince: owed.map(({ dueOn }) => dueOn!).sort()[0] ?? null,
      };
    })
    .sort((a, b) => a.party.code.localeCompare(b.party.code));
}
