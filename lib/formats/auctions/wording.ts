import { isHourly, type Horizon } from '@/lib/engine/capacity/terms';
import type { Day } from '@/lib/engine/time/days';
import { hourAt, timeAt, type Instant } from '@/lib/engine/time/market-time';
import type { Language } from '@/lib/platform/i18n/translator';

export interface NamedAuction {
  code: string;
  from: string;
  to: string;
  horizon: Horizon;
  firstDay: Day;
  lastDay: Day;
  start: Instant;
  starts: readonly Instant[];
}

export const directionText = ({ from, to }: { from: string; to: string }): string => `${from}\u00a0→\u00a0${to}`;

/** `1–30 November 2026`, or `24 October 2026, 12:00–24:00` */
export function deliveryText({ firstDay, lastDay, start }: NamedAuction, { format }: Language): string {
  return format.days(firstDay, lastDay) + (hourAt(start) > 0 ? `, ${timeAt(start)}–24:00` : '');
}

/** `Monthly auction AL → ME` */
export const auctionTitle = (auction: NamedAuction, { t }: Language): string =>
  `${t(`auctions.titled.${auction.horizon}`)} ${directionText(auction)}`;

export const productText = (auction: NamedAuction, product: number, language: Language): string =>
  isHourly(auction.horizon) ? language.format.period(auction.starts[product]!, 60) : deliveryText(auction, language);

/** To the second, since a gate can turn on it. */
export const receivedText = (at: Date, { format }: Language): string =>
  `${format.instant(at)}${at.toISOString().slice(16, 19)}`;
