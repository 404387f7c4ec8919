import { reserveSource } from '../balancing/billable-reserves';
import { exchangeSource } from '../interconnection/shares';
import type { BillableSource } from './billable';
import { capacitySource, neighbourShareSource } from './capacity-source';
import { imbalanceSource, servicesSource } from './settlement-sources';

/** All that is invoiced by the month. Documents store these names. */
export const BILLABLE_SOURCES: Record<string, BillableSource> = {
  // Settlement and capacity.
  imbalance: imbalanceSource,
  services: servicesSource,
  capacity: capacitySource,
  neighbourShare: neighbourShareSource,

  // Reserves and the settlement between operators.
  reserves: reserveSource,
  exchanges: exchangeSource,
};
