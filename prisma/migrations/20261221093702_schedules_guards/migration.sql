ALTER TABLE "Schedule"
  ADD CONSTRAINT "Schedule_minutes" CHECK ("minutes" IN (15, 60)),
  ADD CONSTRAINT "Schedule_revision_with_document" CHECK (("documentId" IS NULL) = ("revision" IS NULL)),
  ADD CONSTRAINT "Schedule_reason_of_staff" CHECK ("channel" NOT IN ('staff', 'curtailment') OR "reason" IS NOT NULL);

ALTER TABLE "BorderSchedule"
  ADD CONSTRAINT "BorderSchedule_minutes" CHECK ("minutes" IN (15, 60)),
  ADD CONSTRAINT "BorderSchedule_revision_with_document" CHECK (("documentId" IS NULL) = ("revision" IS NULL));

DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY[
    'Schedule', 'BorderSchedule', 'Confirmation', 'GateExtension', 'GateClosure', 'DeliveredDay'
  ] LOOP
    EXECUTE format(
      'CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %I EXECUTE FUNCTION refuse_change()', name);
  END LOOP;
END $$;
