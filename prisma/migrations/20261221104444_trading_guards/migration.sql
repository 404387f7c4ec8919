-- Invariants that Prisma's schema cannot state.

ALTER TABLE "MarketDocument"
  ADD CONSTRAINT "MarketDocument_one_owner" CHECK ("partyId" IS NULL OR "operatorId" IS NULL),
  ADD CONSTRAINT "MarketDocument_outcome_when_received" CHECK (("direction" = 'received') = ("accepted" IS NOT NULL)),
  ADD CONSTRAINT "MarketDocument_size" CHECK ("size" = octet_length("bytes")),
  ADD CONSTRAINT "MarketDocument_revision_accepted_once" EXCLUDE USING gist (
    coalesce("partyId", "operatorId") WITH =, "day" WITH =, "reference" WITH =, "revision" WITH =
  ) WHERE ("kind" = 'schedule' AND "accepted");

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "MarketDocument" EXECUTE FUNCTION refuse_change();

-- Invariants of applications, annex forms and signatures.

ALTER TABLE "Application" ADD CONSTRAINT "Application_applicant" CHECK ("email" IS NOT NULL OR "partyId" IS NOT NULL);

CREATE FUNCTION application_is_open(status "ApplicationStatus") RETURNS boolean LANGUAGE sql IMMUTABLE
  RETURN status IN ('draft', 'submitted', 'returned');

CREATE UNIQUE INDEX "Application_one_open_by_email" ON "Application" ("email") WHERE application_is_open("status");
CREATE UNIQUE INDEX "Application_one_open_by_party" ON "Application" ("partyId") WHERE application_is_open("status");
CREATE UNIQUE INDEX "Application_one_open_by_nipt" ON "Application" ("nipt") WHERE application_is_open("status");
CREATE UNIQUE INDEX "Application_one_open_by_eic" ON "Application" ("eic") WHERE application_is_open("status");

ALTER TABLE "Registration"
  ADD CONSTRAINT "Registration_hash" CHECK ("contentHash" = encode(sha256(convert_to("content", 'UTF8')), 'hex')),
  ADD CONSTRAINT "Registration_dates_when_registered" CHECK (
    ("status" = 'registered') = ("operatorSignedOn" IS NOT NULL) AND ("status" = 'registered') = ("effectiveOn" IS NOT NULL)
  );

ALTER TABLE "Attachment" ADD CONSTRAINT "Attachment_one_owner" CHECK (num_nonnulls("applicationId", "registrationId") = 1);

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "Signature" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "ApplicationEvent" EXECUTE FUNCTION refuse_change();

CREATE TRIGGER frozen
  BEFORE UPDATE OF "id", "number", "annex", "subject", "content", "contentHash", "createdAt" OR DELETE OR TRUNCATE
  ON "Registration" EXECUTE FUNCTION refuse_change();

-- Only its readers may still change: a company that applied is a party once OST has signed.
CREATE TRIGGER decided BEFORE UPDATE OF "status", "operatorSignedOn", "effectiveOn", "reason" ON "Registration"
  FOR EACH ROW WHEN (OLD."status" NOT IN ('signing', 'submitted')) EXECUTE FUNCTION refuse_change();

CREATE TRIGGER signed_copy BEFORE UPDATE OR DELETE ON "Attachment"
  FOR EACH ROW WHEN (OLD."registrationId" IS NOT NULL) EXECUTE FUNCTION refuse_change();

ALTER TABLE "Exemption"
  ADD CONSTRAINT "Exemption_validity" CHECK ("validTo" >= "validFrom"),
  ADD CONSTRAINT "Exemption_other_taker" CHECK ("producerId" <> "takerId"),
  ADD CONSTRAINT "Exemption_one_taker" EXCLUDE USING gist (
    "producerId" WITH =, daterange("validFrom", "validTo", '[]') WITH &&
  );

ALTER TABLE "Upload" ADD CONSTRAINT "Upload_party_sends_readings" CHECK ("partyId" IS NULL OR "kind" = 'meter');

-- Invariants of borders, capacity and rights.

CREATE UNIQUE INDEX "Operator_one_home" ON "Operator" ("home") WHERE "home";

ALTER TABLE "Border" ADD CONSTRAINT "Border_validity" CHECK ("validTo" >= "validFrom");
ALTER TABLE "NtcEntry" ADD CONSTRAINT "NtcEntry_from_ttc" CHECK (
  "ntcMw" >= 0 AND ("ttcMw" IS NULL) = ("trmMw" IS NULL) AND ("ttcMw" IS NULL OR "ntcMw" = GREATEST(0, "ttcMw" - "trmMw"))
);
ALTER TABLE "CapacityRight" ADD CONSTRAINT "CapacityRight_sign" CHECK (
  "priceEur" >= 0 AND CASE "move" WHEN 'granted' THEN "mw" > 0 WHEN 'revoked' THEN "mw" < 0
                                  WHEN 'curtailed' THEN "mw" < 0 ELSE "mw" <> 0 END
);
-- A release is undone by entries of the opposite sign when its gate is extended.
ALTER TABLE "RightCredit" ADD CONSTRAINT "RightCredit_sign" CHECK (
  "priceEur" > 0 AND ("mw" > 0 OR ("mw" < 0 AND "kind" = 'release'))
);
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

