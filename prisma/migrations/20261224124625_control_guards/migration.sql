-- Invariants of control quality and incidents.

ALTER TABLE "FrceTarget" ADD CONSTRAINT "FrceTarget_levels"
  CHECK (("level1Mw" IS NULL) = ("level2Mw" IS NULL) AND "level1Mw" > 0 AND "level2Mw" >= "level1Mw");
ALTER TABLE "IncidentEntry" ADD CONSTRAINT "IncidentEntry_cost" CHECK (("kind" = 'cost') = ("costEur" IS NOT NULL));

DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY['FrceTarget', 'FrceImport', 'FrceDay', 'FrceNotice', 'FrceReport', 'Incident', 'IncidentEntry'] LOOP
    EXECUTE format(
      'CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %I EXECUTE FUNCTION refuse_change()', name);
  END LOOP;
END $$;
