import { spanOfDays } from '@/lib/engine/capacity/spans';
import { peakMw } from '@/lib/engine/dispatch/delivery';
import { quartersOf } from '@/lib/engine/dispatch/line-energy';
import { isSameBid, MAX_ENERGY_BIDS, mergeBids, pointAt, type EnergyBid } from '@/lib/engine/reserves/bids';
import { MANUAL_PRODUCTS, REGULATIONS } from '@/lib/engine/reserves/contract';
import { capabilityMw } from '@/lib/engine/reserves/units';
import { ibr } from '@/lib/engine/rules/articles';
import { QUARTER_MS } from '@/lib/engine/schedules/lines';
import { addDays, MINUTE_MS, type Day } from '@/lib/engine/time/days';
import { fromJson, toDate, toJson } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import { conflict, refuseIfAny, type Reason } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';
import { inForce, loadContracts } from './load-contracts';
import { approvedUnits, committedUnits, ownParty, parametersOfDay, providerReasons } from './providers';

export const MAX_DAYS_AHEAD = 31;
const MAX_VERSIONS = 999;

/** Each provider's latest sheet for the day. */
export async function latestSheets(db: Db, day: Day, partyId?: string) {
  const rows = await db.reserveBidSheet.findMany({
    where: { day: toDate(day), partyId },
    include: { party: { select: { code: true, name: true } } },
    distinct: ['partyId'],
    orderBy: [{ partyId: 'asc' }, { version: 'desc' }],
  });
  return rows.map((row) => ({ ...row, day, bids: fromJson<EnergyBid[]>(row.bids) }));
}

/** What a provider may bid for a day, and from which quarter-hour on. */
export async function biddingTerms({ db, now }: Pick<Context, 'db' | 'now'>, partyId: string, day: Day) {
  const parameters = await parametersOfDay(db, day);
  const leadMinutes = Number(parameters.text('energy_bid_lead_minutes'));
  const fullMinutes = Number(parameters.text('full_activation_minutes'));
  const contracts = (await loadContracts(db, { partyId, ...inForce(day) })).filter(({ model }) => model === 'local');
  const abroad = await committedUnits(db, partyId, 'other', day);
  const units = (await approvedUnits(db, partyId)).filter(({ id }) => !abroad.has(id));
  const limits = MANUAL_PRODUCTS.filter((product) => contracts.some((each) => each.product === product)).flatMap(
    (product) => {
      const able = units.filter(({ products }) => products.includes(product));
      return REGULATIONS.map((direction) => ({
        product,
        direction,
        mw: capabilityMw(able, product, direction, fullMinutes),
      }));
    },
  );
  const opensAt = Math.ceil((now.getTime() + leadMinutes * MINUTE_MS) / QUARTER_MS) * QUARTER_MS;
  return { takesBids: parameters.text('rules') !== 'interim', leadMinutes, opensAt, limits };
}

type BiddingTerms = Awaited<ReturnType<typeof biddingTerms>>;

function bidReasons(bid: EnergyBid, earlier: readonly EnergyBid[], day: Day, terms: BiddingTerms): Reason[] {
  const [span, values] = [spanOfDays(day), { bid: bid.name, day: { day } }];
  if (bid.points.some(({ start, end }) => start < span.start || end > span.end)) {
    return [{ code: 'reserves.refusal.otherDay', values }];
  }
  if (!terms.limits.some(({ product }) => product === bid.product)) {
    return [{ code: 'reserves.refusal.noContract', values, article: ibr('6(3)') }];
  }
  const before = earlier.find((each) => isSameBid(each, bid));
  const changed = quartersOf(span).find(({ start }) => {
    const [now, then] = [pointAt(bid, start), pointAt(before, start)];
    return start < terms.opensAt && now && (now.mw !== then?.mw || now.priceEur !== then.priceEur);
  });
  if (!changed) return [];
  const closed = { ...values, time: { instant: changed.start }, minutes: String(terms.leadMinutes) };
  return [{ code: 'reserves.refusal.bidClosed', values: closed }];
}

function totalReasons(bids: readonly EnergyBid[], day: Day, { limits, opensAt }: BiddingTerms): Reason[] {
  const open = quartersOf(spanOfDays(day)).filter(({ start }) => start >= opensAt);
  return limits.flatMap(({ product, direction, mw }): Reason[] => {
    const points = bids
      .filter((bid) => bid.product === product && bid.direction === direction)
      .flatMap((bid) => bid.points);
    const over = open.find((quarter) => peakMw(points, quarter) > mw);
    if (!over) return [];
    const values = {
      time: { instant: over.start },
      mw: String(mw),
      direction: { message: `reserves.direction.${direction}` as const },
    };
    return [{ code: 'reserves.refusal.bidsBeyondUnits', values }];
  });
}

/** The bids replace the day's earlier ones in the periods that are still open. */
export async function saveBids(
  context: Context,
  day: Day,
  sent: EnergyBid[],
  from: { fileName?: string; dryRun?: boolean; basedOn?: number | null },
) {
  const { db, now, today, actorName } = context;
  const party = ownParty(context);
  const [span, terms] = [spanOfDays(day), await biddingTerms(context, party.id, day)];
  if (!terms.takesBids) refuseIfAny([{ code: 'reserves.refusal.interim', article: ibr('6(4)') }]);
  if (span.end <= terms.opensAt || day > addDays(today, MAX_DAYS_AHEAD)) {
    refuseIfAny([{ code: 'reserves.refusal.dayClosed', values: { days: String(MAX_DAYS_AHEAD) } }]);
  }
  const [last] = await latestSheets(db, day, party.id);
  const version = (last?.version ?? 0) + 1;
  if ((from.basedOn ?? version - 1) !== version - 1) throw conflict('reserves.refusal.stale');
  if (version > MAX_VERSIONS) throw conflict('reserves.refusal.tooMany', { limit: String(MAX_VERSIONS) });

  const earlier = last?.bids ?? [];
  const bids = mergeBids(earlier, sent, span, terms.opensAt);
  const twice = [sent, bids].flatMap((all) =>
    all.filter((bid) => bid !== all.find(({ name }) => name === bid.name)),
  )[0];
  if (bids.length > MAX_ENERGY_BIDS)
    refuseIfAny([{ code: 'reserves.refusal.tooManyBids', values: { limit: String(MAX_ENERGY_BIDS) } }]);
  if (twice) refuseIfAny([{ code: 'reserves.refusal.bidName', values: { bid: twice.name } }]);
  refuseIfAny([
    ...(await providerReasons(context, party.id, day)),
    ...sent.flatMap((bid) => bidReasons(bid, earlier, day, terms)),
    ...totalReasons(bids, day, terms),
  ]);
  const result = { version, bids };
  if (from.dryRun) return { result, audit: null };
  await db.reserveBidSheet.create({
    data: {
      ...{ partyId: party.id, day: toDate(day), version, bids: toJson(bids), fileName: from.fileName },
      ...{ createdAt: now, createdByName: actorName },
    },
  });
  return {
    result,
    audit: { subject: `${party.code} ${day}`, details: { version, count: bids.length, file: from.fileName } },
  };
}
