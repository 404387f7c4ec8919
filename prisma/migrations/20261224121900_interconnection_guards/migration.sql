-- Invariants of the settlement between operators.

ALTER TABLE "KFactor" ADD CONSTRAINT "KFactor_positive" CHECK ("mwPerHz" > 0);
ALTER TABLE "TieLine" ADD CONSTRAINT "TieLine_days" CHECK ("validTo" IS NULL OR "validTo" >= "validFrom");
ALTER TABLE "ExchangeRun" ADD CONSTRAINT "ExchangeRun_reason" CHECK (("revision" = 1) = ("reason" IS NULL));

DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY['KFactor', 'ExchangeImport', 'ExchangeDay', 'BorderAgreement', 'ExchangeRun'] LOOP
    EXECUTE format(
      'CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %I EXECUTE FUNCTION refuse_change()', name);
  END LOOP;
END $$;
