DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY[
    'RepoRate', 'BankStatement', 'BankLine', 'Payment', 'PaymentReversal', 'PaymentMatch', 'PaymentRelease',
    'PaymentShare', 'InterestEntry', 'Guarantee', 'GuaranteeDecision', 'GuaranteeLevel', 'CoverRecord'
  ] LOOP
    EXECUTE format(
      'CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %I EXECUTE FUNCTION refuse_change()', name);
  END LOOP;
END $$;

CREATE TRIGGER kept BEFORE DELETE OR TRUNCATE OR UPDATE OF "partyId", "targetAll", "dueOn", "reason"
  ON "TopUpRequest" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER closed_once BEFORE UPDATE ON "TopUpRequest"
  FOR EACH ROW WHEN (OLD."closedAt" IS NOT NULL) EXECUTE FUNCTION refuse_change();

ALTER TABLE "TopUpRequest"
  ADD CONSTRAINT "TopUpRequest_closed" CHECK (("status" = 'open') = ("closedAt" IS NULL)),
  ADD CONSTRAINT "TopUpRequest_one_open" EXCLUDE USING gist ("partyId" WITH =) WHERE ("closedAt" IS NULL);

ALTER TABLE "Payment"
  ADD CONSTRAINT "Payment_currency" CHECK ("currency" IN ('ALL', 'EUR')),
  ADD CONSTRAINT "Payment_amount" CHECK ("amount" > 0);

ALTER TABLE "PaymentMatch"
  ADD CONSTRAINT "PaymentMatch_one_holder" CHECK (("partyId" IS NULL) <> ("operatorId" IS NULL));

ALTER TABLE "PaymentShare"
  ADD CONSTRAINT "PaymentShare_one_use" CHECK (("invoiceId" IS NULL) <> ("returnedId" IS NULL)),
  ADD CONSTRAINT "PaymentShare_amount" CHECK ("amount" > 0);

ALTER TABLE "InterestEntry"
  ADD CONSTRAINT "InterestEntry_document" CHECK (("outcome" = 'charged') = ("invoiceId" IS NOT NULL));

ALTER TABLE "Guarantee"
  ADD CONSTRAINT "Guarantee_amount" CHECK ("amountAll" > 0),
  ADD CONSTRAINT "Guarantee_dates" CHECK ("validTo" >= "validFrom");
