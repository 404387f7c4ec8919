import { feesOf, type Fees } from '@/lib/engine/capacity/fees';
import { spanOfMonth } from '@/lib/engine/capacity/spans';
import { parametersOn } from '@/lib/engine/rules/parameters';
import { firstDayOf, type Month } from '@/lib/engine/time/days';
import type { Connection } from '@/lib/platform/database/database';
import { loadParameters } from '../rules/load-rules';

export interface FeeLine extends Fees {
  month: Month;
  partyId: string;
  party: string;
  partyName: string;
  /** The neighbour's code. */
  border: string;
  sharePercent: string;
  vatPercent: string;
}

// A year holds too many hourly rights to sum one by one. `numeric` is exact, and every span is whole hours.
const SUMS = `
  WITH months AS (SELECT * FROM unnest($1::text[], $2::timestamptz[], $3::timestamptz[]) AS m (month, "from", "until")),
  amounts AS (
    SELECT "partyId", "borderId", "start", "end", "mw", "priceEur", true AS fee FROM "CapacityRight" WHERE "move" = 'granted' AND NOT "imported"
    UNION ALL
    SELECT "partyId", "borderId", "start", "end", "mw", "priceEur", false FROM "RightCredit" WHERE NOT "imported"
  )
  SELECT month, party."id" AS "partyId", party."code" AS party, party."name" AS "partyName", party."foreign", operator."code" AS border,
    coalesce(sum(eur) FILTER (WHERE fee), 0)::text AS fees, coalesce(sum(eur) FILTER (WHERE NOT fee), 0)::text AS refunds
  FROM months
  JOIN amounts ON "start" < "until" AND "end" > "from"
  CROSS JOIN LATERAL (
    SELECT "priceEur" * "mw" * (extract(epoch FROM least("end", "until") - greatest("start", "from"))::int / 3600) AS eur
  ) worth
  JOIN "Party" party ON party."id" = "partyId"
  JOIN "Border" ON "Border"."id" = "borderId"
  JOIN "Operator" operator ON operator."id" = "neighbourId"
  WHERE ($4::uuid IS NULL OR party."id" = $4) AND ($5::uuid IS NULL OR operator."id" = $5)
  GROUP BY month, party."id", operator."code"
  ORDER BY month, party."code", operator."code"`;

type Sum = Pick<FeeLine, 'month' | 'partyId' | 'party' | 'partyName' | 'border'> & {
  foreign: boolean;
  fees: string;
  refunds: string;
};

/** What each party owes for each border and delivery month, for the rights that this operator auctioned. */
export async function loadFeeLines(
  { db, sql }: Connection,
  months: Month[],
  only: { partyId?: string; operatorId?: string } = {},
): Promise<FeeLine[]> {
  const spans = months.map(spanOfMonth);
  const bounds = (['start', 'end'] as const).map((edge) => spans.map((span) => new Date(span[edge])));
  const { rows } = await sql.query<Sum>(SUMS, [months, ...bounds, only.partyId, only.operatorId]);
  const entries = await loadParameters(db);
  return rows.map(({ foreign, fees, refunds, ...line }) => {
    const parameters = parametersOn(entries, firstDayOf(line.month));
    const terms = {
      sharePercent: parameters.text('income_share_percent'),
      vatPercent: foreign ? '0' : parameters.text('vat_percent'),
    };
    return { ...line, ...terms, ...feesOf(fees, refunds, terms) };
  });
}
