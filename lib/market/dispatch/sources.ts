import { daysOfSpan, spanOfDays, type Span } from '@/lib/engine/capacity/spans';
import { leastMw, negated, peakMw, within, type PricedSpan } from '@/lib/engine/dispatch/delivery';
import { quartersOf } from '@/lib/engine/dispatch/line-energy';
import { byTurn, type Candidate } from '@/lib/engine/dispatch/split';
import { Decimal, scaledText } from '@/lib/engine/quantities/decimal';
import { meanPrice, type EnergyBid } from '@/lib/engine/reserves/bids';
import type { Contract, EnergyPrice, ManualProduct, Regulation } from '@/lib/engine/reserves/contract';
import type { Parameters } from '@/lib/engine/rules/parameters';
import { MISSING } from '@/lib/engine/series/series';
import { daysBetween } from '@/lib/engine/time/days';
import { groupBy } from '@/lib/formats/group-by';
import { toDate } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import { inGoodStanding } from '../company/standing';
import { latestSheets } from '../reserves/bid-sheets';
import { loadContracts } from '../reserves/load-contracts';
import { currentVersion, loadSeries } from '../series/series-store';
import type { Held } from './orders';

export interface Need extends Span {
  requesterId: string;
  product: ManualProduct;
  direction: Regulation;
}

export interface Source extends Candidate {
  contract: Contract;
  bidName: string | null;
  bidPrices: PricedSpan[] | null;
}

/** The exchange's prices over the whole span, from the first source that has them all. */
async function exchangePrices(db: Db, span: Span, parameters: Parameters): Promise<PricedSpan[] | null> {
  const subjects = parameters.text('reference_sources').split('>');
  const days = await loadSeries(db, { ...daysOfSpan(span), version: await currentVersion(db) }, [
    { kind: 'prices', subjects },
  ]);
  const bySource = subjects.map((source) =>
    days
      .filter(({ subject }) => subject === source)
      .flatMap(({ day, channels }) =>
        quartersOf(spanOfDays(day)).flatMap((quarter, index) => {
          const cents = channels[0]![index]!;
          return cents === MISSING ? [] : { ...quarter, mw: 1, priceEur: scaledText(cents, 2) };
        }),
      ),
  );
  const whole = bySource.find((quarters) => leastMw(quarters, span) > 0);
  return whole ? within(whole, span) : null;
}

const priceOf = ({ kind, value }: EnergyPrice, exchange: PricedSpan[] | null): string | null =>
  kind === 'fixed'
    ? new Decimal(value).toFixed(2)
    : exchange && new Decimal(value).times(meanPrice(exchange)).toFixed(2);

/** By provider. A bid of one name runs on through midnight. */
async function bidsByParty(db: Db, need: Need): Promise<Map<string, EnergyBid[]>> {
  const { first, last } = daysOfSpan(need);
  const byParty = new Map<string, EnergyBid[]>();
  for (const day of daysBetween(first, last)) {
    for (const { partyId, bids } of await latestSheets(db, day)) {
      const fitting = bids.filter(({ product, direction }) => product === need.product && direction === need.direction);
      const named = groupBy([...(byParty.get(partyId) ?? []), ...fitting], ({ name }) => name);
      byParty.set(
        partyId,
        [...named.values()].map((days) => ({ ...days[0], points: days.flatMap(({ points }) => points) })),
      );
    }
  }
  return byParty;
}

/** A provider's bids come first. Its contract's price holds for whatever contracted MW it has not bid. */
function sourcesOf(
  contract: Contract,
  bids: readonly EnergyBid[],
  need: Need,
  held: readonly Held[],
  exchange: PricedSpan[] | null,
): Source[] {
  const { model, main } = contract;
  const band = contract[need.direction];
  const own = held.filter(({ order }) => order.contract.id === contract.id && order.direction === need.direction);
  const takenOf = (name: string | null) => own.filter(({ order }) => order.bidName === name);
  const covering = bids.filter(({ points }) => leastMw(points, need) > 0);
  const bidMw = covering.reduce((sum, { points }) => sum + leastMw(points, need), 0);
  const sources = covering
    .map(({ name, points }): Source => {
      const bidPrices = within(points, need).map(({ start, end, priceEur }) => ({ start, end, priceEur }));
      const availableMw = leastMw([...points, ...negated(takenOf(name))], need);
      return { contract, model, main, bidName: name, bidPrices, priceEur: meanPrice(bidPrices), availableMw };
    })
    .sort(byTurn('merit', need.direction));
  const availableMw = band.mw - bidMw - peakMw(takenOf(null), need);
  sources.push({
    contract,
    model,
    main,
    bidName: null,
    bidPrices: null,
    priceEur: priceOf(band.energy, exchange),
    availableMw,
  });

  // Orders given before the bids last changed still hold their MW.
  let left = Math.max(band.mw, bidMw) - peakMw(own, need);
  return sources.map((source) => {
    const mw = Math.max(0, Math.min(source.availableMw, left));
    left -= mw;
    return { ...source, availableMw: mw };
  });
}

/** Every contract and bid that the requester could call on throughout the need's interval. */
export async function loadSources(
  db: Db,
  need: Need,
  held: readonly Held[],
  parameters: Parameters,
): Promise<Source[]> {
  const { first, last } = daysOfSpan(need);
  const contracts = await loadContracts(db, {
    ...{ requesterId: need.requesterId, product: need.product },
    ...{ validFrom: { lte: toDate(first) }, validTo: { gte: toDate(last) } },
    OR: [{ partyId: null }, { party: inGoodStanding(first) }],
  });
  const local = contracts.filter(({ model }) => model === 'local');
  const bids = local.length > 0 && parameters.text('rules') !== 'interim' ? await bidsByParty(db, need) : null;
  const needsExchange = contracts.some((contract) => contract[need.direction].energy.kind === 'factor');
  const exchange = needsExchange ? await exchangePrices(db, need, parameters) : null;
  return contracts.flatMap((contract) => {
    const carriesBids = contract === local.find(({ provider }) => provider.id === contract.provider.id);
    return sourcesOf(contract, (carriesBids && bids?.get(contract.provider.id)) || [], need, held, exchange);
  });
}
