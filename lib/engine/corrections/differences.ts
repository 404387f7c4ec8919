import type { ImbalanceLine } from '../imbalance/lines';
import type { Instant } from '../time/market-time';
import { linesByStart } from './claims';

/** One period in two revisions of a statement. It is missing from one where the party was settled elsewhere. */
export interface LinePair {
  start: Instant;
  before?: ImbalanceLine;
  after?: ImbalanceLine;
}

/** The periods whose imbalance or amount is not what it was, in order. */
export function changedLines(before: readonly ImbalanceLine[], after: readonly ImbalanceLine[]): LinePair[] {
  const [old, fresh] = [linesByStart(before), linesByStart(after)];
  return [...new Set([...old.keys(), ...fresh.keys()])]
    .sort((a, b) => a - b)
    .map((start) => ({ start, before: old.get(start), after: fresh.get(start) }))
    .filter(
      (pair) =>
        pair.before?.imbalanceWh !== pair.after?.imbalanceWh || pair.before?.amountEur !== pair.after?.amountEur,
    );
}
