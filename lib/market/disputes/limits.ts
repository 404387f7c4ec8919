import { MIB } from '@/lib/formats/limits';

export const DISPUTE_LIMITS = {
  /** Enough for one meter's month of quarter-hours. */
  claims: 3000,
  /** The columns of the form. */
  targets: 10,
  /** MWh, or EUR/MWh. */
  value: 100_000,
  text: 4000,
  perStatement: 20,
  messages: 100,
  /** Of one sending. */
  files: 5,
  bytes: 10 * MIB,
  filesInAll: 30,
};
