import type { PeriodPrices, SystemPeriod } from '@/lib/engine/imbalance/prices';
import { MINUTE_MS, type Month } from '@/lib/engine/time/days';
import { utcText, type Instant } from '@/lib/engine/time/market-time';

const OST = '10XAL-KESH-----J';
const ALBANIA = '10YAL-KESH-----5';
/** ENTSO-E's price categories: excess balance and insufficient balance. */
const CATEGORIES = { long: 'A04', short: 'A05' };

export interface PricePublication {
  month: Month;
  revision: number;
  publishedAt: Date;
  periods: readonly (SystemPeriod & { prices: PeriodPrices })[];
}

const minuteText = (instant: Instant): string => `${utcText(instant).slice(0, 16)}Z`;

/** A month as an ENTSO-E Balancing_MarketDocument 4.4 of type A85. It holds only codes and numbers, so nothing needs escaping. */
export function writePriceDocument({ month, revision, publishedAt, periods }: PricePublication): Uint8Array {
  const { start, minutes } = periods[0]!;
  const interval = `<start>${minuteText(start)}</start><end>${minuteText(start + periods.length * minutes * MINUTE_MS)}</end>`;
  const series = (['long', 'short'] as const).map((side, index) => {
    const points = periods.map(
      ({ prices }, place) =>
        `      <Point><position>${place + 1}</position>` +
        `<imbalance_Price.amount>${prices[side].eurPerMwh}</imbalance_Price.amount>` +
        `<imbalance_Price.category>${CATEGORIES[side]}</imbalance_Price.category></Point>`,
    );
    return `  <TimeSeries>
    <mRID>${index + 1}</mRID>
    <businessType>A19</businessType>
    <currency_Unit.name>EUR</currency_Unit.name>
    <price_Measure_Unit.name>MWH</price_Measure_Unit.name>
    <curveType>A01</curveType>
    <Period>
      <timeInterval>${interval}</timeInterval>
      <resolution>PT${minutes}M</resolution>
${points.join('\n')}
    </Period>
  </TimeSeries>`;
  });
  return new TextEncoder().encode(`<?xml version="1.0" encoding="UTF-8"?>
<Balancing_MarketDocument xmlns="urn:iec62325.351:tc57wg16:451-6:balancingdocument:4:4">
  <mRID>imbalance-prices-${month}</mRID>
  <revisionNumber>${revision}</revisionNumber>
  <type>A85</type>
  <process.processType>A16</process.processType>
  <sender_MarketParticipant.mRID codingScheme="A01">${OST}</sender_MarketParticipant.mRID>
  <sender_MarketParticipant.marketRole.type>A04</sender_MarketParticipant.marketRole.type>
  <receiver_MarketParticipant.mRID codingScheme="A01">${OST}</receiver_MarketParticipant.mRID>
  <receiver_MarketParticipant.marketRole.type>A33</receiver_MarketParticipant.marketRole.type>
  <createdDateTime>${utcText(publishedAt.getTime())}</createdDateTime>
  <docStatus><value>A02</value></docStatus>
  <area_Domain.mRID codingScheme="A01">${ALBANIA}</area_Domain.mRID>
  <period.timeInterval>${interval}</period.timeInterval>
${series.join('\n')}
</Balancing_MarketDocument>
`);
}
