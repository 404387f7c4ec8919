-- CreateEnum
CREATE TYPE "DisputeStatus" AS ENUM ('open', 'upheld', 'partlyUpheld', 'rejected', 'withdrawn');

-- AlterTable
ALTER TABLE "Run" ADD COLUMN     "createdById" UUID;

-- CreateTable
CREATE TABLE "Dispute" (
    "id" UUID NOT NULL,
    "number" SERIAL NOT NULL,
    "statementId" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "status" "DisputeStatus" NOT NULL DEFAULT 'open',
    "reason" TEXT NOT NULL,
    "claims" JSON NOT NULL,
    "effectEur" DECIMAL(24,2) NOT NULL,
    "openedAt" TIMESTAMPTZ(3) NOT NULL,
    "openedByName" TEXT NOT NULL,
    "answeredAt" TIMESTAMPTZ(3),
    "closedAt" TIMESTAMPTZ(3),
    "closedByName" TEXT,
    "decision" TEXT,
    "correctedIn" INTEGER,

    CONSTRAINT "Dispute_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DisputeMessage" (
    "id" SERIAL NOT NULL,
    "disputeId" UUID NOT NULL,
    "fromStaff" BOOLEAN NOT NULL,
    "byName" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "text" TEXT NOT NULL,

    CONSTRAINT "DisputeMessage_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DisputeFile" (
    "id" UUID NOT NULL,
    "disputeId" UUID NOT NULL,
    "messageId" INTEGER,
    "fileId" UUID NOT NULL,

    CONSTRAINT "DisputeFile_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "Dispute_number_key" ON "Dispute"("number");

-- CreateIndex
CREATE INDEX "Dispute_partyId_idx" ON "Dispute"("partyId");

-- CreateIndex
CREATE INDEX "Dispute_month_status_idx" ON "Dispute"("month", "status");

-- CreateIndex
CREATE INDEX "Dispute_statementId_idx" ON "Dispute"("statementId");

-- CreateIndex
CREATE INDEX "DisputeMessage_disputeId_idx" ON "DisputeMessage"("disputeId");

-- CreateIndex
CREATE INDEX "DisputeFile_disputeId_idx" ON "DisputeFile"("disputeId");

-- AddForeignKey
ALTER TABLE "Dispute" ADD CONSTRAINT "Dispute_statementId_fkey" FOREIGN KEY ("statementId") REFERENCES "Statement"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DisputeMessage" ADD CONSTRAINT "DisputeMessage_disputeId_fkey" FOREIGN KEY ("disputeId") REFERENCES "Dispute"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DisputeFile" ADD CONSTRAINT "DisputeFile_disputeId_fkey" FOREIGN KEY ("disputeId") REFERENCES "Dispute"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DisputeFile" ADD CONSTRAINT "DisputeFile_messageId_fkey" FOREIGN KEY ("messageId") REFERENCES "DisputeMessage"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DisputeFile" ADD CONSTRAINT "DisputeFile_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "StoredFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
