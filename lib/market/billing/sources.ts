import type { BillableSource } from './billable';

/** All that is invoiced by the month. Documents store these names. */
export const BILLABLE_SOURCES: Record<string, BillableSource> = {
  // Settlement and capacity.

  // Reserves and the settlement between operators.
};
