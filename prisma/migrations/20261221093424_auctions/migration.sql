-- CreateEnum
CREATE TYPE "AuctionStatus" AS ENUM ('planned', 'open', 'closed', 'cleared', 'cancelled');

-- CreateEnum
CREATE TYPE "AuctionChangeKind" AS ENUM ('postponed', 'cancelled', 'lapsed');

-- CreateEnum
CREATE TYPE "BidChannel" AS ENUM ('grid', 'table', 'document', 'api', 'defaults');

-- AlterTable
ALTER TABLE "Auction" ADD COLUMN     "blocked" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "closesAt" TIMESTAMPTZ(3) NOT NULL,
ADD COLUMN     "code" TEXT NOT NULL,
ADD COLUMN     "endsAt" TIMESTAMPTZ(3) NOT NULL,
ADD COLUMN     "flow" "Flow" NOT NULL,
ADD COLUMN     "fromCode" TEXT NOT NULL,
ADD COLUMN     "horizon" "Horizon" NOT NULL,
ADD COLUMN     "maxMw" INTEGER,
ADD COLUMN     "offeredMw" INTEGER[],
ADD COLUMN     "opensAt" TIMESTAMPTZ(3) NOT NULL,
ADD COLUMN     "seriesId" UUID,
ADD COLUMN     "startsAt" TIMESTAMPTZ(3) NOT NULL,
ADD COLUMN     "status" "AuctionStatus" NOT NULL DEFAULT 'planned',
ADD COLUMN     "toCode" TEXT NOT NULL;

-- AlterTable
ALTER TABLE "Bidder" ADD COLUMN     "acceptedAt" TIMESTAMPTZ(3),
ADD COLUMN     "acceptedByName" TEXT;

