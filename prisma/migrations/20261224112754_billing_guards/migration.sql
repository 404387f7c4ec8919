DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY[
    'SellerDetails', 'Invoice', 'PartyInvoice', 'FiscalCode', 'ServiceDecision', 'Clearing', 'Netting', 'NettingLine',
    'LedgerTransaction', 'LedgerEntry'
  ] LOOP
    EXECUTE format(
      'CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %I EXECUTE FUNCTION refuse_change()', name);
  END LOOP;

  FOREACH name IN ARRAY ARRAY['InvoiceBatch', 'NettingRequest'] LOOP
    EXECUTE format('CREATE TRIGGER kept BEFORE DELETE OR TRUNCATE ON %I EXECUTE FUNCTION refuse_change()', name);
    EXECUTE format(
      'CREATE TRIGGER closed_once BEFORE UPDATE ON %I
         FOR EACH ROW WHEN (OLD."closedAt" IS NOT NULL) EXECUTE FUNCTION refuse_change()', name);
  END LOOP;
END $$;

ALTER TABLE "InvoiceBatch"
  ADD CONSTRAINT "InvoiceBatch_closed" CHECK (("status" = 'proposed') = ("closedAt" IS NULL)),
  ADD CONSTRAINT "InvoiceBatch_one_proposal" EXCLUDE USING gist ("month" WITH =) WHERE ("closedAt" IS NULL);

ALTER TABLE "NettingRequest"
  ADD CONSTRAINT "NettingRequest_one_open" EXCLUDE USING gist ("partyId" WITH =) WHERE ("closedAt" IS NULL);

ALTER TABLE "Invoice"
  ADD CONSTRAINT "Invoice_one_counterparty" CHECK (("partyId" IS NULL) <> ("operatorId" IS NULL)),
  ADD CONSTRAINT "Invoice_currency" CHECK ("currency" IN ('ALL', 'EUR')),
  ADD CONSTRAINT "Invoice_total" CHECK ("total" = "net" + "vat" AND "total" > 0);

ALTER TABLE "LedgerTransaction" ADD CONSTRAINT "LedgerTransaction_legs" CHECK ("legs" >= 2);

ALTER TABLE "LedgerEntry"
  ADD CONSTRAINT "LedgerEntry_currency" CHECK ("currency" IN ('ALL', 'EUR')),
  ADD CONSTRAINT "LedgerEntry_amount" CHECK ("amount" <> 0);

-- With the unique index, this leaves a series no way to skip a number.
CREATE FUNCTION refuse_gap_in_numbers() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF NEW."sequence" <> 1 AND NOT EXISTS (
    SELECT FROM "Invoice" WHERE "series" = NEW."series" AND "year" = NEW."year" AND "sequence" = NEW."sequence" - 1
  ) THEN
    RAISE EXCEPTION 'The number % is refused: it leaves a gap', NEW."number" USING ERRCODE = 'check_violation';
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER gapless AFTER INSERT ON "Invoice" FOR EACH ROW EXECUTE FUNCTION refuse_gap_in_numbers();

-- The count of legs also keeps a balanced pair from being added to an old transaction.
CREATE FUNCTION refuse_unbalanced_transaction() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  posted int := to_jsonb(NEW) ->> TG_ARGV[0];
BEGIN
  IF (SELECT count(*) FROM "LedgerEntry" WHERE "transactionId" = posted)
      <> (SELECT "legs" FROM "LedgerTransaction" WHERE "id" = posted)
    OR EXISTS (SELECT FROM "LedgerEntry" WHERE "transactionId" = posted GROUP BY "currency" HAVING sum("amount") <> 0)
  THEN
    RAISE EXCEPTION 'Ledger transaction % is refused: it does not balance', posted USING ERRCODE = 'check_violation';
  END IF;
  RETURN NULL;
END $$;

CREATE CONSTRAINT TRIGGER balanced AFTER INSERT ON "LedgerTransaction" DEFERRABLE INITIALLY DEFERRED
  FOR EACH ROW EXECUTE FUNCTION refuse_unbalanced_transaction('id');

CREATE CONSTRAINT TRIGGER balanced AFTER INSERT ON "LedgerEntry" DEFERRABLE INITIALLY DEFERRED
  FOR EACH ROW EXECUTE FUNCTION refuse_unbalanced_transaction('transactionId');

CREATE FUNCTION refuse_clearing_beyond_total() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF (SELECT sum("amount") FROM "Clearing" WHERE "invoiceId" = NEW."invoiceId")
    NOT BETWEEN 0 AND (SELECT "total" FROM "Invoice" WHERE "id" = NEW."invoiceId")
  THEN
    RAISE EXCEPTION 'A document cannot be cleared beyond its total' USING ERRCODE = 'check_violation';
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER within_total AFTER INSERT ON "Clearing" FOR EACH ROW EXECUTE FUNCTION refuse_clearing_beyond_total();
