ALTER TABLE "MarketDocument"
  ADD CONSTRAINT "MarketDocument_one_owner" CHECK ("partyId" IS NULL OR "operatorId" IS NULL),
  ADD CONSTRAINT "MarketDocument_outcome_when_received" CHECK (("direction" = 'received') = ("accepted" IS NOT NULL)),
  ADD CONSTRAINT "MarketDocument_size" CHECK ("size" = octet_length("bytes")),
  ADD CONSTRAINT "MarketDocument_revision_accepted_once" EXCLUDE USING gist (
    coalesce("partyId", "operatorId") WITH =, "day" WITH =, "reference" WITH =, "revision" WITH =
  ) WHERE ("kind" = 'schedule' AND "accepted");

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "MarketDocument" EXECUTE FUNCTION refuse_change();
