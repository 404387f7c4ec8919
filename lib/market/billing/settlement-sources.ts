import type { DocumentRole } from '@/lib/engine/billing/accounts';
import { totalsOf, type Totals } from '@/lib/engine/imbalance/totals';
import { ibr } from '@/lib/engine/rules/articles';
import type { Month } from '@/lib/engine/time/days';
import { totalsOfStatement } from '../settlement/run-store';
import type { Billable, BillableSource } from './billable';
import { latestRunOf, loadServices } from './service-lines';

interface Basis {
  month: Month;
  revision: number;
  statementId: string;
  partyId: string;
}

const ROLES = { imbalance: 'brp', services: 'bsp' } satisfies Record<string, DocumentRole>;
const ARTICLES = { imbalance: ibr('13(4)'), services: ibr('12') };

/** IBR 13(4): the operator invoices a month's debits, and the party its credits. They meet only in a netting. */
function bothWays(item: keyof typeof ROLES, totals: Totals, basis: Basis): Billable[] {
  const { month, revision, statementId, partyId } = basis;
  return (['debit', 'credit'] as const).map((side) => ({
    counterparty: { partyId },
    role: ROLES[item],
    seller: side === 'debit' ? 'operator' : 'counterparty',
    currency: 'ALL',
    lines: [
      {
        ...{ item, eur: totals[side], taxed: true, account: 'balancing', path: `/statements/${statementId}` },
        text: { code: `billing.line.${item}.${side}`, values: { month: { month }, revision }, article: ARTICLES[item] },
      },
    ],
  }));
}

/** A group's leader is invoiced for the whole group (IBR 8(7)). */
export const imbalanceSource: BillableSource = {
  label: 'billing.source.imbalance',
  async load({ db }, month) {
    const run = await latestRunOf(db, month);
    if (!run) return [];
    const statements = await db.statement.findMany({ where: { runId: run.id, kind: 'account' } });
    return statements.flatMap((statement) =>
      bothWays('imbalance', totalsOfStatement(statement), {
        ...{ month, revision: run.revision ?? 1 },
        ...{ statementId: statement.id, partyId: statement.partyId },
      }),
    );
  },
};

/** Under the interim rules. Service against the order's direction waits for staff's approval. */
export const servicesSource: BillableSource = {
  label: 'billing.source.services',
  async load({ db }, month) {
    return (await loadServices(db, month)).flatMap(({ lines, ...basis }) => {
      const billed = lines.filter(({ needsApproval, decision }) => !needsApproval || decision?.approved);
      return bothWays('services', totalsOf(billed.map(({ amountEur }) => amountEur)), { ...basis, month });
    });
  },
};
