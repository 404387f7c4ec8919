-- plain-settlement.sql for DuckDB. It is fastest on 64-bit integers, so money is in units of 10^-10 EUR.

CREATE TABLE account_period AS
WITH flow AS (
  SELECT account_id, start, injection_wh - withdrawal_wh AS wh
  FROM reading JOIN metering_point point ON point.id = point_id JOIN party ON party.id = party_id
  UNION ALL
  SELECT account_id, start, bought_wh - sold_wh FROM trade JOIN party ON party.id = party_id
  UNION ALL
  SELECT account_id, start, down_wh - up_wh FROM activation JOIN party ON party.id = party_id
), imbalance AS (
  SELECT account_id, start, sum(wh)::bigint AS wh
  FROM flow
  WHERE start >= '2025-12-31 23:00' AND start < '2026-01-31 23:00'
  GROUP BY account_id, start
), price AS (
  SELECT
    start,
    CASE state
      WHEN 1 THEN 5 * balancing_cents
      WHEN -1 THEN 50 * balancing_cents
      WHEN 0 THEN 100 * balancing_cents
      ELSE 5 * least(balancing_cents, average_cents)
    END AS long,
    CASE state
      WHEN 1 THEN 120 * balancing_cents
      WHEN -1 THEN 150 * balancing_cents
      WHEN 0 THEN 100 * balancing_cents
      ELSE 120 * greatest(balancing_cents, average_cents)
    END AS short
  FROM system_period
)
SELECT account_id, start, wh, wh * CASE WHEN wh < 0 THEN short ELSE long END AS amount
FROM imbalance JOIN price USING (start);

CREATE TABLE account_total AS
SELECT
  account_id,
  (sum(greatest(amount, 0))::decimal(28, 0) * 0.0000000001)::decimal(18, 2) AS credit_eur,
  (-sum(least(amount, 0))::decimal(28, 0) * 0.0000000001)::decimal(18, 2) AS debit_eur,
  sum(greatest(wh, 0)) AS long_wh,
  -sum(least(wh, 0)) AS short_wh
FROM account_period
GROUP BY account_id;
