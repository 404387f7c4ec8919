ALTER TABLE "ReserveContract"
  ADD COLUMN "corrections" INTEGER NOT NULL DEFAULT 0,
  ADD COLUMN "voidedAt" TIMESTAMPTZ(3);

-- A void contract frees its number for the right one.
DROP INDEX "ReserveContract_reference_key";
ALTER TABLE "ReserveContract"
  ADD CONSTRAINT "ReserveContract_one_reference" EXCLUDE ("reference" WITH =) WHERE ("voidedAt" IS NULL);

DROP TRIGGER terms ON "ReserveContract";

-- MW and prices change only with a counted correction, and nothing changes once a contract is void.
CREATE TRIGGER terms BEFORE UPDATE ON "ReserveContract"
  FOR EACH ROW WHEN (
    OLD."voidedAt" IS NOT NULL
    OR CASE WHEN NEW."corrections" = OLD."corrections" + 1
      THEN to_jsonb(OLD) - '{corrections,upMw,downMw,capacityUpEur,capacityDownEur,pricing,energyUp,energyDown}'::text[]
        <> to_jsonb(NEW) - '{corrections,upMw,downMw,capacityUpEur,capacityDownEur,pricing,energyUp,energyDown}'::text[]
      ELSE to_jsonb(OLD) - '{validTo,voidedAt}'::text[] <> to_jsonb(NEW) - '{validTo,voidedAt}'::text[]
    END
  ) EXECUTE FUNCTION refuse_change();
