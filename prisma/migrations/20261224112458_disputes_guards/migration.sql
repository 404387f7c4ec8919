ALTER TABLE "Dispute"
  ADD CONSTRAINT "Dispute_closed" CHECK (("status" = 'open') = ("closedAt" IS NULL)),
  ADD CONSTRAINT "Dispute_reasoned" CHECK ("status" IN ('open', 'withdrawn') OR "decision" IS NOT NULL),
  ADD CONSTRAINT "Dispute_corrected_when_upheld" CHECK ("correctedIn" IS NULL OR "status" IN ('upheld', 'partlyUpheld'));

CREATE TRIGGER append_only
  BEFORE UPDATE OF "number", "statementId", "partyId", "month", "reason", "claims", "effectEur", "openedAt", "openedByName"
    OR DELETE OR TRUNCATE ON "Dispute"
  EXECUTE FUNCTION refuse_change();

CREATE TRIGGER closed_once BEFORE UPDATE OF "status", "answeredAt", "closedAt", "closedByName", "decision" ON "Dispute"
  FOR EACH ROW WHEN (OLD."status" <> 'open') EXECUTE FUNCTION refuse_change();

CREATE TRIGGER corrected_once BEFORE UPDATE OF "correctedIn" ON "Dispute"
  FOR EACH ROW WHEN (OLD."correctedIn" IS NOT NULL) EXECUTE FUNCTION refuse_change();

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "DisputeMessage" EXECUTE FUNCTION refuse_change();

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "DisputeFile" EXECUTE FUNCTION refuse_change();
