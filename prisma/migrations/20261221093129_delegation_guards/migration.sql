ALTER TABLE "Delegation"
  ADD CONSTRAINT "Delegation_validity" CHECK ("validTo" >= "validFrom"),
  ADD CONSTRAINT "Delegation_two_parties" CHECK ("grantorId" <> "granteeId"),
  ADD CONSTRAINT "Delegation_once" EXCLUDE USING gist (
    "grantorId" WITH =, "granteeId" WITH =, "mandate" WITH =, daterange("validFrom", "validTo", '[]') WITH &&
  ) WHERE ("revokedAt" IS NULL);

ALTER TABLE "User"
  ADD CONSTRAINT "User_operator_of_neighbour" CHECK ("operatorId" IS NULL OR "role" = 'neighbour');
