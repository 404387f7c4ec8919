import { hasNegativePrice } from '@/lib/engine/imbalance/prices';
import type { AccountTotals } from '@/lib/engine/imbalance/settle-accounts';
import { sumTotals, type Totals } from '@/lib/engine/imbalance/totals';
import { summariseFindings, type FindingSummary } from '@/lib/engine/month/findings';
import type { AssembledMonth } from '@/lib/engine/month/open-month';
import type { RuleSet } from '@/lib/engine/rules/catalogue';
import type { Day } from '@/lib/engine/time/days';
import type { Instant, PeriodMinutes } from '@/lib/engine/time/market-time';

/** What staff look at before they publish. */
export interface RunReview {
  minutes: PeriodMinutes;
  /** The last day settled. */
  through: Day | null;
  rules: RuleSet[];
  accounts: number;
  /** The sums of the accounts' rounded totals: what will really be invoiced. */
  totals: Totals;
  providers: { party: string; totals: Totals; againstOrder: Instant[] }[];
  negativePrices: Instant[];
  findings: FindingSummary[];
}

export function reviewOf({ grid, periods, findings }: AssembledMonth, accounts: readonly AccountTotals[]): RunReview {
  const serving = accounts.flatMap(({ members }) => members).filter(({ services }) => services !== null);
  const providers = [...new Set(serving.map(({ party }) => party))].map((party) => {
    const own = serving.filter((member) => member.party === party);
    return {
      party,
      totals: sumTotals(own.flatMap(({ services }) => services ?? [])),
      againstOrder: own.flatMap(({ againstOrder }) => againstOrder.flatMap((index) => periods[index]?.start ?? [])),
    };
  });
  return {
    minutes: grid.minutes,
    through: grid.days.at(-1)?.day ?? null,
    rules: [...new Set(periods.flatMap(({ prices }) => prices?.rules ?? []))],
    accounts: accounts.length,
    totals: sumTotals(accounts.map(({ totals }) => totals)),
    providers,
    negativePrices: periods.filter(hasNegativePrice).map(({ start }) => start),
    findings: summariseFindings(findings),
  };
}