ALTER TABLE "Delegation"
  ADD CONSTRAINT "Delegation_validity" CHECK ("validTo" >= "validFrom"),
  ADD CONSTRAINT "Delegation_two_parties" CHECK ("grantorId" <> "granteeId"),
  ADD CONSTRAINT "Delegation_once" EXCLUDE USING gist (
    "grantorId" WITH =, "granteeId" WITH =, "mandate" WITH =, daterange("validFrom", "validTo", '[]') WITH &&
  ) WHERE ("revokedAt" IS NULL);

ALTER TABLE "User"
  ADD CONSTRAINT "User_operator_of_neighbour" CHECK ("operatorId" IS NULL OR "role" = 'neighbour');

CREATE UNIQUE INDEX "Suspension_one_at_a_time" ON "Suspension" ("partyId") WHERE "liftedAt" IS NULL;
CREATE UNIQUE INDEX "PartyRequest_one_waiting" ON "PartyRequest" ("partyId", "kind") WHERE "status" = 'waiting';

CREATE TRIGGER decided BEFORE UPDATE OR DELETE ON "PartyRequest"
  FOR EACH ROW WHEN (OLD."status" <> 'waiting') EXECUTE FUNCTION refuse_change();

CREATE TRIGGER lifted BEFORE UPDATE OR DELETE ON "Suspension"
  FOR EACH ROW WHEN (OLD."liftedAt" IS NOT NULL) EXECUTE FUNCTION refuse_change();

ALTER TABLE "Auction"
  ADD CONSTRAINT "Auction_times" CHECK ("opensAt" < "closesAt" AND "closesAt" < "startsAt" AND "startsAt" < "endsAt"),
  ADD CONSTRAINT "Auction_offer_once_open" CHECK ("status" IN ('planned', 'cancelled') OR cardinality("offeredMw") > 0);

ALTER TABLE "AuctionSeries" ADD CONSTRAINT "AuctionSeries_one_line" EXCLUDE USING gist (
  "borderId" WITH =, "flow" WITH =, "horizon" WITH =, "fromHour" WITH =, daterange("validFrom", "validTo", '[]') WITH &&
) WHERE ("endedAt" IS NULL);

ALTER TABLE "CollateralLimit" ADD CONSTRAINT "CollateralLimit_not_negative" CHECK ("cents" >= 0);

ALTER TABLE "BidSet" ADD CONSTRAINT "BidSet_bids" CHECK (
  cardinality("products") = cardinality("mw") AND cardinality("mw") = cardinality("cents")
  AND 0 <= ALL ("products") AND 0 < ALL ("mw") AND 0 <= ALL ("cents")
);

DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY[
    'CollateralLimit', 'AuctionChange', 'BidSet', 'BidFile', 'DefaultBidSet', 'AuctionResult', 'Allocation'
  ] LOOP
    EXECUTE format(
      'CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %I EXECUTE FUNCTION refuse_change()', name);
  END LOOP;
END $$;

CREATE TRIGGER ended BEFORE UPDATE OR DELETE ON "Auction"
  FOR EACH ROW WHEN (OLD."status" IN ('cleared', 'cancelled')) EXECUTE FUNCTION refuse_change();

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "IncomeUse" EXECUTE FUNCTION refuse_change();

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

CREATE FUNCTION group_request_is_open(status "GroupRequestStatus") RETURNS boolean LANGUAGE sql IMMUTABLE
  RETURN status IN ('inviting', 'signing', 'submitted');

CREATE UNIQUE INDEX "GroupRequest_one_open" ON "GroupRequest" ("proposer") WHERE group_request_is_open("status");

ALTER TABLE "GroupRequest"
  ADD CONSTRAINT "GroupRequest_date_when_confirmed" CHECK (("status" = 'confirmed') = ("effectiveOn" IS NOT NULL)),
  ADD CONSTRAINT "GroupRequest_not_before_wished" CHECK ("effectiveOn" >= "wishedOn");

CREATE TRIGGER decided BEFORE UPDATE OR DELETE ON "GroupRequest"
  FOR EACH ROW WHEN (NOT group_request_is_open(OLD."status")) EXECUTE FUNCTION refuse_change();

ALTER TABLE "Cascade"
  ADD CONSTRAINT "Cascade_validity" CHECK ("validTo" >= "validFrom"),
  ADD CONSTRAINT "Cascade_fee" CHECK ("fee" >= 0 AND "feeCurrency" IN ('ALL', 'EUR'));

ALTER TABLE "CascadeWarning" ADD CONSTRAINT "CascadeWarning_span" CHECK ("endsAt" > "startsAt");

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "GroupEvent" EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "CascadeWarning" EXECUTE FUNCTION refuse_change();

ALTER TABLE "StandingSchedule"
  ADD CONSTRAINT "StandingSchedule_weekday" CHECK ("weekday" BETWEEN 1 AND 7),
  ADD CONSTRAINT "StandingSchedule_validity" CHECK ("validTo" >= "validFrom"),
  ADD CONSTRAINT "StandingSchedule_one_a_day" EXCLUDE USING gist (
    "partyId" WITH =, "weekday" WITH =, daterange("validFrom", "validTo", '[]') WITH &&
  );

CREATE TRIGGER "StandingRun_append_only" BEFORE UPDATE OR DELETE ON "StandingRun"
  FOR EACH ROW EXECUTE FUNCTION refuse_change();

-- Asked every few seconds and on every page, so neither may read years of mail or notices.
CREATE INDEX "Mail_secret_kept" ON "Mail" ("status") WHERE "secret" AND "wording" <> '{}';
CREATE INDEX "Notice_unread" ON "Notice" ("userId") WHERE "readAt" IS NULL;

