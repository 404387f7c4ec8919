import type { DecimalText } from '../quantities/decimal';
import type { EnergyPrice, Product, Regulation } from '../reserves/contract';
import type { PriceSource } from '../rules/catalogue';
import { MINUTE_MS, type Day, type Month } from '../time/days';
import type { Instant, PeriodMinutes } from '../time/market-time';
import type { QuarterSums, Stretch } from './set-points';

/** One side of a contract. `home` is the operator that runs this market. */
export interface Side {
  kind: 'home' | 'neighbour' | 'party';
  id: string;
  code: string;
  name: string;
}

/** A contract, cut to the days of one month. The requester pays. */
export interface HeldContract {
  id: string;
  reference: string;
  product: Product;
  requester: Side;
  provider: Side;
  /** Whether the reserve stands in this market's area. */
  inArea: boolean;
  days: Day[];
  mw: Record<Regulation, number>;
  /** For one MW and one hour. */
  capacityEur: Record<Regulation, DecimalText>;
  energy: Record<Regulation, EnergyPrice>;
  netted: boolean;
}

/** A stretch of a manual order, at one power and one price. */
export interface Activation extends Stretch {
  orderId: string;
  protocol: string;
  contractId: string;
  direction: Regulation;
  mw: DecimalText;
  price: EnergyPrice;
  /** It delivers a neighbour's TSO–TSO order, and so answers no need of this area. */
  passedOn: boolean;
}

export type RecordSide = 'home' | 'neighbour';

/** The set-points that settle an aFRR contract. */
export interface AutomaticRecord {
  contractId: string;
  /** Whose record counts. The other's fills its gaps. */
  basis: RecordSide;
  /** The last delivery that each record had; 0 for none. */
  versions: Record<RecordSide, number>;
  /** RES Annex 1: between operators, both must have signed these versions. */
  unsigned: boolean;
  /** A day without any sample is left out. */
  days: Record<Day, QuarterSums[]>;
}

/** All that a month's reserve settlement reads, as plain data. A run keeps its own copy. */
export interface ReserveInputs {
  month: Month;
  minutes: PeriodMinutes;
  /** IBR 12: on these days the imbalance statement pays the energy that OST orders from its providers. */
  interimDays: Day[];
  contracts: HeldContract[];
  activations: Activation[];
  records: AutomaticRecord[];
  /** By the start of each period whose price a factor needs. */
  exchange: Record<Instant, { eur: DecimalText; source: PriceSource }>;
}

export const periodAround = (instant: Instant, minutes: PeriodMinutes): Instant =>
  instant - (instant % (minutes * MINUTE_MS));

/** RES 10: one operator provides for the other. */
export const isBetweenOperators = ({ provider }: Pick<HeldContract, 'provider'>): boolean => provider.kind !== 'party';

/** OST's own order to a provider in its area. */
export const isDomestic = ({ requester, provider, inArea }: HeldContract): boolean =>
  requester.kind === 'home' && provider.kind === 'party' && inArea;
