-- A row for each value. Whole watt-hours and integer keys: PostgreSQL sums and joins these fastest.

CREATE TABLE party (id int PRIMARY KEY, code text NOT NULL, account_id int NOT NULL);
CREATE TABLE metering_point (id int PRIMARY KEY, code text NOT NULL, party_id int NOT NULL);

CREATE TABLE reading (
  point_id int NOT NULL,
  start timestamptz NOT NULL,
  injection_wh bigint NOT NULL,
  withdrawal_wh bigint NOT NULL
);

CREATE TABLE trade (
  party_id int NOT NULL,
  counterparty_id int NOT NULL,
  start timestamptz NOT NULL,
  bought_wh bigint NOT NULL,
  sold_wh bigint NOT NULL
);

CREATE TABLE activation (
  party_id int NOT NULL,
  start timestamptz NOT NULL,
  up_wh bigint NOT NULL,
  down_wh bigint NOT NULL
);

CREATE TABLE system_period (
  start timestamptz PRIMARY KEY,
  state bigint NOT NULL,
  balancing_cents bigint NOT NULL,
  average_cents bigint NOT NULL
);
