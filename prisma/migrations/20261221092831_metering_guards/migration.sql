ALTER TABLE "Exemption"
  ADD CONSTRAINT "Exemption_validity" CHECK ("validTo" >= "validFrom"),
  ADD CONSTRAINT "Exemption_other_taker" CHECK ("producerId" <> "takerId"),
  ADD CONSTRAINT "Exemption_one_taker" EXCLUDE USING gist (
    "producerId" WITH =, daterange("validFrom", "validTo", '[]') WITH &&
  );

ALTER TABLE "Upload" ADD CONSTRAINT "Upload_party_sends_readings" CHECK ("partyId" IS NULL OR "kind" = 'meter');
