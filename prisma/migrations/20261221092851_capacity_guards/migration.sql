-- Invariants of borders, capacity and rights.

CREATE UNIQUE INDEX "Operator_one_home" ON "Operator" ("home") WHERE "home";

ALTER TABLE "Border" ADD CONSTRAINT "Border_validity" CHECK ("validTo" >= "validFrom");
ALTER TABLE "NtcEntry" ADD CONSTRAINT "NtcEntry_from_ttc" CHECK (
  "ntcMw" >= 0 AND ("ttcMw" IS NULL) = ("trmMw" IS NULL) AND ("ttcMw" IS NULL OR "ntcMw" = GREATEST(0, "ttcMw" - "trmMw"))
);
ALTER TABLE "CapacityRight" ADD CONSTRAINT "CapacityRight_sign" CHECK (
  "priceEur" >= 0 AND CASE "move" WHEN 'granted' THEN "mw" > 0 WHEN 'released' THEN "mw" < 0
                                  WHEN 'curtailed' THEN "mw" < 0 ELSE "mw" <> 0 END
);
ALTER TABLE "RightCredit" ADD CONSTRAINT "RightCredit_positive" CHECK ("mw" > 0 AND "priceEur" > 0);
ALTER TABLE "RightTransfer" ADD CONSTRAINT "RightTransfer_between_two" CHECK ("senderId" <> "receiverId" AND "mw" > 0);
ALTER TABLE "RightReturn" ADD CONSTRAINT "RightReturn_price_when_resold" CHECK (
  "mw" > 0 AND ("status" = 'resold') = ("priceEur" IS NOT NULL)
);

CREATE FUNCTION refuse_negative_rights() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  -- A sum can fall only where one of its entries starts or ends.
  IF EXISTS (
    SELECT FROM added
    CROSS JOIN LATERAL (
      SELECT array_agg(own) AS entries FROM "CapacityRight" own
      WHERE (own."partyId", own."borderId", own."flow", own."reference")
          = (added."partyId", added."borderId", added."flow", added."reference")
        AND own."start" < added."end" AND own."end" > added."start"
    ) lot
    CROSS JOIN LATERAL (
      SELECT DISTINCT edge FROM unnest(lot.entries) entry, unnest(ARRAY[entry."start", entry."end"]) edge
      WHERE edge >= added."start" AND edge < added."end"
    ) edges
    WHERE added."mw" < 0
      AND (SELECT sum(entry."mw") FROM unnest(lot.entries) entry WHERE entry."start" <= edge AND edge < entry."end") < 0
  ) THEN
    RAISE EXCEPTION 'A party cannot give up rights that it does not hold' USING ERRCODE = 'check_violation';
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER never_negative AFTER INSERT ON "CapacityRight"
  REFERENCING NEW TABLE AS added EXECUTE FUNCTION refuse_negative_rights();

CREATE TRIGGER allocated_once BEFORE UPDATE OR DELETE ON "CapacityOffer"
  FOR EACH ROW WHEN (OLD."allocatedAt" IS NOT NULL) EXECUTE FUNCTION refuse_change();

CREATE TRIGGER decided_once BEFORE UPDATE OR DELETE ON "RightTransfer"
  FOR EACH ROW WHEN (OLD."status" <> 'offered') EXECUTE FUNCTION refuse_change();

CREATE TRIGGER decided_once BEFORE UPDATE OR DELETE ON "RightReturn"
  FOR EACH ROW WHEN (OLD."status" <> 'waiting') EXECUTE FUNCTION refuse_change();

DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY[
    'BorderTerms', 'NtcEntry', 'NtcAnswer', 'CapacityRight', 'RightCredit', 'Curtailment', 'RightRelease'
  ] LOOP
    EXECUTE format(
      'CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %I EXECUTE FUNCTION refuse_change()', name);
  END LOOP;

  FOREACH name IN ARRAY ARRAY[
    'NtcEntry', 'Maintenance', 'CapacityOffer', 'CapacityRight', 'RightCredit', 'RightTransfer', 'RightReturn',
    'Curtailment'
  ] LOOP
    EXECUTE format(
      'ALTER TABLE %I ADD CONSTRAINT %I CHECK (
         "start" < "end" AND extract(epoch FROM "start") %% 3600 = 0 AND extract(epoch FROM "end") %% 3600 = 0)',
      name, name || '_whole_hours');
  END LOOP;
END $$;
