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
