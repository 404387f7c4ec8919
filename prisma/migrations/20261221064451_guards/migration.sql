-- Invariants that Prisma's schema cannot state.

CREATE EXTENSION IF NOT EXISTS btree_gist;

ALTER TABLE "Installation"
  ADD CONSTRAINT "Installation_single" CHECK ("id" = 1),
  ADD CONSTRAINT "Installation_real_clock" CHECK ("mode" = 'demo' OR "clockOffsetMs" = 0);

ALTER TABLE "User"
  ADD CONSTRAINT "User_party_of_participant" CHECK (
    ("role" IN ('participant_admin', 'participant_trader', 'participant_viewer')) = ("partyId" IS NOT NULL)
  );

ALTER TABLE "Party" ADD CONSTRAINT "Party_validity" CHECK ("validTo" >= "validFrom");

ALTER TABLE "Membership"
  ADD CONSTRAINT "Membership_validity" CHECK ("validTo" >= "validFrom"),
  ADD CONSTRAINT "Membership_one_group" EXCLUDE USING gist (
    "partyId" WITH =, daterange("validFrom", "validTo", '[]') WITH &&
  ) DEFERRABLE,
  ADD CONSTRAINT "Membership_one_leader" EXCLUDE USING gist (
    "groupId" WITH =, daterange("validFrom", "validTo", '[]') WITH &&
  ) WHERE ("leader") DEFERRABLE;

ALTER TABLE "PointAssignment"
  ADD CONSTRAINT "PointAssignment_validity" CHECK ("validTo" >= "validFrom"),
  ADD CONSTRAINT "PointAssignment_profile_with_power" CHECK (("profileId" IS NULL) = ("profileMw" IS NULL)),
  ADD CONSTRAINT "PointAssignment_one_party" EXCLUDE USING gist (
    "pointId" WITH =, daterange("validFrom", "validTo", '[]') WITH &&
  ) DEFERRABLE;

ALTER TABLE "Upload" ADD CONSTRAINT "Upload_version_when_saved" CHECK (("status" = 'saved') = ("version" IS NOT NULL));

ALTER TABLE "Run"
  ADD CONSTRAINT "Run_revision_when_published" CHECK (("status" = 'published') = ("revision" IS NOT NULL)),
  ADD CONSTRAINT "Run_preliminary_unpublished" CHECK (NOT ("preliminary" AND "status" = 'published'));

ALTER TABLE "Statement" ADD CONSTRAINT "Statement_net" CHECK ("netEur" = "creditEur" - "debitEur");

-- Packed energies hardly compress, and trying costs more than settling them.
ALTER TABLE "RunMember" ALTER COLUMN "energies" SET STORAGE EXTERNAL;

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% on % is refused: this record never changes', TG_OP, TG_TABLE_NAME
    USING ERRCODE = 'restrict_violation';
END $$;

CREATE FUNCTION refuse_change_of_published_run() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM "Run" WHERE "id" IN (OLD."runId", NEW."runId") AND "status" = 'published') THEN
    RAISE EXCEPTION '% on % is refused: a published run never changes', TG_OP, TG_TABLE_NAME
      USING ERRCODE = 'restrict_violation';
  END IF;
  RETURN COALESCE(NEW, OLD);
END $$;

DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY[
    'AuditEntry', 'Parameter', 'HolidayDecision', 'ExchangeRate', 'ProfileVersion', 'StoredFile', 'FileChunk', 'Series'
  ] LOOP
    EXECUTE format(
      'CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %I EXECUTE FUNCTION refuse_change()', name);
  END LOOP;

  FOREACH name IN ARRAY ARRAY['RunDay', 'RunMember', 'Statement'] LOOP
    EXECUTE format(
      'CREATE TRIGGER published BEFORE INSERT OR UPDATE OR DELETE ON %I
         FOR EACH ROW EXECUTE FUNCTION refuse_change_of_published_run()', name);
  END LOOP;

  FOREACH name IN ARRAY ARRAY['Run', 'RunDay', 'RunMember', 'Statement', 'Upload'] LOOP
    EXECUTE format('CREATE TRIGGER no_truncate BEFORE TRUNCATE ON %I EXECUTE FUNCTION refuse_change()', name);
  END LOOP;
END $$;

CREATE TRIGGER published BEFORE UPDATE OR DELETE ON "Run"
  FOR EACH ROW WHEN (OLD."status" = 'published') EXECUTE FUNCTION refuse_change();

CREATE TRIGGER saved BEFORE UPDATE OR DELETE ON "Upload"
  FOR EACH ROW WHEN (OLD."status" = 'saved') EXECUTE FUNCTION refuse_change();

CREATE TRIGGER append_only
  BEFORE UPDATE OF "seriesId", "day", "version", "minutes", "packed" OR DELETE OR TRUNCATE ON "SeriesDay"
  EXECUTE FUNCTION refuse_change();

CREATE TRIGGER replaced_once BEFORE UPDATE ON "SeriesDay"
  FOR EACH ROW WHEN (OLD."replacedIn" IS NOT NULL) EXECUTE FUNCTION refuse_change();
