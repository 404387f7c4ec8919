ALTER TABLE "Auction"
  ADD CONSTRAINT "Auction_times" CHECK ("opensAt" < "closesAt" AND "closesAt" < "startsAt" AND "startsAt" < "endsAt"),
  ADD CONSTRAINT "Auction_offer_once_open" CHECK ("status" IN ('planned', 'cancelled') OR cardinality("offeredMw") > 0);

ALTER TABLE "AuctionSeries" ADD CONSTRAINT "AuctionSeries_one_line" EXCLUDE USING gist (
  "borderId" WITH =, "flow" WITH =, "horizon" WITH =, "fromHour" WITH =, daterange("validFrom", "validTo", '[]') WITH &&
) WHERE ("endedAt" IS NULL);

ALTER TABLE "CollateralLimit" ADD CONSTRAINT "CollateralLimit_not_negative" CHECK ("cents" >= 0);

ALTER TABLE "BidSet" ADD CONSTRAINT "BidSet_bids" CHECK (
  cardinality("products") = cardinality("mw") AND cardinality("mw") = cardinality("cents")
  AND 0 <= ALL ("products") AND 0 < ALL ("mw") AND 0 <= ALL ("cents")
);

DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY[
    'CollateralLimit', 'AuctionChange', 'BidSet', 'BidFile', 'DefaultBidSet', 'AuctionResult', 'Allocation'
  ] LOOP
    EXECUTE format(
      'CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %I EXECUTE FUNCTION refuse_change()', name);
  END LOOP;
END $$;

CREATE TRIGGER ended BEFORE UPDATE OR DELETE ON "Auction"
  FOR EACH ROW WHEN (OLD."status" IN ('cleared', 'cancelled')) EXECUTE FUNCTION refuse_change();
