-- An agreed NTC must open to its study, and the study to its model, years later.

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "GridModel" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "GridModelFile" EXECUTE FUNCTION refuse_change();

CREATE TRIGGER frozen
  BEFORE UPDATE OF "id", "number", "modelId", "borderId", "basis", "firstDay", "lastDay", "note", "settings",
    "createdAt", "createdById", "createdByName" OR DELETE OR TRUNCATE
  ON "GridStudy" EXECUTE FUNCTION refuse_change();

CREATE TRIGGER ended BEFORE UPDATE ON "GridStudy"
  FOR EACH ROW WHEN (OLD."status" NOT IN ('queued', 'running')) EXECUTE FUNCTION refuse_change();

ALTER TABLE "GridStudy"
  ADD CONSTRAINT "GridStudy_days" CHECK ("lastDay" >= "firstDay"),
  ADD CONSTRAINT "GridStudy_result_when_done" CHECK (("status" = 'done') = ("result" IS NOT NULL));
