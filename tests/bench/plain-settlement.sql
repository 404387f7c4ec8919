-- January 2026 under `market-incentive`. CREATE TABLE AS may use parallel workers, which INSERT may not.

SET LOCAL work_mem = '256MB';

CREATE TABLE account_period AS
WITH flow AS (
  SELECT account_id, start, injection_wh - withdrawal_wh AS wh
  FROM reading JOIN metering_point point ON point.id = point_id JOIN party ON party.id = party_id
  UNION ALL
  SELECT account_id, start, bought_wh - sold_wh FROM trade JOIN party ON party.id = party_id
  UNION ALL
  SELECT account_id, start, down_wh - up_wh FROM activation JOIN party ON party.id = party_id
), imbalance AS (
  SELECT account_id, start, sum(wh) AS wh
  FROM flow
  WHERE start >= '2026-01-01 00:00+01' AND start < '2026-02-01 00:00+01'
  GROUP BY account_id, start
), price AS MATERIALIZED (
  SELECT
    start,
    0.01 * CASE state
      WHEN 1 THEN 0.05 * balancing_cents
      WHEN -1 THEN 0.5 * balancing_cents
      WHEN 0 THEN balancing_cents
      ELSE 0.05 * least(balancing_cents, average_cents)
    END AS long,
    0.01 * CASE state
      WHEN 1 THEN 1.2 * balancing_cents
      WHEN -1 THEN 1.5 * balancing_cents
      WHEN 0 THEN balancing_cents
      ELSE 1.2 * greatest(balancing_cents, average_cents)
    END AS short
  FROM system_period
)
SELECT account_id, start, wh, wh * 0.000001 * CASE WHEN wh < 0 THEN short ELSE long END AS eur
FROM imbalance JOIN price USING (start);

CREATE TABLE account_total AS
SELECT
  account_id,
  round(sum(greatest(eur, 0)), 2) AS credit_eur,
  round(-sum(least(eur, 0)), 2) AS debit_eur,
  sum(greatest(wh, 0)) AS long_wh,
  -sum(least(wh, 0)) AS short_wh
FROM account_period
GROUP BY account_id;
