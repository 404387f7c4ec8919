-- Invariants of set-points and reserve statements.

ALTER TABLE "SetPointDelivery"
  ADD CONSTRAINT "SetPointDelivery_file_or_reason" CHECK (("fileName" IS NULL) <> ("reason" IS NULL)),
  ADD CONSTRAINT "SetPointDelivery_version" CHECK ("version" > 0);

-- A day has 23, 24 or 25 hours of 900 samples, at four bytes each.
ALTER TABLE "SetPointDay"
  ADD CONSTRAINT "SetPointDay_in_month" CHECK (extract(year FROM "day") * 100 + extract(month FROM "day") = replace("month", '-', '')::int),
  ADD CONSTRAINT "SetPointDay_whole" CHECK (octet_length("watts") IN (82800, 86400, 90000));

-- Samples hardly compress, and trying costs more than reading their file.
ALTER TABLE "SetPointDay" ALTER COLUMN "watts" SET STORAGE EXTERNAL;

DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY[
    'SetPointDelivery', 'SetPointDay', 'SetPointSignature', 'ReserveRun', 'ReserveRunStatement'
  ] LOOP
    EXECUTE format(
      'CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %I EXECUTE FUNCTION refuse_change()', name);
  END LOOP;
END $$;
