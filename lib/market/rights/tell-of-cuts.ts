import type { Position } from '@/lib/engine/capacity/positions';
import { daysOfSpan } from '@/lib/engine/capacity/spans';
import { mwhOf, worthEur } from '@/lib/engine/capacity/worth';
import { groupBy } from '@/lib/formats/group-by';
import { notify } from '../notices/notify';
import type { Wording } from '../notices/wording';
import type { Context } from '../use-case/use-case';

export const CURTAILED = { topic: 'capacity', title: 'rights.notice.curtailed' } as const;

/** Tells each holder what a curtailment took and refunds. `values` describe the curtailment. */
export async function tellOfCuts(context: Context, values: Wording['values'], cuts: Position[]): Promise<void> {
  for (const [partyId, own] of groupBy(cuts, (cut) => cut.partyId)) {
    await notify(
      context,
      { partyIds: [partyId] },
      {
        ...{
          ...CURTAILED,
          body: 'rights.notice.curtailedBody',
          href: `/portal/rights/days/${daysOfSpan(own[0]).first}`,
        },
        values: { ...values, mwh: { number: String(mwhOf(own)) }, amount: { number: worthEur(own) } },
      },
    );
  }
}
