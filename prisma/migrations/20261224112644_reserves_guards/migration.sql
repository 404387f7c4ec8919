DO $$
DECLARE name text;
BEGIN
  FOREACH name IN ARRAY ARRAY['ReserveBidSheet', 'ReserveRequirement', 'OrderStep', 'OrderReceipt', 'DeliveryReading'] LOOP
    EXECUTE format(
      'CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %I EXECUTE FUNCTION refuse_change()', name);
  END LOOP;
END $$;

ALTER TABLE "ReserveUnit" ADD CONSTRAINT "ReserveUnit_limits" CHECK ("maxMw" > "minMw");

ALTER TABLE "ReserveOffer" ADD CONSTRAINT "ReserveOffer_validity" CHECK ("validTo" >= "validFrom");

CREATE TRIGGER decided BEFORE UPDATE OR DELETE ON "ReserveOffer"
  FOR EACH ROW WHEN (OLD."status" <> 'pending') EXECUTE FUNCTION refuse_change();

ALTER TABLE "ReserveContract"
  ADD CONSTRAINT "ReserveContract_validity" CHECK ("validTo" >= "validFrom"),
  ADD CONSTRAINT "ReserveContract_power" CHECK ("upMw" >= 0 AND "downMw" >= 0),
  ADD CONSTRAINT "ReserveContract_two_sides" CHECK ("partyId" IS NOT NULL OR "requesterId" <> "connectingId");

CREATE TRIGGER terms BEFORE UPDATE ON "ReserveContract"
  FOR EACH ROW WHEN (to_jsonb(OLD) - 'validTo' <> to_jsonb(NEW) - 'validTo') EXECUTE FUNCTION refuse_change();

ALTER TABLE "ReserveOrder"
  ADD CONSTRAINT "ReserveOrder_span" CHECK ("end" > "start"),
  ADD CONSTRAINT "ReserveOrder_power" CHECK ("mw" >= 0 AND "acceptedMw" BETWEEN 0 AND "mw"),
  ADD CONSTRAINT "ReserveOrder_accepted" CHECK ("status" <> 'confirmed' OR "acceptedMw" IS NOT NULL);

CREATE TRIGGER terms BEFORE UPDATE ON "ReserveOrder"
  FOR EACH ROW WHEN (
    to_jsonb(OLD) - '{status,dueAt,acceptedMw,stoppedAt,executedAt}'::text[]
      <> to_jsonb(NEW) - '{status,dueAt,acceptedMw,stoppedAt,executedAt}'::text[]
    OR (OLD."status" = 'confirmed' AND (NEW."status" <> 'confirmed' OR NEW."acceptedMw" <> OLD."acceptedMw"))
  ) EXECUTE FUNCTION refuse_change();

CREATE TRIGGER kept BEFORE DELETE OR TRUNCATE ON "ReserveOrder" EXECUTE FUNCTION refuse_change();
