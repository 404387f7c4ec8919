import type { ImbalanceLine } from '@/lib/engine/imbalance/lines';
import type { Position } from '@/lib/engine/imbalance/position';
import type { PricedPeriod } from '@/lib/engine/imbalance/prices';
import type { ServiceLine } from '@/lib/engine/imbalance/services';
import type { ImbalanceTotals } from '@/lib/engine/imbalance/settle-accounts';
import type { Totals } from '@/lib/engine/imbalance/totals';
import type { DecimalText } from '@/lib/engine/quantities/decimal';
import type { ParameterEntry } from '@/lib/engine/rules/parameters';
import type { Day, Month } from '@/lib/engine/time/days';
import type { Instant } from '@/lib/engine/time/market-time';
import type { SettlementCalendar } from '@/lib/engine/time/working-days';
import type { ExchangeShare } from '../interconnection/share-wording';

export interface StatementParty {
  code: string;
  name: string;
  nipt: string | null;
  eic: string | null;
  address: string | null;
}

export interface StatementMember {
  code: string;
  name: string;
  /** The days on which it was settled in this account. */
  days: Day[];
  position: Position;
  /** Its own imbalance, at the price that the account got. */
  share: ImbalanceTotals;
  services: Totals | null;
  serviceLines: ServiceLine[];
}

/** IBR 11(4). A rate of any day but the invoice day makes the ALL figures indicative. */
export interface StatementRate {
  eurAll: DecimalText;
  day: Day;
  indicative: boolean;
}

/** All that a statement's screen and its documents show. */
export interface StatementData {
  id: string;
  /** `account` is what OST settles with a party or a group's leader. `share` is one member's part, for its information. */
  kind: 'account' | 'share';
  month: Month;
  /** 1 for the month's first published run; `null` before publication and for a preliminary figure. */
  revision: number | null;
  preliminary: boolean;
  /** A later run of the month has been published. */
  superseded: boolean;
  calculatedAt: Instant;
  publishedAt: Instant | null;
  /** The newest version of the market's data that the run read. */
  dataVersion: number;
  /** The market is made up, and every document says so. */
  demo: boolean;
  party: StatementParty;
  /** The party that the account is settled with: `party` itself, except in a share. */
  account: { code: string; name: string };
  /** The groups that the account stood for in the month. */
  groups: string[];
  calendar: SettlementCalendar;
  rate: StatementRate | null;
  /** In the order of `ParameterEntry`: the last that covers a day counts. */
  parameters: ParameterEntry[];
  periods: PricedPeriod[];
  lines: ImbalanceLine[];
  totals: ImbalanceTotals;
  /** In a share, the party alone. */
  members: StatementMember[];
  /** For the documents, once the month's settlement between operators is published. */
  exchangeShare?: ExchangeShare | null;
}
