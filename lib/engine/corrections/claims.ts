import { amountOf, type ImbalanceLine } from '../imbalance/lines';
import { imbalanceOf, POSITION_CHANNELS } from '../imbalance/position';
import { totalsOf } from '../imbalance/totals';
import { centsText, Decimal, type DecimalText } from '../quantities/decimal';
import { mwhText, toWh } from '../quantities/energy';
import type { Instant } from '../time/market-time';
import { membersAt, pointsAt, readingAt, type StatementInputs } from './statement-inputs';

/** IBR 13(9): a party may dispute a volume or an amount. */
export const CLAIM_ITEMS = [...POSITION_CHANNELS, 'price'] as const;
export type ClaimItem = (typeof CLAIM_ITEMS)[number];

export const isReading = (item: string): item is 'injection' | 'withdrawal' =>
  item === 'injection' || item === 'withdrawal';

/** `subject` is the metering point of a reading, the party of a trade or an order, and empty for the price. */
export interface ClaimTarget {
  item: ClaimItem;
  subject: string;
}

/** In MWh, or EUR/MWh for the price. */
export interface Claim extends ClaimTarget {
  start: Instant;
  stated: DecimalText;
  value: DecimalText;
}

export const targetKey = ({ item, subject }: ClaimTarget): string => `${item}:${subject}`;
export const claimKey = (claim: ClaimTarget & { start: Instant }): string => `${targetKey(claim)}:${claim.start}`;

export const linesByStart = (lines: readonly ImbalanceLine[]): Map<Instant, ImbalanceLine> =>
  new Map(lines.map((line) => [line.period.start, line]));

/** What a statement says of this in this period, or `null` where that is no part of it. */
export function statedValue(inputs: StatementInputs, line: ImbalanceLine | undefined, { item, subject }: ClaimTarget) {
  if (!line) return null;
  if (item === 'price') return subject === '' ? line.price.eurPerMwh : null;
  if (isReading(item)) {
    const point = pointsAt(inputs, line).find((each) => each.point === subject);
    return point ? mwhText(readingAt(inputs, line, point)[item]) : null;
  }
  const member = membersAt(inputs, line).find(({ code }) => code === subject);
  return member ? mwhText(member.position[item][line.index] ?? 0n) : null;
}

export interface PeriodFigures {
  imbalanceMwh: DecimalText;
  priceEurPerMwh: DecimalText;
  amountEur: DecimalText;
}

export const figuresOf = ({ imbalanceWh, price, amountEur }: ImbalanceLine): PeriodFigures => ({
  imbalanceMwh: mwhText(imbalanceWh),
  priceEurPerMwh: price.eurPerMwh,
  amountEur,
});

function withClaims(line: ImbalanceLine, claims: readonly Claim[], keepsSide: boolean): PeriodFigures {
  const energies = { ...line.energies };
  for (const { item, stated, value } of claims) if (item !== 'price') energies[item] += toWh(value) - toWh(stated);
  const imbalanceWh = imbalanceOf(energies);
  const price = line.prices[keepsSide ? line.side : imbalanceWh < 0n ? 'short' : 'long'];
  const eurPerMwh = claims.find(({ item }) => item === 'price')?.value ?? price.eurPerMwh;
  const amountEur = amountOf(imbalanceWh, { ...price, eurPerMwh });
  return { imbalanceMwh: mwhText(imbalanceWh), priceEurPerMwh: eurPerMwh, amountEur };
}

/**
 * IBR 8(7): the statement settled again with the party's own values. A member's share keeps its group's side, since
 * the point at which that turns would give the other members' energies away.
 */
export function effectOfClaims(lines: readonly ImbalanceLine[], claims: readonly Claim[], kind: 'account' | 'share') {
  const byStart = new Map<Instant, Claim[]>();
  for (const claim of claims) byStart.set(claim.start, [...(byStart.get(claim.start) ?? []), claim]);
  const all = lines.map((line) => {
    const { start, minutes } = line.period;
    const own = byStart.get(start);
    const before = figuresOf(line);
    return { index: line.index, start, minutes, before, after: own ? withClaims(line, own, kind === 'share') : before };
  });
  const netBefore = totalsOf(all.map(({ before }) => before.amountEur)).net;
  const netAfter = totalsOf(all.map(({ after }) => after.amountEur)).net;
  return {
    periods: all.filter(({ start }) => byStart.has(start)),
    netBefore,
    netAfter,
    effectEur: centsText(new Decimal(netAfter).minus(netBefore)),
  };
}

export type ClaimEffect = ReturnType<typeof effectOfClaims>;
