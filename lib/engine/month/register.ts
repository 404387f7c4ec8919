import type { OrderedEnergy } from '../balancing/ordered-energy';
import type { DecimalText } from '../quantities/decimal';
import type { ParameterEntry } from '../rules/parameters';
import type { Day, Month, Validity } from '../time/days';
import type { ProfileFactor } from './profiles';

export interface RegisteredParty extends Validity {
  code: string;
  /** From this day it is a balancing service provider, and OST's orders to it are an input of every day. */
  providerFrom: Day | null;
}

export interface Membership extends Validity {
  group: string;
  party: string;
  leader: boolean;
}

export interface PointAssignment extends Validity {
  point: string;
  party: string;
  direction: 'generation' | 'consumption';
  profile: string | null;
  /** The power that a factor of 1 stands for. */
  profileMw: DecimalText | null;
}

/** All that a settlement reads besides the series, as plain data. A run keeps its own copy. */
export interface MonthRegister {
  month: Month;
  /** The days settled: the whole month, or the month so far. */
  days: Day[];
  parameters: ParameterEntry[];
  parties: RegisteredParty[];
  memberships: Membership[];
  points: PointAssignment[];
  profiles: { code: string; factors: ProfileFactor[] }[];
  holidays: Day[];
  /** What the portal itself ordered. Left out in a month without reserve contracts. */
  ordered?: OrderedEnergy & { thresholdMwh: Record<Day, DecimalText> };
}
