-- CreateEnum
CREATE TYPE "ScheduleProcess" AS ENUM ('dayAhead', 'intraday');

-- CreateEnum
CREATE TYPE "ScheduleChannel" AS ENUM ('grid', 'file', 'api', 'standing', 'staff', 'curtailment');

-- CreateEnum
CREATE TYPE "ConfirmationCause" AS ENUM ('gate', 'intraday', 'curtailment');

-- AlterTable
ALTER TABLE "Schedule" ADD COLUMN     "channel" "ScheduleChannel" NOT NULL,
ADD COLUMN     "counterparties" TEXT[],
ADD COLUMN     "day" DATE NOT NULL,
ADD COLUMN     "documentId" TEXT,
ADD COLUMN     "hash" TEXT NOT NULL,
ADD COLUMN     "lines" JSONB NOT NULL,
ADD COLUMN     "minutes" SMALLINT NOT NULL,
ADD COLUMN     "process" "ScheduleProcess" NOT NULL,
ADD COLUMN     "reason" TEXT,
ADD COLUMN     "receivedAt" TIMESTAMPTZ(3) NOT NULL,
ADD COLUMN     "revision" INTEGER,
ADD COLUMN     "senderName" TEXT,
ADD COLUMN     "senderParty" TEXT,
ADD COLUMN     "version" INTEGER NOT NULL;

-- CreateTable
CREATE TABLE "BorderSchedule" (
    "id" UUID NOT NULL,
    "border" TEXT NOT NULL,
    "day" DATE NOT NULL,
    "version" INTEGER NOT NULL,
    "process" "ScheduleProcess" NOT NULL,
    "channel" "ScheduleChannel" NOT NULL,
    "minutes" SMALLINT NOT NULL,
    "lines" JSONB NOT NULL,
    "documentId" TEXT,
    "revision" INTEGER,
    "hash" TEXT NOT NULL,
    "receivedAt" TIMESTAMPTZ(3) NOT NULL,
    "senderName" TEXT,
    "reason" TEXT,

    CONSTRAINT "BorderSchedule_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Confirmation" (
    "id" UUID NOT NULL,
    "party" TEXT NOT NULL,
    "day" DATE NOT NULL,
    "number" INTEGER NOT NULL,
    "cause" "ConfirmationCause" NOT NULL,
    "lines" JSONB NOT NULL,
    "confirmedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Confirmation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "GateExtension" (
    "id" SERIAL NOT NULL,
    "day" DATE NOT NULL,
    "closesAt" TIMESTAMPTZ(3) NOT NULL,
    "reason" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "GateExtension_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "GateClosure" (
    "day" DATE NOT NULL,
    "closesAt" TIMESTAMPTZ(3) NOT NULL,
    "matchedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "GateClosure_pkey" PRIMARY KEY ("day","closesAt")
);

-- CreateTable
CREATE TABLE "DeliveredDay" (
    "day" DATE NOT NULL,
    "dataVersion" INTEGER,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "DeliveredDay_pkey" PRIMARY KEY ("day")
);

-- CreateIndex
CREATE UNIQUE INDEX "BorderSchedule_day_border_version_key" ON "BorderSchedule"("day", "border", "version");

-- CreateIndex
CREATE UNIQUE INDEX "Confirmation_day_party_number_key" ON "Confirmation"("day", "party", "number");

-- CreateIndex
CREATE UNIQUE INDEX "GateExtension_day_closesAt_key" ON "GateExtension"("day", "closesAt");

-- CreateIndex
CREATE INDEX "Schedule_partyId_day_idx" ON "Schedule"("partyId", "day");

-- CreateIndex
CREATE UNIQUE INDEX "Schedule_day_partyId_version_key" ON "Schedule"("day", "partyId", "version");
