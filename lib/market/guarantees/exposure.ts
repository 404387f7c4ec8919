import { asDebit, negated, sumOf } from '@/lib/engine/billing/documents';
import type { MonthOwed } from '@/lib/engine/guarantees/required';
import { centsText, Decimal } from '@/lib/engine/quantities/decimal';
import { parametersOn, type ParameterEntry } from '@/lib/engine/rules/parameters';
import { firstDayOf, type Day, type Month } from '@/lib/engine/time/days';
import { groupBy } from '@/lib/formats/group-by';
import { toDate, toDay } from '@/lib/platform/database/columns';
import type { Connection } from '@/lib/platform/database/database';
import { loadOpenDocuments } from '../billing/open-documents';
import { loadAdvances } from '../payments/advances';

interface AccountMonth {
  partyId: string;
  month: Month;
  /** Of the month's latest published run, or else of its preliminary one. */
  statementId: string | null;
  preliminary: boolean;
  owedEur: string;
  billedEur: string;
  billedAll: string;
}

/** Each party's imbalance by month, as settled and as invoiced, before VAT. Positive where the party owes. */
async function loadAccountMonths({ sql }: Connection): Promise<AccountMonth[]> {
  const { rows } = await sql.query<AccountMonth>(
    `WITH runs AS (
       SELECT DISTINCT ON ("month") "id", "month", "preliminary" FROM "Run" WHERE "status" = 'published' OR "preliminary"
       ORDER BY "month", "revision" DESC NULLS LAST, "createdAt" DESC
     ), settled AS (
       SELECT "partyId", "month", "preliminary", "Statement"."id", -"netEur" AS eur
       FROM "Statement" JOIN runs ON runs."id" = "runId" WHERE "kind" = 'account'
     ), billed AS (
       SELECT "partyId", "month", sum(sign * (line ->> 'eur')::numeric) AS eur, sum(sign * (line ->> 'net')::numeric) AS lek
       FROM "Invoice", json_array_elements("lines") line, LATERAL (SELECT CASE "seller" WHEN 'operator' THEN 1 ELSE -1 END) AS s(sign)
       WHERE "source" = 'imbalance' AND "kind" <> 'internal' GROUP BY 1, 2
     )
     SELECT "partyId", "month", "id" AS "statementId", coalesce("preliminary", false) AS "preliminary",
       coalesce(settled.eur, 0)::text AS "owedEur", coalesce(billed.eur, 0)::text AS "billedEur",
       coalesce(lek, 0)::text AS "billedAll"
     FROM settled FULL JOIN billed USING ("partyId", "month") ORDER BY "month"`,
  );
  return rows;
}

/** Gives a party's invoiced months, for its required level, and what it would owe if everything were settled today. */
export async function loadExposures(connection: Connection, today: Day, entries: readonly ParameterEntry[]) {
  const { db } = connection;
  const monthsOf = groupBy(await loadAccountMonths(connection), ({ partyId }) => partyId);
  const documents = await loadOpenDocuments(connection, { account: { startsWith: 'brp:' }, currency: 'ALL' });
  const advances = await loadAdvances(connection);
  const invoiced = await db.invoice.groupBy({
    ...{ by: ['month'], where: { source: 'imbalance' }, orderBy: { month: 'desc' } },
    take: Number(parametersOn(entries, today).text('guarantee_months')),
  });
  const latest = await db.exchangeRate.findFirst({
    where: { day: { lte: toDate(today) } },
    orderBy: [{ day: 'desc' }, { id: 'desc' }],
  });
  const rate = latest && { eurAll: latest.eurAll.toFixed(), day: toDay(latest.day) };

  return ({ id, foreign }: { id: string; foreign: boolean }) => {
    const months = monthsOf.get(id) ?? [];
    const history: MonthOwed[] = months
      .filter(({ month }) => invoiced.some((each) => each.month === month))
      .map(({ month, billedAll }) => ({ month, owedAll: sumOf([billedAll]) }));
    const open = documents
      .filter(({ partyId }) => partyId === id)
      .map((each) => ({
        id: each.id,
        number: each.number,
        month: each.month,
        amountAll: asDebit(each.direction, each.open),
      }));
    const unbilled = months.flatMap(({ month, statementId, preliminary, owedEur, billedEur }) => {
      const eur = sumOf([owedEur, negated(billedEur)]);
      if (eur === '0.00') return [];
      const vatPercent = foreign ? '0' : parametersOn(entries, firstDayOf(month)).text('vat_percent');
      const amountAll =
        rate && centsText(new Decimal(eur).times(rate.eurAll).times(Decimal.sum(100, vatPercent)).div(100));
      return { month, statementId, preliminary, eur, vatPercent, amountAll };
    });
    const advanceAll = sumOf(
      advances
        .filter(({ holder, money }) => holder.partyId === id && money.currency === 'ALL')
        .map(({ money, open: left }) => (money.incoming ? negated(left) : left)),
    );
    const parts = [...open, ...unbilled].map(({ amountAll }) => amountAll);
    /** `null` where there is no exchange rate to convert by. */
    const totalAll = parts.includes(null) ? null : sumOf([advanceAll, ...(parts as string[])]);
    return { history, exposure: { open, unbilled, advanceAll, rate, totalAll } };
  };
}
