import type { SettlementCalendar } from '@/lib/engine/time/working-days';

/** IBR 13: the steps of the monthly cycle, in their order. */
export const DEADLINES: (keyof SettlementCalendar)[] = ['report', 'disputesUntil', 'invoice', 'netting', 'payment'];
