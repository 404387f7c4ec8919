ALTER TABLE "StandingSchedule"
  ADD CONSTRAINT "StandingSchedule_weekday" CHECK ("weekday" BETWEEN 1 AND 7),
  ADD CONSTRAINT "StandingSchedule_validity" CHECK ("validTo" >= "validFrom"),
  ADD CONSTRAINT "StandingSchedule_one_a_day" EXCLUDE USING gist (
    "partyId" WITH =, "weekday" WITH =, daterange("validFrom", "validTo", '[]') WITH &&
  );

CREATE TRIGGER "StandingRun_append_only" BEFORE UPDATE OR DELETE ON "StandingRun"
  FOR EACH ROW EXECUTE FUNCTION refuse_change();
