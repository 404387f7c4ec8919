import type { DecimalText } from '@/lib/engine/quantities/decimal';
import { element, leaf, writeXml, type XmlChild } from '../xml/write-xml';
import { BUSINESS, CONTRACT, ROLE, type ContractHorizon, type RoleCode } from './codes';
import {
  coded,
  created,
  idLeaf,
  interval,
  participant,
  periodsOf,
  reasonsOf,
  withPoints,
  type DocumentReason,
  type Heading,
  type Span,
} from './parts';

/** `start` and `end` span the whole document, and `domain` is the home area's EIC. */
export interface CapacityHeading extends Heading, Span {
  revision?: number;
  domain: string;
}

/** Capacity from the out area to the in area. A point may span an hour, a day, a month or anything else. */
interface Direction<Point> {
  inArea: string;
  outArea: string;
  points: readonly (Span & { mw: DecimalText | number } & Point)[];
}

const NAMESPACE = 'urn:iec62325.351:tc57wg16:451-3';
const MAX_PUBLICATION_ID_LENGTH = 35;

const headingOf = (document: CapacityHeading, type: string, from: RoleCode, to: RoleCode): XmlChild => [
  leaf('revisionNumber', document.revision ?? 1),
  leaf('type', type),
  participant('sender', document.sender, from),
  participant('receiver', document.receiver, to),
  created(document.createdAt),
  interval('period.timeInterval', document),
  coded('domain', document.domain),
];

const areasOf = ({ inArea, outArea }: Direction<unknown>) => [coded('in_Domain', inArea), coded('out_Domain', outArea)];
const MW = leaf('quantity_Measurement_Unit.name', 'MAW');
const EUR_PER_MWH = [leaf('currency_Unit.name', 'EUR'), leaf('price_Measurement_Unit.name', 'MWH')];

export interface BidSeries extends Direction<{ eurMwh: DecimalText }> {
  bidId: string;
  auctionId: string;
}

/** A Bid_MarketDocument 7.1. `subject` is the bidder, where another sends for it. */
export const writeBidDocument = (document: CapacityHeading & { subject?: string; series: readonly BidSeries[] }) =>
  writeXml(
    'Bid_MarketDocument',
    `${NAMESPACE}:biddocument:7:1`,
    idLeaf('mRID', document.id),
    headingOf(document, 'A24', ROLE.capacityTrader, ROLE.capacityAllocator),
    participant('subject', document.subject ?? document.sender, ROLE.capacityTrader),
    withPoints(document.series).map((series) =>
      element(
        'Bid_TimeSeries',
        idLeaf('mRID', series.bidId),
        idLeaf('auction.mRID', series.auctionId),
        leaf('businessType', BUSINESS.capacityBid),
        [areasOf(series), MW, EUR_PER_MWH],
        leaf('divisible', 'A01'),
        leaf('blockBid', 'A02'),
        periodsOf(series.points, ({ mw, eurMwh }) => [leaf('quantity', mw), leaf('price.amount', eurMwh)]),
      ),
    ),
  );

/** `mw` and `eurMwh` are what was allocated and its price. */
export interface AllocationSeries extends Direction<{
  eurMwh: DecimalText;
  bidMw?: DecimalText | number;
  bidEurMwh?: DecimalText;
  reasons?: readonly DocumentReason[];
}> {
  bidId?: string;
  auctionId: string;
  contractId: string;
  horizon: ContractHorizon;
}

/** An AllocationResult_MarketDocument 7.2, to one bidder. */
export const writeAllocationDocument = (
  document: CapacityHeading & {
    bidDocument?: { id: string; revision: number };
    series: readonly AllocationSeries[];
    reasons?: readonly DocumentReason[];
  },
) =>
  writeXml(
    'AllocationResult_MarketDocument',
    `${NAMESPACE}:allocationresultdocument:7:2`,
    idLeaf('mRID', document.id),
    headingOf(document, 'A25', ROLE.capacityAllocator, ROLE.capacityTrader),
    participant('subjectParty', document.receiver, ROLE.capacityTrader),
    withPoints(document.series).map((series, index) =>
      element(
        'TimeSeries',
        leaf('mRID', index + 1),
        idLeaf('bid_Original_MarketDocument.mRID', document.bidDocument?.id),
        leaf('bid_Original_MarketDocument.revisionNumber', document.bidDocument?.revision),
        idLeaf('bid_Original_MarketDocument.bid_TimeSeries.mRID', series.bidId),
        idLeaf('auction.mRID', series.auctionId),
        leaf('businessType', BUSINESS.capacityRights),
        areasOf(series),
        idLeaf('marketAgreement.mRID', series.contractId),
        leaf('marketAgreement.type', CONTRACT[series.horizon]),
        [MW, EUR_PER_MWH, leaf('curveType', 'A01')],
        periodsOf(series.points, (point) => [
          leaf('quantity', point.mw),
          leaf('amount_Price.amount', point.eurMwh),
          leaf('secondaryQuantity', point.bidMw),
          leaf('bidAmount_Price.amount', point.bidEurMwh),
          reasonsOf(point.reasons),
        ]),
      ),
    ),
    reasonsOf(document.reasons),
  );

