-- CreateEnum
CREATE TYPE "Mandate" AS ENUM ('nominate', 'bid');

-- CreateEnum
CREATE TYPE "Flow" AS ENUM ('import', 'export');

-- CreateEnum
CREATE TYPE "PartyRequestKind" AS ENUM ('bank', 'exit');

-- CreateEnum
CREATE TYPE "PartyRequestStatus" AS ENUM ('waiting', 'approved', 'refused', 'withdrawn');

-- CreateEnum
CREATE TYPE "MailStatus" AS ENUM ('waiting', 'sent', 'failed');

-- AlterEnum
ALTER TYPE "PartyKind" ADD VALUE 'exchange';

-- AlterTable
ALTER TABLE "Party" ADD COLUMN     "bankName" TEXT,
ADD COLUMN     "bic" TEXT,
ADD COLUMN     "contactEmail" TEXT,
ADD COLUMN     "contactName" TEXT,
ADD COLUMN     "contactPhone" TEXT,
ADD COLUMN     "country" TEXT,
ADD COLUMN     "iban" TEXT,
ADD COLUMN     "licenceExpiresOn" DATE,
ADD COLUMN     "licenceNumber" TEXT,
ADD COLUMN     "registrationNumber" TEXT,
ADD COLUMN     "representativeName" TEXT,
ADD COLUMN     "representativeTitle" TEXT;

-- AlterTable
ALTER TABLE "User" ADD COLUMN     "locale" TEXT NOT NULL DEFAULT 'sq',
ADD COLUMN     "mutedTopics" TEXT[],
ADD COLUMN     "operatorId" UUID;

