-- CreateEnum
CREATE TYPE "DocumentDirection" AS ENUM ('received', 'sent');

-- CreateEnum
CREATE TYPE "DocumentKind" AS ENUM ('schedule', 'acknowledgement', 'anomaly', 'confirmation', 'bid', 'allocation', 'rights');

-- AlterTable
ALTER TABLE "MarketDocument" ADD COLUMN     "accepted" BOOLEAN,
ADD COLUMN     "answersId" UUID,
ADD COLUMN     "at" TIMESTAMPTZ(3) NOT NULL,
ADD COLUMN     "byApi" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "byName" TEXT,
ADD COLUMN     "bytes" BYTEA NOT NULL,
ADD COLUMN     "day" DATE,
ADD COLUMN     "delegateId" UUID,
ADD COLUMN     "digest" TEXT,
ADD COLUMN     "direction" "DocumentDirection" NOT NULL,
ADD COLUMN     "kind" "DocumentKind" NOT NULL,
ADD COLUMN     "name" TEXT NOT NULL,
ADD COLUMN     "reasons" JSONB,
ADD COLUMN     "receipt" JSONB,
ADD COLUMN     "reference" TEXT,
ADD COLUMN     "revision" INTEGER,
ADD COLUMN     "sequence" SERIAL NOT NULL,
ADD COLUMN     "sha256" TEXT NOT NULL,
ADD COLUMN     "size" INTEGER NOT NULL;

-- CreateTable
CREATE TABLE "DocumentSeal" (
    "documentId" UUID NOT NULL,
    "key" TEXT NOT NULL,

    CONSTRAINT "DocumentSeal_pkey" PRIMARY KEY ("documentId","key")
);

-- CreateIndex
CREATE INDEX "DocumentSeal_key_idx" ON "DocumentSeal"("key");

-- CreateIndex
CREATE UNIQUE INDEX "MarketDocument_sequence_key" ON "MarketDocument"("sequence");

-- CreateIndex
CREATE UNIQUE INDEX "MarketDocument_answersId_key" ON "MarketDocument"("answersId");

-- CreateIndex
CREATE INDEX "MarketDocument_at_idx" ON "MarketDocument"("at");

-- CreateIndex
CREATE INDEX "MarketDocument_partyId_day_idx" ON "MarketDocument"("partyId", "day");

-- CreateIndex
CREATE INDEX "MarketDocument_partyId_reference_idx" ON "MarketDocument"("partyId", "reference");

-- CreateIndex
CREATE INDEX "MarketDocument_operatorId_day_idx" ON "MarketDocument"("operatorId", "day");

-- CreateIndex
CREATE INDEX "MarketDocument_delegateId_idx" ON "MarketDocument"("delegateId");

-- AddForeignKey
ALTER TABLE "MarketDocument" ADD CONSTRAINT "MarketDocument_answersId_fkey" FOREIGN KEY ("answersId") REFERENCES "MarketDocument"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DocumentSeal" ADD CONSTRAINT "DocumentSeal_documentId_fkey" FOREIGN KEY ("documentId") REFERENCES "MarketDocument"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
