import { quartersOf } from '@/lib/engine/dispatch/line-energy';
import type { BidPoint, EnergyBid } from '@/lib/engine/reserves/bids';
import { HOUR_MS, MINUTE_MS } from '@/lib/engine/time/days';
import { marketText } from '@/lib/engine/time/market-time';
import { writeTable, type TableFormat } from '../capacity/write-table';
import { ROLE } from '../entsoe/codes';
import { coded, created, idLeaf, interval, participant, periodsOf, type Heading, type Span } from '../entsoe/parts';
import { element, leaf, writeXml } from '../xml/write-xml';
import { BUSINESS_OF_PRODUCT, DIRECTION, YES } from './codes';
import { BID_FIELDS } from './read-energy-bids';

/** Hours, unless some bid changes within one. */
export const bidMinutes = (bids: readonly EnergyBid[]): 15 | 60 =>
  bids.every(({ points }) => points.every(({ start, end }) => start % HOUR_MS === 0 && end % HOUR_MS === 0)) ? 60 : 15;

function periodsOfBid({ points }: EnergyBid, minutes: 15 | 60): BidPoint[] {
  const length = minutes * MINUTE_MS;
  return points.flatMap((point) =>
    quartersOf(point)
      .filter(({ start }) => start % length === 0)
      .map(({ start }) => ({ ...point, start, end: start + length })),
  );
}

export function writeBidTable(format: TableFormat, bids: readonly EnergyBid[]): Promise<Uint8Array> {
  const minutes = bidMinutes(bids);
  const rows = bids.flatMap((bid) =>
    periodsOfBid(bid, minutes).map(({ start, mw, priceEur }) => ({
      ...{ bid: bid.name, product: bid.product, direction: bid.direction, start: marketText(start) },
      ...{ minutes: String(minutes), bid_mw: String(mw), bid_eur_mwh: priceEur },
    })),
  );
  const columns = BID_FIELDS.map(({ name }) => ({
    name: name === 'mw' || name === 'eur_mwh' ? `bid_${name}` : name,
    heading: name,
  }));
  return writeTable(format, 'bids', columns, rows);
}

/** A ReserveBid_MarketDocument 7.4. */
export function writeBidDocument(
  document: Heading & Span & { revision: number; domain: string; bids: readonly EnergyBid[] },
) {
  const { domain, sender, bids } = document;
  return writeXml(
    'ReserveBid_MarketDocument',
    'urn:iec62325.351:tc57wg16:451-7:reservebiddocument:7:4',
    idLeaf('mRID', document.id),
    leaf('revisionNumber', document.revision),
    leaf('type', 'A37'),
    participant('sender', sender, ROLE.balancingProvider),
    participant('receiver', document.receiver, ROLE.systemOperator),
    created(document.createdAt),
    interval('reserveBid_Period.timeInterval', document),
    coded('domain', domain),
    participant('subject', sender, ROLE.balancingProvider),
    bids.map((bid) =>
      element(
        'Bid_TimeSeries',
        idLeaf('mRID', bid.name),
        leaf('businessType', BUSINESS_OF_PRODUCT[bid.product]),
        coded('acquiring_Domain', domain),
        coded('connecting_Domain', domain),
        leaf('quantity_Measurement_Unit.name', 'MAW'),
        leaf('currency_Unit.name', 'EUR'),
        leaf('divisible', YES),
        leaf('flowDirection.direction', DIRECTION[bid.direction]),
        leaf('energyPrice_Measurement_Unit.name', 'MWH'),
        periodsOf(periodsOfBid(bid, bidMinutes(bids)), ({ mw, priceEur }) => [
          leaf('quantity.quantity', mw),
          leaf('energy_Price.amount', priceEur),
        ]),
      ),
    ),
  );
}