-- CreateTable
CREATE TABLE "CollateralLimit" (
    "id" SERIAL NOT NULL,
    "partyId" UUID NOT NULL,
    "cents" BIGINT NOT NULL,
    "validTo" DATE,
    "reference" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "CollateralLimit_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AuctionSeries" (
    "id" UUID NOT NULL,
    "borderId" UUID NOT NULL,
    "flow" "Flow" NOT NULL,
    "horizon" "Horizon" NOT NULL,
    "opensDaysBefore" INTEGER NOT NULL,
    "opensTime" TEXT NOT NULL,
    "closesDaysBefore" INTEGER NOT NULL,
    "closesTime" TEXT NOT NULL,
    "fromHour" INTEGER NOT NULL,
    "maxMw" INTEGER,
    "validFrom" DATE NOT NULL,
    "validTo" DATE,
    "endedAt" TIMESTAMPTZ(3),

    CONSTRAINT "AuctionSeries_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AuctionChange" (
    "id" SERIAL NOT NULL,
    "auctionId" UUID NOT NULL,
    "kind" "AuctionChangeKind" NOT NULL,
    "reason" TEXT,
    "formerClosesAt" TIMESTAMPTZ(3) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "AuctionChange_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BidSet" (
    "id" UUID NOT NULL,
    "auctionId" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "version" INTEGER NOT NULL,
    "products" INTEGER[],
    "mw" INTEGER[],
    "cents" INTEGER[],
    "worstCents" BIGINT NOT NULL,
    "digest" TEXT NOT NULL,
    "channel" "BidChannel" NOT NULL,
    "fileId" UUID,
    "documentMrid" TEXT,
    "documentRevision" INTEGER,
    "bidIds" TEXT[],
    "receivedAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,
    "delegate" TEXT,

    CONSTRAINT "BidSet_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BidFile" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "BidFile_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DefaultBidSet" (
    "id" SERIAL NOT NULL,
    "partyId" UUID NOT NULL,
    "borderId" UUID NOT NULL,
    "flow" "Flow" NOT NULL,
    "hours" INTEGER[],
    "mw" INTEGER[],
    "cents" INTEGER[],
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,
    "delegate" TEXT,

    CONSTRAINT "DefaultBidSet_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AuctionResult" (
    "auctionId" UUID NOT NULL,
    "offeredMw" INTEGER[],
    "requestedMw" INTEGER[],
    "allocatedMw" INTEGER[],
    "marginalCents" INTEGER[],
    "bidders" INTEGER[],
    "winners" INTEGER[],
    "bidderCount" INTEGER NOT NULL,
    "winnerCount" INTEGER NOT NULL,
    "sharePercent" TEXT NOT NULL,
    "vatPercent" TEXT NOT NULL,
    "clearedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "AuctionResult_pkey" PRIMARY KEY ("auctionId")
);

-- CreateTable
CREATE TABLE "Allocation" (
    "auctionId" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "bidSetId" UUID NOT NULL,
    "awardedMw" INTEGER[],
    "feeCents" BIGINT NOT NULL,
    "uncovered" INTEGER[],
    "barred" BOOLEAN NOT NULL,

    CONSTRAINT "Allocation_pkey" PRIMARY KEY ("auctionId","partyId")
);

-- CreateIndex
CREATE INDEX "CollateralLimit_partyId_idx" ON "CollateralLimit"("partyId");

-- CreateIndex
CREATE INDEX "AuctionChange_auctionId_idx" ON "AuctionChange"("auctionId");

-- CreateIndex
CREATE INDEX "BidSet_partyId_idx" ON "BidSet"("partyId");

-- CreateIndex
CREATE UNIQUE INDEX "BidSet_auctionId_partyId_version_key" ON "BidSet"("auctionId", "partyId", "version");

-- CreateIndex
CREATE INDEX "DefaultBidSet_borderId_flow_idx" ON "DefaultBidSet"("borderId", "flow");

-- CreateIndex
CREATE UNIQUE INDEX "Allocation_bidSetId_key" ON "Allocation"("bidSetId");

-- CreateIndex
CREATE INDEX "Allocation_partyId_idx" ON "Allocation"("partyId");

-- CreateIndex
CREATE UNIQUE INDEX "Auction_code_key" ON "Auction"("code");

-- CreateIndex
CREATE INDEX "Auction_status_closesAt_idx" ON "Auction"("status", "closesAt");

-- CreateIndex
CREATE INDEX "Auction_startsAt_idx" ON "Auction"("startsAt");

-- CreateIndex
CREATE UNIQUE INDEX "Auction_seriesId_startsAt_key" ON "Auction"("seriesId", "startsAt");

-- AddForeignKey
ALTER TABLE "CollateralLimit" ADD CONSTRAINT "CollateralLimit_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Bidder"("partyId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Auction" ADD CONSTRAINT "Auction_seriesId_fkey" FOREIGN KEY ("seriesId") REFERENCES "AuctionSeries"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AuctionChange" ADD CONSTRAINT "AuctionChange_auctionId_fkey" FOREIGN KEY ("auctionId") REFERENCES "Auction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BidSet" ADD CONSTRAINT "BidSet_auctionId_fkey" FOREIGN KEY ("auctionId") REFERENCES "Auction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BidSet" ADD CONSTRAINT "BidSet_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Bidder"("partyId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BidSet" ADD CONSTRAINT "BidSet_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "BidFile"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DefaultBidSet" ADD CONSTRAINT "DefaultBidSet_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Bidder"("partyId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AuctionResult" ADD CONSTRAINT "AuctionResult_auctionId_fkey" FOREIGN KEY ("auctionId") REFERENCES "Auction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Allocation" ADD CONSTRAINT "Allocation_auctionId_fkey" FOREIGN KEY ("auctionId") REFERENCES "Auction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Allocation" ADD CONSTRAINT "Allocation_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Bidder"("partyId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Allocation" ADD CONSTRAINT "Allocation_bidSetId_fkey" FOREIGN KEY ("bidSetId") REFERENCES "BidSet"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
