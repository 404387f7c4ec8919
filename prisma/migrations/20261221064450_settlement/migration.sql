-- CreateEnum
CREATE TYPE "Role" AS ENUM ('participant_admin', 'participant_trader', 'participant_viewer', 'operator_admin', 'market_operator', 'settlement', 'dispatcher', 'neighbour', 'regulator');

-- CreateEnum
CREATE TYPE "Mode" AS ENUM ('demo', 'real');

-- CreateEnum
CREATE TYPE "JobStatus" AS ENUM ('queued', 'running', 'done', 'failed');

-- CreateEnum
CREATE TYPE "PartyKind" AS ENUM ('generator', 'supplier', 'trader', 'operator');

-- CreateEnum
CREATE TYPE "Direction" AS ENUM ('generation', 'consumption');

-- CreateEnum
CREATE TYPE "RunStatus" AS ENUM ('queued', 'calculated', 'published');

-- CreateEnum
CREATE TYPE "StatementKind" AS ENUM ('account', 'share');

-- CreateEnum
CREATE TYPE "UploadStatus" AS ENUM ('reading', 'faulty', 'ready', 'saving', 'saved', 'discarded');

-- CreateTable
CREATE TABLE "User" (
    "id" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "role" "Role" NOT NULL,
    "partyId" UUID,
    "passwordHash" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "disabledAt" TIMESTAMPTZ(3),

    CONSTRAINT "User_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Session" (
    "id" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "endedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Session_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ApiToken" (
    "id" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "secretHash" TEXT NOT NULL,
    "scopes" TEXT[],
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "expiresAt" TIMESTAMPTZ(3),
    "revokedAt" TIMESTAMPTZ(3),

    CONSTRAINT "ApiToken_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Invitation" (
    "secretHash" TEXT NOT NULL,
    "userId" UUID,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,
    "usedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Invitation_pkey" PRIMARY KEY ("secretHash")
);

-- CreateTable
CREATE TABLE "RateLimit" (
    "key" VARCHAR(255) NOT NULL,
    "points" INTEGER NOT NULL DEFAULT 0,
    "expire" BIGINT,

    CONSTRAINT "RateLimit_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "Installation" (
    "id" INTEGER NOT NULL DEFAULT 1,
    "mode" "Mode" NOT NULL,
    "authSecret" TEXT NOT NULL,
    "clockOffsetMs" BIGINT NOT NULL DEFAULT 0,
    "demoAccounts" JSONB,

    CONSTRAINT "Installation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Job" (
    "id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "key" TEXT,
    "input" JSONB NOT NULL,
    "status" "JobStatus" NOT NULL DEFAULT 'queued',
    "percent" INTEGER NOT NULL DEFAULT 0,
    "failure" JSONB,
    "requestedById" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "finishedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Job_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AuditEntry" (
    "sequence" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "actorId" UUID,
    "actorName" TEXT,
    "partyId" UUID,
    "action" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "details" TEXT NOT NULL,
    "hash" TEXT NOT NULL,

    CONSTRAINT "AuditEntry_pkey" PRIMARY KEY ("sequence")
);

-- CreateTable
CREATE TABLE "Party" (
    "id" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "kind" "PartyKind" NOT NULL,
    "nipt" TEXT,
    "eic" TEXT,
    "address" TEXT,
    "provider" BOOLEAN NOT NULL DEFAULT false,
    "providerFrom" DATE,
    "foreign" BOOLEAN NOT NULL DEFAULT false,
    "validFrom" DATE NOT NULL,
    "validTo" DATE,

    CONSTRAINT "Party_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BalancingGroup" (
    "id" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,

    CONSTRAINT "BalancingGroup_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Membership" (
    "id" UUID NOT NULL,
    "groupId" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "leader" BOOLEAN NOT NULL,
    "validFrom" DATE NOT NULL,
    "validTo" DATE,

    CONSTRAINT "Membership_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Profile" (
    "id" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,

    CONSTRAINT "Profile_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ProfileVersion" (
    "id" SERIAL NOT NULL,
    "profileId" UUID NOT NULL,
    "factors" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "ProfileVersion_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "MeteringPoint" (
    "id" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "direction" "Direction" NOT NULL,

    CONSTRAINT "MeteringPoint_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PointAssignment" (
    "id" UUID NOT NULL,
    "pointId" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "profileId" UUID,
    "profileMw" DECIMAL(12,6),
    "validFrom" DATE NOT NULL,
    "validTo" DATE,

    CONSTRAINT "PointAssignment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Parameter" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "validFrom" DATE,
    "validTo" DATE,
    "basis" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "Parameter_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "HolidayDecision" (
    "id" SERIAL NOT NULL,
    "day" DATE NOT NULL,
    "holiday" BOOLEAN NOT NULL,
    "name" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "HolidayDecision_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ExchangeRate" (
    "id" SERIAL NOT NULL,
    "day" DATE NOT NULL,
    "eurAll" DECIMAL(10,4) NOT NULL,
    "uploadId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "ExchangeRate_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Run" (
    "id" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "preliminary" BOOLEAN NOT NULL,
    "status" "RunStatus" NOT NULL,
    "jobId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,
    "dataVersion" INTEGER,
    "register" JSON,
    "terms" JSON,
    "review" JSON,
    "calculatedAt" TIMESTAMPTZ(3),
    "revision" INTEGER,
    "publishedAt" TIMESTAMPTZ(3),
    "publishedByName" TEXT,

    CONSTRAINT "Run_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RunDay" (
    "runId" UUID NOT NULL,
    "day" DATE NOT NULL,
    "periods" JSON NOT NULL,

    CONSTRAINT "RunDay_pkey" PRIMARY KEY ("runId","day")
);

-- CreateTable
CREATE TABLE "RunMember" (
    "runId" UUID NOT NULL,
    "account" TEXT NOT NULL,
    "party" TEXT NOT NULL,
    "energies" BYTEA NOT NULL,
    "marks" BYTEA NOT NULL,
    "totals" JSON NOT NULL,

    CONSTRAINT "RunMember_pkey" PRIMARY KEY ("runId","account","party")
);

-- CreateTable
CREATE TABLE "Statement" (
    "id" UUID NOT NULL,
    "runId" UUID NOT NULL,
    "kind" "StatementKind" NOT NULL,
    "partyId" UUID NOT NULL,
    "account" TEXT NOT NULL,
    "creditEur" DECIMAL(24,2) NOT NULL,
    "debitEur" DECIMAL(24,2) NOT NULL,
    "netEur" DECIMAL(24,2) NOT NULL,
    "longWh" BIGINT NOT NULL,
    "shortWh" BIGINT NOT NULL,

    CONSTRAINT "Statement_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "StoredFile" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "size" INTEGER NOT NULL,
    "sha256" TEXT NOT NULL,

    CONSTRAINT "StoredFile_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "FileChunk" (
    "fileId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "FileChunk_pkey" PRIMARY KEY ("fileId","position")
);

-- CreateTable
CREATE TABLE "Upload" (
    "id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "source" TEXT,
    "fileId" UUID,
    "reason" TEXT,
    "status" "UploadStatus" NOT NULL,
    "mapping" JSONB,
    "preview" JSONB,
    "jobId" UUID,
    "version" INTEGER,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,
    "savedAt" TIMESTAMPTZ(3),
    "savedByName" TEXT,

    CONSTRAINT "Upload_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RememberedMapping" (
    "kind" TEXT NOT NULL,
    "signature" TEXT NOT NULL,
    "mapping" JSONB NOT NULL,

    CONSTRAINT "RememberedMapping_pkey" PRIMARY KEY ("kind","signature")
);

-- CreateTable
CREATE TABLE "Series" (
    "id" SERIAL NOT NULL,
    "kind" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "counterparty" TEXT NOT NULL,

    CONSTRAINT "Series_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SeriesDay" (
    "seriesId" INTEGER NOT NULL,
    "day" DATE NOT NULL,
    "version" INTEGER NOT NULL,
    "replacedIn" INTEGER,
    "minutes" SMALLINT NOT NULL,
    "packed" BYTEA NOT NULL,

    CONSTRAINT "SeriesDay_pkey" PRIMARY KEY ("seriesId","day","version")
);

-- CreateIndex
CREATE UNIQUE INDEX "User_email_key" ON "User"("email");

-- CreateIndex
CREATE INDEX "Session_userId_idx" ON "Session"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "ApiToken_secretHash_key" ON "ApiToken"("secretHash");

-- CreateIndex
CREATE INDEX "ApiToken_userId_idx" ON "ApiToken"("userId");

-- CreateIndex
CREATE UNIQUE INDEX "Job_key_key" ON "Job"("key");

-- CreateIndex
CREATE INDEX "AuditEntry_at_idx" ON "AuditEntry"("at");

-- CreateIndex
CREATE UNIQUE INDEX "Party_code_key" ON "Party"("code");

-- CreateIndex
CREATE UNIQUE INDEX "Party_nipt_key" ON "Party"("nipt");

-- CreateIndex
CREATE UNIQUE INDEX "Party_eic_key" ON "Party"("eic");

-- CreateIndex
CREATE UNIQUE INDEX "BalancingGroup_code_key" ON "BalancingGroup"("code");

-- CreateIndex
CREATE UNIQUE INDEX "Profile_code_key" ON "Profile"("code");

-- CreateIndex
CREATE INDEX "ProfileVersion_profileId_idx" ON "ProfileVersion"("profileId");

-- CreateIndex
CREATE UNIQUE INDEX "MeteringPoint_code_key" ON "MeteringPoint"("code");

-- CreateIndex
CREATE INDEX "PointAssignment_partyId_idx" ON "PointAssignment"("partyId");

-- CreateIndex
CREATE INDEX "ExchangeRate_day_idx" ON "ExchangeRate"("day");

-- CreateIndex
CREATE UNIQUE INDEX "Run_month_revision_key" ON "Run"("month", "revision");

-- CreateIndex
CREATE INDEX "Statement_partyId_idx" ON "Statement"("partyId");

-- CreateIndex
CREATE UNIQUE INDEX "Statement_runId_account_partyId_key" ON "Statement"("runId", "account", "partyId");

-- CreateIndex
CREATE UNIQUE INDEX "Upload_version_key" ON "Upload"("version");

-- CreateIndex
CREATE INDEX "Upload_createdAt_idx" ON "Upload"("createdAt");

-- CreateIndex
CREATE UNIQUE INDEX "Series_kind_subject_counterparty_key" ON "Series"("kind", "subject", "counterparty");

-- CreateIndex
CREATE INDEX "SeriesDay_day_idx" ON "SeriesDay"("day");

-- AddForeignKey
ALTER TABLE "User" ADD CONSTRAINT "User_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Session" ADD CONSTRAINT "Session_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ApiToken" ADD CONSTRAINT "ApiToken_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invitation" ADD CONSTRAINT "Invitation_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Job" ADD CONSTRAINT "Job_requestedById_fkey" FOREIGN KEY ("requestedById") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_groupId_fkey" FOREIGN KEY ("groupId") REFERENCES "BalancingGroup"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Membership" ADD CONSTRAINT "Membership_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ProfileVersion" ADD CONSTRAINT "ProfileVersion_profileId_fkey" FOREIGN KEY ("profileId") REFERENCES "Profile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PointAssignment" ADD CONSTRAINT "PointAssignment_pointId_fkey" FOREIGN KEY ("pointId") REFERENCES "MeteringPoint"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PointAssignment" ADD CONSTRAINT "PointAssignment_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PointAssignment" ADD CONSTRAINT "PointAssignment_profileId_fkey" FOREIGN KEY ("profileId") REFERENCES "Profile"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ExchangeRate" ADD CONSTRAINT "ExchangeRate_uploadId_fkey" FOREIGN KEY ("uploadId") REFERENCES "Upload"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Run" ADD CONSTRAINT "Run_jobId_fkey" FOREIGN KEY ("jobId") REFERENCES "Job"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RunDay" ADD CONSTRAINT "RunDay_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RunMember" ADD CONSTRAINT "RunMember_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Statement" ADD CONSTRAINT "Statement_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Statement" ADD CONSTRAINT "Statement_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "FileChunk" ADD CONSTRAINT "FileChunk_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "StoredFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Upload" ADD CONSTRAINT "Upload_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "StoredFile"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Upload" ADD CONSTRAINT "Upload_jobId_fkey" FOREIGN KEY ("jobId") REFERENCES "Job"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SeriesDay" ADD CONSTRAINT "SeriesDay_seriesId_fkey" FOREIGN KEY ("seriesId") REFERENCES "Series"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
