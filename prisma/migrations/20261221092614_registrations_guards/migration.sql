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
