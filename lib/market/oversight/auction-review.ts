import { eurOf } from '@/lib/engine/auctions/bids';
import { clip, hoursIn, spanOfDays, type Span } from '@/lib/engine/capacity/spans';
import { HORIZONS, type Flow } from '@/lib/engine/capacity/terms';
import { concentrationOf, largestFirst, percent, ratio, total } from '@/lib/engine/insight/ratios';
import { firstDayOf, HOUR_MS, lastDayOf } from '@/lib/engine/time/days';
import { MARKET_ZONE } from '@/lib/engine/time/market-time';
import { groupBy } from '@/lib/formats/group-by';
import { directionOf } from '../auctions/directions';
import { listedOf } from '../auctions/read-auctions';
import { loadBorders } from '../borders/borders';
import { getIncomeReport } from '../income/get-income';
import { loadPartyFinder } from '../insight/party-names';
import { choicesOf, rangeInput, rangeOf } from '../insight/range';
import { query, type Context } from '../use-case/use-case';

/** Every product sold for these hours, weighed by the hours of it that lie within them. Only results are read, never bids. */
async function loadProducts({ db, now }: Context, span: Span) {
  const rows = await db.auction.findMany({
    where: { status: 'cleared', startsAt: { lt: new Date(span.end) }, endsAt: { gt: new Date(span.start) } },
    include: { result: true },
  });
  return rows.flatMap((row) => {
    const { id, from, to, horizon, hours, result } = listedOf(row, now);
    return result!.products
      .map((product) => ({
        ...{ ...product, id, direction: `${from}-${to}`, horizon },
        hours: hoursIn(clip({ start: product.start, end: product.start + hours * HOUR_MS }, span)),
      }))
      .filter((product) => product.hours > 0 && product.offeredMw > 0);
  });
}

type Product = Awaited<ReturnType<typeof loadProducts>>[number];

function summarise(products: readonly Product[]) {
  const overHours = (of: (product: Product) => number) =>
    products.reduce((sum, each) => sum + of(each) * each.hours, 0);
  const [hours, allocatedMwh] = [overHours(() => 1), overHours((each) => each.allocatedMw)];
  const cents = products.reduce(
    (sum, each) => sum + BigInt(each.marginalCents) * BigInt(each.allocatedMw * each.hours),
    0n,
  );
  return {
    auctions: new Set(products.map(({ id }) => id)).size,
    offeredMwh: overHours((each) => each.offeredMw),
    requestedMwh: overHours((each) => each.requestedMw),
    allocatedMwh,
    congestedPercent: percent(
      overHours((each) => Number(each.requestedMw > each.offeredMw)),
      hours,
    ),
    bidders: ratio(
      overHours((each) => each.bidders),
      hours,
      1,
    ),
    priceEur: ratio(eurOf(cents), allocatedMwh),
    feesEur: eurOf(cents),
  };
}

// Use is known for the days whose day-ahead gate has released what was not nominated. Intraday rights have no such gate.
const HOLDINGS = `
  WITH entries AS (
    SELECT "partyId", "borderId", "flow", "horizon", "move", "mw", greatest("start", $1) AS "start", least("end", $2) AS "end"
    FROM "CapacityRight" WHERE "start" < $2 AND "end" > $1
  ), released AS (
    SELECT "day", "day"::timestamp AT TIME ZONE $3 AS "from", ("day" + 1)::timestamp AT TIME ZONE $3 AS "until"
    FROM (SELECT DISTINCT ON ("day") "day", "undone" FROM "RightRelease" ORDER BY "day", "id" DESC) last WHERE NOT "undone"
  ), parts AS (
    SELECT "partyId", "borderId", "flow", 'bought' AS kind, "mw", "end" - "start" AS length
    FROM entries WHERE "move" IN ('granted', 'revoked')
    UNION ALL
    SELECT "partyId", "borderId", "flow", CASE "move" WHEN 'released' THEN 'released' ELSE 'held' END, "mw",
      least("end", "until") - greatest("start", "from")
    FROM entries
    CROSS JOIN LATERAL generate_series(0, (("end" - interval '1 hour') AT TIME ZONE $3)::date - ("start" AT TIME ZONE $3)::date) step
    JOIN released ON "day" = ("start" AT TIME ZONE $3)::date + step
    WHERE "horizon" <> 'intraday'
  )
  SELECT "partyId", "borderId", "flow",
    coalesce(sum(mwh) FILTER (WHERE kind = 'bought'), 0)::text AS "boughtMwh",
    coalesce(sum(mwh) FILTER (WHERE kind = 'held'), 0)::text AS "heldMwh",
    coalesce(-sum(mwh) FILTER (WHERE kind = 'released'), 0)::text AS "unusedMwh"
  FROM parts CROSS JOIN LATERAL (SELECT "mw" * (extract(epoch FROM length)::bigint / 3600) AS mwh) energy
  GROUP BY "partyId", "borderId", "flow"`;