-- CreateTable
CREATE TABLE "Delegation" (
    "id" UUID NOT NULL,
    "grantorId" UUID NOT NULL,
    "granteeId" UUID NOT NULL,
    "mandate" "Mandate" NOT NULL,
    "validFrom" DATE NOT NULL,
    "validTo" DATE NOT NULL,
    "revokedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Delegation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Application" (
    "id" UUID NOT NULL,
    "partyId" UUID,

    CONSTRAINT "Application_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Attachment" (
    "id" UUID NOT NULL,
    "fileId" UUID NOT NULL,

    CONSTRAINT "Attachment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Bidder" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,

    CONSTRAINT "Bidder_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Auction" (
    "id" UUID NOT NULL,
    "borderId" UUID NOT NULL,

    CONSTRAINT "Auction_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Operator" (
    "id" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "eic" TEXT NOT NULL,
    "areaEic" TEXT NOT NULL,
    "home" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Operator_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Border" (
    "id" UUID NOT NULL,
    "neighbourId" UUID NOT NULL,
    "validFrom" DATE NOT NULL,
    "validTo" DATE,

    CONSTRAINT "Border_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CapacityRight" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,

    CONSTRAINT "CapacityRight_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RightTransfer" (
    "id" UUID NOT NULL,
    "senderId" UUID NOT NULL,
    "receiverId" UUID NOT NULL,

    CONSTRAINT "RightTransfer_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Suspension" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "reason" TEXT NOT NULL,
    "startsAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,
    "liftedAt" TIMESTAMPTZ(3),
    "liftedByName" TEXT,
    "liftReason" TEXT,

    CONSTRAINT "Suspension_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PartyRequest" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "kind" "PartyRequestKind" NOT NULL,
    "content" JSONB NOT NULL,
    "reason" TEXT NOT NULL,
    "status" "PartyRequestStatus" NOT NULL DEFAULT 'waiting',
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,
    "decidedAt" TIMESTAMPTZ(3),
    "decidedByName" TEXT,
    "decision" TEXT,

    CONSTRAINT "PartyRequest_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "MarketDocument" (
    "id" UUID NOT NULL,
    "partyId" UUID,
    "operatorId" UUID,

    CONSTRAINT "MarketDocument_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ScheduleDraft" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,

    CONSTRAINT "ScheduleDraft_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ScheduleTemplate" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,

    CONSTRAINT "ScheduleTemplate_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Notice" (
    "id" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "topic" TEXT NOT NULL,
    "wording" JSONB NOT NULL,
    "href" TEXT,
    "key" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "readAt" TIMESTAMPTZ(3),
    "sequence" SERIAL NOT NULL,

    CONSTRAINT "Notice_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Mail" (
    "id" UUID NOT NULL,
    "to" TEXT NOT NULL,
    "locale" TEXT NOT NULL,
    "wording" JSONB NOT NULL,
    "href" TEXT,
    "secret" BOOLEAN NOT NULL DEFAULT false,
    "status" "MailStatus" NOT NULL DEFAULT 'waiting',
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "nextAttemptAt" TIMESTAMPTZ(3) NOT NULL,
    "lastError" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "sentAt" TIMESTAMPTZ(3),
    "sequence" SERIAL NOT NULL,

    CONSTRAINT "Mail_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Schedule" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,

    CONSTRAINT "Schedule_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Delegation_granteeId_idx" ON "Delegation"("granteeId");

-- CreateIndex
CREATE UNIQUE INDEX "Bidder_partyId_key" ON "Bidder"("partyId");

-- CreateIndex
CREATE UNIQUE INDEX "Operator_code_key" ON "Operator"("code");

-- CreateIndex
CREATE UNIQUE INDEX "Operator_eic_key" ON "Operator"("eic");

-- CreateIndex
CREATE UNIQUE INDEX "Operator_areaEic_key" ON "Operator"("areaEic");

-- CreateIndex
CREATE INDEX "Suspension_partyId_idx" ON "Suspension"("partyId");

-- CreateIndex
CREATE INDEX "PartyRequest_partyId_idx" ON "PartyRequest"("partyId");

-- CreateIndex
CREATE INDEX "Notice_userId_sequence_idx" ON "Notice"("userId", "sequence");

-- CreateIndex
CREATE UNIQUE INDEX "Notice_userId_key_key" ON "Notice"("userId", "key");

-- CreateIndex
CREATE INDEX "Mail_status_nextAttemptAt_idx" ON "Mail"("status", "nextAttemptAt");

-- CreateIndex
CREATE INDEX "Mail_sequence_idx" ON "Mail"("sequence");

-- AddForeignKey
ALTER TABLE "User" ADD CONSTRAINT "User_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Delegation" ADD CONSTRAINT "Delegation_grantorId_fkey" FOREIGN KEY ("grantorId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Delegation" ADD CONSTRAINT "Delegation_granteeId_fkey" FOREIGN KEY ("granteeId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Application" ADD CONSTRAINT "Application_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Attachment" ADD CONSTRAINT "Attachment_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "StoredFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Bidder" ADD CONSTRAINT "Bidder_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Auction" ADD CONSTRAINT "Auction_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Border" ADD CONSTRAINT "Border_neighbourId_fkey" FOREIGN KEY ("neighbourId") REFERENCES "Operator"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CapacityRight" ADD CONSTRAINT "CapacityRight_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RightTransfer" ADD CONSTRAINT "RightTransfer_senderId_fkey" FOREIGN KEY ("senderId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RightTransfer" ADD CONSTRAINT "RightTransfer_receiverId_fkey" FOREIGN KEY ("receiverId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Suspension" ADD CONSTRAINT "Suspension_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PartyRequest" ADD CONSTRAINT "PartyRequest_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MarketDocument" ADD CONSTRAINT "MarketDocument_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MarketDocument" ADD CONSTRAINT "MarketDocument_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ScheduleDraft" ADD CONSTRAINT "ScheduleDraft_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ScheduleTemplate" ADD CONSTRAINT "ScheduleTemplate_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Notice" ADD CONSTRAINT "Notice_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Schedule" ADD CONSTRAINT "Schedule_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