export interface RightsSeries extends Direction<{ eurMwh?: DecimalText }> {
  contractId: string;
  horizon: ContractHorizon;
  auctionId?: string;
  reasons?: readonly DocumentReason[];
}

/** A Rights_MarketDocument 7.1: what its receiver holds. It is `final` once the rights can no longer be traded. */
export const writeRightsDocument = (document: CapacityHeading & { final?: boolean; series: readonly RightsSeries[] }) =>
  writeXml(
    'Rights_MarketDocument',
    `${NAMESPACE}:rightsdocument:7:1`,
    idLeaf('mRID', document.id),
    headingOf(document, 'A22', ROLE.capacityAllocator, ROLE.capacityTrader),
    element('docStatus', leaf('value', document.final ? 'A02' : 'A01')),
    withPoints(document.series).map((series, index) =>
      element(
        'TimeSeries',
        leaf('mRID', index + 1),
        leaf('businessType', BUSINESS.capacityRights),
        areasOf(series),
        coded('holder_Rights_MarketParticipant', document.receiver),
        idLeaf('marketAgreement.mRID', series.contractId),
        leaf('marketAgreement.type', CONTRACT[series.horizon]),
        MW,
        idLeaf('auction.mRID', series.auctionId),
        series.points.some(({ eurMwh }) => eurMwh !== undefined) && EUR_PER_MWH,
        leaf('curveType', 'A01'),
        periodsOf(series.points, ({ mw, eurMwh }) => [leaf('quantity', mw), leaf('price.amount', eurMwh)]),
        reasonsOf(series.reasons),
      ),
    ),
  );

const MEASURES = {
  ...{ ntc: BUSINESS.netCapacity, allocated: BUSINESS.allocatedCapacity, atc: BUSINESS.availableCapacity },
  ...{ offered: 'A31', requested: 'A43', sold: 'B05' },
};

export interface PublishedSeries extends Direction<{ eurMwh?: DecimalText }> {
  auctionId?: string;
  measure: keyof typeof MEASURES;
  horizon?: ContractHorizon;
}

/** A Publication_MarketDocument 7.3 of NTC and ATC, or of auctions' results; `null` with no values, which its schema forbids. */
export function writeCapacityPublication(
  document: Omit<CapacityHeading, 'receiver'> & {
    final?: boolean;
    reasons?: readonly DocumentReason[];
    series: readonly PublishedSeries[];
  },
): Uint8Array | null {
  const published = withPoints(document.series);
  if (published.length === 0) return null;
  const type = published[0]!.auctionId ? 'A25' : published.every(({ measure }) => measure === 'ntc') ? 'A61' : 'A26';
  return writeXml(
    'Publication_MarketDocument',
    `${NAMESPACE}:publicationdocument:7:3`,
    idLeaf('mRID', document.id, MAX_PUBLICATION_ID_LENGTH),
    headingOf({ ...document, receiver: document.sender }, type, ROLE.systemOperator, ROLE.informationReceiver),
    document.final !== undefined && element('docStatus', leaf('value', document.final ? 'A02' : 'A01')),
    published.map((series, index) =>
      element(
        'TimeSeries',
        leaf('mRID', index + 1),
        idLeaf('auction.mRID', series.auctionId, MAX_PUBLICATION_ID_LENGTH),
        leaf('businessType', MEASURES[series.measure]),
        areasOf(series),
        leaf('contract_MarketAgreement.type', series.horizon && CONTRACT[series.horizon]),
        leaf('quantity_Measure_Unit.name', 'MAW'),
        series.measure === 'sold' && [leaf('currency_Unit.name', 'EUR'), leaf('price_Measure_Unit.name', 'MWH')],
        leaf('curveType', 'A01'),
        periodsOf(series.points, ({ mw, eurMwh }) => [leaf('quantity', mw), leaf('price.amount', eurMwh)]),
        // The schema has no place for the whole document's reasons.
        index === 0 && reasonsOf(document.reasons),
      ),
    ),
  );
}
