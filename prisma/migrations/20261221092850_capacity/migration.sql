-- CreateEnum
CREATE TYPE "Horizon" AS ENUM ('yearly', 'monthly', 'weekly', 'daily', 'intraday');

-- CreateEnum
CREATE TYPE "NtcBasis" AS ENUM ('yearly', 'monthly');

-- CreateEnum
CREATE TYPE "RightMove" AS ENUM ('granted', 'transferred', 'returned', 'released', 'curtailed');

-- CreateEnum
CREATE TYPE "CreditKind" AS ENUM ('curtailment', 'resale', 'release');

-- CreateEnum
CREATE TYPE "TransferStatus" AS ENUM ('offered', 'accepted', 'declined', 'withdrawn', 'expired');

-- CreateEnum
CREATE TYPE "ReturnStatus" AS ENUM ('waiting', 'resold', 'restored');

-- CreateEnum
CREATE TYPE "BoardSide" AS ENUM ('sell', 'buy');

-- AlterTable
ALTER TABLE "CapacityRight" DROP CONSTRAINT "CapacityRight_pkey",
ADD COLUMN     "borderId" UUID NOT NULL,
ADD COLUMN     "causeId" UUID,
ADD COLUMN     "createdAt" TIMESTAMPTZ(3) NOT NULL,
ADD COLUMN     "end" TIMESTAMPTZ(3) NOT NULL,
ADD COLUMN     "flow" "Flow" NOT NULL,
ADD COLUMN     "horizon" "Horizon" NOT NULL,
ADD COLUMN     "imported" BOOLEAN NOT NULL,
ADD COLUMN     "move" "RightMove" NOT NULL,
ADD COLUMN     "mw" INTEGER NOT NULL,
ADD COLUMN     "priceEur" DECIMAL(12,2) NOT NULL,
ADD COLUMN     "reference" TEXT NOT NULL,
ADD COLUMN     "start" TIMESTAMPTZ(3) NOT NULL,
DROP COLUMN "id",
ADD COLUMN     "id" SERIAL NOT NULL,
ADD CONSTRAINT "CapacityRight_pkey" PRIMARY KEY ("id");

-- AlterTable
ALTER TABLE "RightTransfer" ADD COLUMN     "borderId" UUID NOT NULL,
ADD COLUMN     "createdAt" TIMESTAMPTZ(3) NOT NULL,
ADD COLUMN     "createdByName" TEXT,
ADD COLUMN     "deadline" TIMESTAMPTZ(3) NOT NULL,
ADD COLUMN     "decidedAt" TIMESTAMPTZ(3),
ADD COLUMN     "decidedByName" TEXT,
ADD COLUMN     "end" TIMESTAMPTZ(3) NOT NULL,
ADD COLUMN     "flow" "Flow" NOT NULL,
ADD COLUMN     "mw" INTEGER NOT NULL,
ADD COLUMN     "note" TEXT,
ADD COLUMN     "reference" TEXT NOT NULL,
ADD COLUMN     "start" TIMESTAMPTZ(3) NOT NULL,
ADD COLUMN     "status" "TransferStatus" NOT NULL DEFAULT 'offered';

