import type { DecimalText } from '../quantities/decimal';
import type { Day } from '../time/days';

export const PRODUCTS = ['fcr', 'afrr', 'mfrr', 'rr'] as const;
export type Product = (typeof PRODUCTS)[number];

/** Those that a dispatcher orders. */
export const MANUAL_PRODUCTS = ['mfrr', 'rr'] as const;
export type ManualProduct = (typeof MANUAL_PRODUCTS)[number];

export const REGULATIONS = ['up', 'down'] as const;
export type Regulation = (typeof REGULATIONS)[number];

/** Inside one area; with a provider in the other operator's area (RES 8.9); with that operator itself (RES 8.4). */
export type Model = 'local' | 'tsoBsp' | 'tsoTso';

/** EUR/MWh, or a factor of the exchange price. */
export interface EnergyPrice {
  kind: 'fixed' | 'factor';
  value: DecimalText;
}

export interface Band {
  mw: number;
  /** For one MW and one hour. */
  capacityEur: DecimalText;
  energy: EnergyPrice;
}

export interface Named {
  id: string;
  code: string;
  name: string;
  eic: string | null;
}

export interface ContractOperator extends Named {
  eic: string;
  areaEic: string;
  home: boolean;
}

export interface Contract extends Record<Regulation, Band> {
  id: string;
  reference: string;
  product: Product;
  model: Model;
  /** It pays. */
  requester: ContractOperator;
  /** The operator in whose area the reserve is. */
  connecting: ContractOperator;
  /** Empty under TSO–TSO. */
  party: Named | null;
  /** The party, or under TSO–TSO the connecting operator. */
  provider: Named;
  line: { id: string; eic: string; name: string } | null;
  unitIds: string[];
  /** aFRR: a quarter-hour's set-points are netted (RES Annex 1), or each direction is priced apart (RES 7.5). */
  netted: boolean;
  /** IBR 6(2). */
  main: boolean;
  maxOrderMinutes: number | null;
  validFrom: Day;
  validTo: Day;
}

export const modelOf = (sides: { requesterId: string; connectingId: string; partyId: string | null }): Model =>
  sides.partyId === null ? 'tsoTso' : sides.requesterId === sides.connectingId ? 'local' : 'tsoBsp';

/** The operator across the border, where the contract crosses one. */
export const neighbourOf = ({ requester, connecting }: Contract): ContractOperator | null =>
  [requester, connecting].find(({ home }) => !home) ?? null;

/** As seen from the home area: upward energy flows to the requester, and downward energy away from it. */
export const flowOf = ({ requester }: Pick<Contract, 'requester'>, direction: Regulation): 'import' | 'export' =>
  requester.home === (direction === 'up') ? 'import' : 'export';
