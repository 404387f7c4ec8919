-- AlterTable
ALTER TABLE "MeteringPoint" ADD COLUMN     "readerId" UUID;

-- AlterTable
ALTER TABLE "Upload" ADD COLUMN     "partyId" UUID;

-- CreateTable
CREATE TABLE "Exemption" (
    "id" UUID NOT NULL,
    "producerId" UUID NOT NULL,
    "takerId" UUID NOT NULL,
    "basis" TEXT NOT NULL,
    "validFrom" DATE NOT NULL,
    "validTo" DATE,

    CONSTRAINT "Exemption_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "MeteringPoint_readerId_idx" ON "MeteringPoint"("readerId");

-- AddForeignKey
ALTER TABLE "MeteringPoint" ADD CONSTRAINT "MeteringPoint_readerId_fkey" FOREIGN KEY ("readerId") REFERENCES "Party"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Exemption" ADD CONSTRAINT "Exemption_producerId_fkey" FOREIGN KEY ("producerId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Exemption" ADD CONSTRAINT "Exemption_takerId_fkey" FOREIGN KEY ("takerId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Upload" ADD CONSTRAINT "Upload_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE SET NULL ON UPDATE CASCADE;