-- CreateTable
CREATE TABLE "BorderTerms" (
    "id" SERIAL NOT NULL,
    "borderId" UUID NOT NULL,
    "validFrom" DATE NOT NULL,
    "horizons" "Horizon"[],
    "tieLines" INTEGER NOT NULL,
    "agreedTrmMw" INTEGER,
    "yearlyPercent" DECIMAL(5,2) NOT NULL,
    "office" TEXT,
    "paysUnused" BOOLEAN NOT NULL,
    "coupled" BOOLEAN NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "BorderTerms_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "NtcEntry" (
    "id" SERIAL NOT NULL,
    "borderId" UUID NOT NULL,
    "flow" "Flow" NOT NULL,
    "basis" "NtcBasis" NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "end" TIMESTAMPTZ(3) NOT NULL,
    "ttcMw" INTEGER,
    "trmMw" INTEGER,
    "ntcMw" INTEGER NOT NULL,
    "note" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "NtcEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "NtcAnswer" (
    "id" SERIAL NOT NULL,
    "entryId" INTEGER NOT NULL,
    "ntcMw" INTEGER NOT NULL,
    "note" TEXT,
    "byStaff" BOOLEAN NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "NtcAnswer_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Maintenance" (
    "id" UUID NOT NULL,
    "borderId" UUID NOT NULL,
    "flow" "Flow" NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "end" TIMESTAMPTZ(3) NOT NULL,
    "reductionMw" INTEGER NOT NULL,
    "reason" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,
    "cancelledAt" TIMESTAMPTZ(3),

    CONSTRAINT "Maintenance_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CapacityOffer" (
    "key" TEXT NOT NULL,
    "reference" TEXT NOT NULL,
    "borderId" UUID NOT NULL,
    "flow" "Flow" NOT NULL,
    "horizon" "Horizon" NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "end" TIMESTAMPTZ(3) NOT NULL,
    "mw" INTEGER[],
    "pricesEur" DECIMAL(12,2)[],
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "allocatedAt" TIMESTAMPTZ(3),

    CONSTRAINT "CapacityOffer_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "RightCredit" (
    "id" SERIAL NOT NULL,
    "partyId" UUID NOT NULL,
    "borderId" UUID NOT NULL,
    "flow" "Flow" NOT NULL,
    "horizon" "Horizon" NOT NULL,
    "reference" TEXT NOT NULL,
    "priceEur" DECIMAL(12,2) NOT NULL,
    "imported" BOOLEAN NOT NULL,
    "kind" "CreditKind" NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "end" TIMESTAMPTZ(3) NOT NULL,
    "mw" INTEGER NOT NULL,
    "causeId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "RightCredit_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RightReturn" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "borderId" UUID NOT NULL,
    "flow" "Flow" NOT NULL,
    "reference" TEXT NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "end" TIMESTAMPTZ(3) NOT NULL,
    "mw" INTEGER NOT NULL,
    "status" "ReturnStatus" NOT NULL DEFAULT 'waiting',
    "priceEur" DECIMAL(12,2),
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "RightReturn_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Curtailment" (
    "id" UUID NOT NULL,
    "borderId" UUID NOT NULL,
    "flow" "Flow" NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "end" TIMESTAMPTZ(3) NOT NULL,
    "limitMw" INTEGER NOT NULL,
    "reason" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "Curtailment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RightRelease" (
    "day" DATE NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "RightRelease_pkey" PRIMARY KEY ("day")
);

-- CreateTable
CREATE TABLE "BoardNotice" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "borderId" UUID NOT NULL,
    "flow" "Flow" NOT NULL,
    "side" "BoardSide" NOT NULL,
    "firstDay" DATE NOT NULL,
    "lastDay" DATE NOT NULL,
    "mw" INTEGER NOT NULL,
    "priceEur" DECIMAL(12,2),
    "contact" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "removedAt" TIMESTAMPTZ(3),

    CONSTRAINT "BoardNotice_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "BorderTerms_borderId_idx" ON "BorderTerms"("borderId");

-- CreateIndex
CREATE INDEX "NtcEntry_borderId_flow_end_idx" ON "NtcEntry"("borderId", "flow", "end");

-- CreateIndex
CREATE INDEX "NtcAnswer_entryId_idx" ON "NtcAnswer"("entryId");

-- CreateIndex
CREATE INDEX "Maintenance_borderId_flow_end_idx" ON "Maintenance"("borderId", "flow", "end");

-- CreateIndex
CREATE INDEX "CapacityOffer_borderId_flow_end_idx" ON "CapacityOffer"("borderId", "flow", "end");

-- CreateIndex
CREATE INDEX "RightCredit_end_idx" ON "RightCredit"("end");

-- CreateIndex
CREATE INDEX "RightReturn_status_start_idx" ON "RightReturn"("status", "start");

-- CreateIndex
CREATE INDEX "Curtailment_borderId_flow_end_idx" ON "Curtailment"("borderId", "flow", "end");

-- CreateIndex
CREATE UNIQUE INDEX "Border_neighbourId_key" ON "Border"("neighbourId");

-- CreateIndex
CREATE INDEX "CapacityRight_borderId_flow_end_idx" ON "CapacityRight"("borderId", "flow", "end");

-- CreateIndex
CREATE INDEX "CapacityRight_partyId_end_idx" ON "CapacityRight"("partyId", "end");

-- CreateIndex
CREATE INDEX "RightTransfer_senderId_idx" ON "RightTransfer"("senderId");

-- CreateIndex
CREATE INDEX "RightTransfer_receiverId_idx" ON "RightTransfer"("receiverId");

-- CreateIndex
CREATE INDEX "RightTransfer_status_deadline_idx" ON "RightTransfer"("status", "deadline");

-- AddForeignKey
ALTER TABLE "BorderTerms" ADD CONSTRAINT "BorderTerms_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "NtcEntry" ADD CONSTRAINT "NtcEntry_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "NtcAnswer" ADD CONSTRAINT "NtcAnswer_entryId_fkey" FOREIGN KEY ("entryId") REFERENCES "NtcEntry"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Maintenance" ADD CONSTRAINT "Maintenance_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CapacityOffer" ADD CONSTRAINT "CapacityOffer_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CapacityRight" ADD CONSTRAINT "CapacityRight_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RightCredit" ADD CONSTRAINT "RightCredit_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RightTransfer" ADD CONSTRAINT "RightTransfer_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RightReturn" ADD CONSTRAINT "RightReturn_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Curtailment" ADD CONSTRAINT "Curtailment_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BoardNotice" ADD CONSTRAINT "BoardNotice_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
