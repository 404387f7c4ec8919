import { Decimal } from '@/lib/engine/quantities/decimal';
import { res } from '@/lib/engine/rules/articles';
import type { Billable, BillableSource } from '../billing/billable';
import { publishedRuns, storedStatements } from './runs';

const ITEMS = { capacityEur: '7.4, 9.4, 10.2', automaticEur: '7.5', manualEur: '9.5, 10.2' } as const;

/**
 * Each amount is invoiced by whoever receives it: a provider in ALL, another operator in EUR. What a neighbour owes a
 * provider under TSO–BSP is between those two, and stays out of OST's books.
 */
export const reserveSource: BillableSource = {
  label: 'balancing.nav.statements',
  async load({ db }, month) {
    const [run] = await publishedRuns(db, month);
    return (await storedStatements(db, run)).flatMap(({ key, requester, provider, totals }) => {
      const buying = requester.kind === 'home';
      if (!buying && provider.kind !== 'home') return [];
      const other = buying ? provider : requester;
      const terms =
        other.kind === 'party'
          ? ({ counterparty: { partyId: other.id }, role: 'bsp', currency: 'ALL' } as const)
          : ({ counterparty: { operatorId: other.id }, role: 'tso', currency: 'EUR' } as const);
      return (Object.keys(ITEMS) as (keyof typeof ITEMS)[]).flatMap((item): Billable[] => {
        const amount = new Decimal(totals[item]);
        if (amount.isZero()) return [];
        const text = {
          code: `balancing.invoice.${item}`,
          values: { month: { month } },
          article: res(ITEMS[item]),
        } as const;
        const line = {
          ...{ item: `${buying ? 'bought' : 'provided'}.${item}`, eur: amount.abs().toFixed(2), taxed: true },
          ...{
            account: 'balancing' as const,
            text,
            path: `/reserve-statements/${month}/${key}?revision=${run!.revision}`,
          },
        };
        return [{ ...terms, seller: amount.isPositive() === buying ? 'counterparty' : 'operator', lines: [line] }];
      });
    });
  },
};
