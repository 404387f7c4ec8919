CREATE UNIQUE INDEX "Suspension_one_at_a_time" ON "Suspension" ("partyId") WHERE "liftedAt" IS NULL;
CREATE UNIQUE INDEX "PartyRequest_one_waiting" ON "PartyRequest" ("partyId", "kind") WHERE "status" = 'waiting';

CREATE TRIGGER decided BEFORE UPDATE OR DELETE ON "PartyRequest"
  FOR EACH ROW WHEN (OLD."status" <> 'waiting') EXECUTE FUNCTION refuse_change();

CREATE TRIGGER lifted BEFORE UPDATE OR DELETE ON "Suspension"
  FOR EACH ROW WHEN (OLD."liftedAt" IS NOT NULL) EXECUTE FUNCTION refuse_change();
