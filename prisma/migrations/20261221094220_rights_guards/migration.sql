-- A release is undone by entries of the opposite sign when its gate is extended.

ALTER TABLE "CapacityRight"
  DROP CONSTRAINT "CapacityRight_sign",
  ADD CONSTRAINT "CapacityRight_sign" CHECK (
    "priceEur" >= 0 AND CASE "move"::text WHEN 'granted' THEN "mw" > 0 WHEN 'revoked' THEN "mw" < 0
                                          WHEN 'curtailed' THEN "mw" < 0 ELSE "mw" <> 0 END
  );

ALTER TABLE "RightCredit"
  DROP CONSTRAINT "RightCredit_positive",
  ADD CONSTRAINT "RightCredit_sign" CHECK ("priceEur" > 0 AND ("mw" > 0 OR ("mw" < 0 AND "kind" = 'release')));
