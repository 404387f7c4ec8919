-- Asked every few seconds and on every page, so neither may read years of mail or notices.
CREATE INDEX "Mail_secret_kept" ON "Mail" ("status") WHERE "secret" AND "wording" <> '{}';
CREATE INDEX "Notice_unread" ON "Notice" ("userId") WHERE "readAt" IS NULL;
