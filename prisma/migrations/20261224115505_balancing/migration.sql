-- CreateEnum
CREATE TYPE "RecordSide" AS ENUM ('home', 'neighbour');

-- CreateTable
CREATE TABLE "SetPointDelivery" (
    "contractId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "side" "RecordSide" NOT NULL,
    "version" INTEGER NOT NULL,
    "fileName" TEXT,
    "sha256" TEXT,
    "reason" TEXT,
    "added" INTEGER NOT NULL,
    "changed" INTEGER NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "SetPointDelivery_pkey" PRIMARY KEY ("contractId","month","side","version")
);

-- CreateTable
CREATE TABLE "SetPointDay" (
    "contractId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "side" "RecordSide" NOT NULL,
    "version" INTEGER NOT NULL,
    "day" DATE NOT NULL,
    "watts" BYTEA NOT NULL,
    "quarters" BYTEA NOT NULL,

    CONSTRAINT "SetPointDay_pkey" PRIMARY KEY ("contractId","month","side","day","version")
);

-- CreateTable
CREATE TABLE "SetPointSignature" (
    "id" SERIAL NOT NULL,
    "contractId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "side" "RecordSide" NOT NULL,
    "basis" "RecordSide" NOT NULL,
    "homeVersion" INTEGER NOT NULL,
    "neighbourVersion" INTEGER NOT NULL,
    "note" TEXT,
    "signedAt" TIMESTAMPTZ(3) NOT NULL,
    "signedByName" TEXT,

    CONSTRAINT "SetPointSignature_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ReserveProposal" (
    "month" TEXT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "reason" TEXT,
    "preparedAt" TIMESTAMPTZ(3) NOT NULL,
    "preparedById" UUID,
    "preparedByName" TEXT,

    CONSTRAINT "ReserveProposal_pkey" PRIMARY KEY ("month")
);

-- CreateTable
CREATE TABLE "ReserveRun" (
    "id" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "inputs" JSON NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "reason" TEXT,
    "preparedByName" TEXT,
    "publishedAt" TIMESTAMPTZ(3) NOT NULL,
    "publishedByName" TEXT,

    CONSTRAINT "ReserveRun_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ReserveRunStatement" (
    "runId" UUID NOT NULL,
    "key" TEXT NOT NULL,
    "statement" JSON NOT NULL,

    CONSTRAINT "ReserveRunStatement_pkey" PRIMARY KEY ("runId","key")
);

-- CreateIndex
CREATE INDEX "SetPointSignature_contractId_month_idx" ON "SetPointSignature"("contractId", "month");

-- CreateIndex
CREATE UNIQUE INDEX "ReserveRun_month_revision_key" ON "ReserveRun"("month", "revision");

-- AddForeignKey
ALTER TABLE "SetPointDelivery" ADD CONSTRAINT "SetPointDelivery_contractId_fkey" FOREIGN KEY ("contractId") REFERENCES "ReserveContract"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SetPointDay" ADD CONSTRAINT "SetPointDay_contractId_month_side_version_fkey" FOREIGN KEY ("contractId", "month", "side", "version") REFERENCES "SetPointDelivery"("contractId", "month", "side", "version") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SetPointSignature" ADD CONSTRAINT "SetPointSignature_contractId_fkey" FOREIGN KEY ("contractId") REFERENCES "ReserveContract"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReserveRunStatement" ADD CONSTRAINT "ReserveRunStatement_runId_fkey" FOREIGN KEY ("runId") REFERENCES "ReserveRun"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
