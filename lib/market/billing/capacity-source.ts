import { accountOf } from '@/lib/engine/billing/accounts';
import { sumOf } from '@/lib/engine/billing/documents';
import { cap } from '@/lib/engine/rules/articles';
import { groupBy } from '@/lib/formats/group-by';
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

/** The neighbour invoices what was collected for it, which empties `tso-share`. */
export const neighbourShareSource: BillableSource = {
  label: 'billing.source.neighbourShare',
  async load(connection, month) {
    const byBorder = groupBy(await loadFeeLines(connection, [month]), ({ border }) => border);
    const neighbours = await connection.db.operator.findMany({ where: { code: { in: [...byBorder.keys()] } } });
    return neighbours.map(({ id, code: border }): Billable => ({
      ...{ counterparty: { operatorId: id }, role: 'tso', seller: 'counterparty', currency: 'EUR' },
      lines: [
        {
          ...{ item: border, taxed: false, account: accountOf('tso-share', border) },
          eur: sumOf(byBorder.get(border)!.map(({ neighbourEur }) => neighbourEur)),
          text: { code: 'billing.line.capacity.neighbour', values: { month: { month }, border }, article: cap('10') },
        },
      ],
    }));
  },
};