interface Use {
  boughtMwh: string;
  heldMwh: string;
  unusedMwh: string;
}

function sumUse(rows: readonly Use[]) {
  const sum = (name: keyof Use) => total(rows, (row) => row[name]);
  const [boughtMwh, heldMwh, unusedMwh] = [sum('boughtMwh'), sum('heldMwh'), sum('unusedMwh')];
  return { boughtMwh, heldMwh, unusedMwh, unusedPercent: percent(unusedMwh, heldMwh) };
}

async function loadHoldings({ db, sql }: Context, { start, end }: Span) {
  const { rows } = await sql.query<Use & { partyId: string; borderId: string; flow: Flow }>(HOLDINGS, [
    new Date(start),
    new Date(end),
    MARKET_ZONE,
  ]);
  const [borders, partyOf] = [await loadBorders(db), await loadPartyFinder(db)];
  return rows
    .filter(({ boughtMwh, heldMwh }) => boughtMwh !== '0' || heldMwh !== '0')
    .map((row) => {
      const border = borders.find(({ id }) => id === row.borderId)!;
      return {
        direction: directionOf(border, row.flow).key,
        border: border.code,
        party: partyOf(row.partyId),
        ...sumUse([row]),
      };
    })
    .sort((a, b) => a.party.code.localeCompare(b.party.code))
    .sort(largestFirst(({ boughtMwh }) => boughtMwh))
    .sort((a, b) => a.direction.localeCompare(b.direction));
}

/** Whether the auctions work, by month of delivery: prices, congestion, concentration, use, and the income (CAP 3). */
export const getAuctionReview = query({
  permission: 'market.read',
  input: rangeInput,
  async run(context, input) {
    const range = rangeOf(input, context.today);
    const span = spanOfDays(firstDayOf(range.from), lastDayOf(range.to));
    const [products, holdings] = [await loadProducts(context, span), await loadHoldings(context, span)];
    const directions = [...groupBy(holdings, ({ direction }) => direction)].map(([direction, own]) => {
      const use = sumUse(own);
      return {
        ...{ direction, border: own[0].border, ...use, largest: own[0].party },
        buyers: own.filter(({ boughtMwh }) => boughtMwh !== '0').length,
        largestPercent: percent(own[0].boughtMwh, use.boughtMwh),
        concentration: concentrationOf(own.map(({ boughtMwh }) => boughtMwh)),
      };
    });
    const income = [];
    for (let year = Number(range.from.slice(0, 4)); year <= Number(range.to.slice(0, 4)); year++) {
      const { openingEur, totals, usedEur, closingEur, years } = await getIncomeReport(context, { year });
      if (years.includes(year)) income.push({ year, openingEur, ...totals, usedEur, closingEur });
    }
    return {
      ...range,
      choices: await choicesOf(context),
      totals: { ...summarise(products), ...sumUse(holdings) },
      products: [...groupBy(products, ({ direction, horizon }) => `${direction} ${HORIZONS.indexOf(horizon)}`)]
        .sort(([a], [b]) => a.localeCompare(b))
        .map(([, own]) => ({ direction: own[0].direction, horizon: own[0].horizon, ...summarise(own) })),
      directions,
      holders: holdings.map((each) => ({
        ...each,
        sharePercent: percent(
          each.boughtMwh,
          directions.find(({ direction }) => direction === each.direction)!.boughtMwh,
        ),
      })),
      income,
    };
  },
});

export type AuctionReview = Awaited<ReturnType<typeof getAuctionReview>>;
