import { accountOf } from '@/lib/engine/billing/accounts';
import { cap } from '@/lib/engine/rules/articles';
import { loadFeeLines } from '../income/fee-lines';
import type { Billable, BillableSource } from './billable';

/** CAP 10: fees less refunds. VAT is on this operator's share alone; the rest is collected for the neighbour. */
export const capacitySource: BillableSource = {
  label: 'billing.source.capacity',
  async load(connection, month) {
    return (await loadFeeLines(connection, [month])).map(({ partyId, border, operatorEur, neighbourEur }): Billable => {
      const basis = { values: { month: { month }, border }, article: cap('10') };
      const path = `/fees?month=${month}`;
      return {
        ...{ counterparty: { partyId }, role: 'capacity', seller: 'operator', currency: 'EUR' },
        lines: [
          {
            ...{ item: `${border} own`, eur: operatorEur, taxed: true, account: 'congestion', path },
            text: { code: 'billing.line.capacity.own', ...basis },
          },
          {
            ...{ item: `${border} neighbour`, eur: neighbourEur, taxed: false, path },
            account: accountOf('tso-share', border),
            text: { code: 'billing.line.capacity.neighbour', ...basis },
          },
        ],
      };
    });
  },
};
