-- CreateEnum
CREATE TYPE "PaymentDoubt" AS ENUM ('noReference', 'severalParties', 'otherWay', 'possibleRepeat');

-- CreateEnum
CREATE TYPE "InterestOutcome" AS ENUM ('proposed', 'charged', 'waived');

-- CreateEnum
CREATE TYPE "GuaranteeKind" AS ENUM ('bank_guarantee', 'deposit');

-- CreateEnum
CREATE TYPE "GuaranteeOutcome" AS ENUM ('accepted', 'rejected', 'released');

-- CreateEnum
CREATE TYPE "TopUpStatus" AS ENUM ('open', 'met', 'withdrawn');

-- CreateTable
CREATE TABLE "RepoRate" (
    "id" SERIAL NOT NULL,
    "validFrom" DATE NOT NULL,
    "percent" DECIMAL(5,2) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "RepoRate_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BankStatement" (
    "id" UUID NOT NULL,
    "fileId" UUID NOT NULL,
    "lineCount" INTEGER NOT NULL,
    "paymentCount" INTEGER NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "BankStatement_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BankLine" (
    "id" SERIAL NOT NULL,
    "statementId" UUID NOT NULL,
    "row" INTEGER NOT NULL,
    "paymentId" UUID NOT NULL,
    "reference" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "iban" TEXT NOT NULL,
    "bankId" TEXT NOT NULL,
    "account" TEXT NOT NULL,

    CONSTRAINT "BankLine_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Payment" (
    "id" UUID NOT NULL,
    "sequence" SERIAL NOT NULL,
    "paidOn" DATE NOT NULL,
    "incoming" BOOLEAN NOT NULL,
    "currency" TEXT NOT NULL,
    "amount" DECIMAL(24,2) NOT NULL,
    "reference" TEXT NOT NULL,
    "doubt" "PaymentDoubt",
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "Payment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PaymentReversal" (
    "paymentId" UUID NOT NULL,
    "reason" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "PaymentReversal_pkey" PRIMARY KEY ("paymentId")
);

-- CreateTable
CREATE TABLE "PaymentMatch" (
    "id" SERIAL NOT NULL,
    "paymentId" UUID NOT NULL,
    "partyId" UUID,
    "operatorId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "PaymentMatch_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PaymentRelease" (
    "matchId" INTEGER NOT NULL,
    "reason" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "PaymentRelease_pkey" PRIMARY KEY ("matchId")
);

-- CreateTable
CREATE TABLE "PaymentShare" (
    "id" SERIAL NOT NULL,
    "matchId" INTEGER NOT NULL,
    "invoiceId" UUID,
    "returnedId" INTEGER,
    "amount" DECIMAL(24,2) NOT NULL,
    "day" DATE NOT NULL,

    CONSTRAINT "PaymentShare_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "InterestEntry" (
    "id" SERIAL NOT NULL,
    "lateId" UUID NOT NULL,
    "outcome" "InterestOutcome" NOT NULL,
    "through" DATE NOT NULL,
    "amount" DECIMAL(24,2) NOT NULL,
    "invoiceId" UUID,
    "reason" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdById" UUID,
    "createdByName" TEXT,

    CONSTRAINT "InterestEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Guarantee" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "kind" "GuaranteeKind" NOT NULL,
    "issuer" TEXT NOT NULL,
    "reference" TEXT NOT NULL,
    "amountAll" DECIMAL(24,2) NOT NULL,
    "validFrom" DATE NOT NULL,
    "validTo" DATE,
    "fileId" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "Guarantee_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "GuaranteeDecision" (
    "id" SERIAL NOT NULL,
    "guaranteeId" UUID NOT NULL,
    "outcome" "GuaranteeOutcome" NOT NULL,
    "day" DATE NOT NULL,
    "reason" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "GuaranteeDecision_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "GuaranteeLevel" (
    "id" SERIAL NOT NULL,
    "partyId" UUID NOT NULL,
    "requiredAll" DECIMAL(24,2) NOT NULL,
    "derivation" JSON NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "GuaranteeLevel_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TopUpRequest" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "targetAll" DECIMAL(24,2) NOT NULL,
    "dueOn" DATE NOT NULL,
    "reason" TEXT,
    "status" "TopUpStatus" NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,
    "closedAt" TIMESTAMPTZ(3),

    CONSTRAINT "TopUpRequest_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CoverRecord" (
    "id" SERIAL NOT NULL,
    "partyId" UUID NOT NULL,
    "day" DATE NOT NULL,
    "exposureAll" DECIMAL(24,2) NOT NULL,
    "coverAll" DECIMAL(24,2) NOT NULL,
    "state" TEXT NOT NULL,

    CONSTRAINT "CoverRecord_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "BankLine_paymentId_idx" ON "BankLine"("paymentId");

-- CreateIndex
CREATE UNIQUE INDEX "Payment_sequence_key" ON "Payment"("sequence");

-- CreateIndex
CREATE INDEX "Payment_paidOn_idx" ON "Payment"("paidOn");

-- CreateIndex
CREATE INDEX "PaymentMatch_paymentId_idx" ON "PaymentMatch"("paymentId");

-- CreateIndex
CREATE INDEX "PaymentMatch_partyId_idx" ON "PaymentMatch"("partyId");

-- CreateIndex
CREATE INDEX "PaymentShare_matchId_idx" ON "PaymentShare"("matchId");

-- CreateIndex
CREATE INDEX "PaymentShare_returnedId_idx" ON "PaymentShare"("returnedId");

-- CreateIndex
CREATE UNIQUE INDEX "InterestEntry_invoiceId_key" ON "InterestEntry"("invoiceId");

-- CreateIndex
CREATE INDEX "InterestEntry_lateId_idx" ON "InterestEntry"("lateId");

-- CreateIndex
CREATE INDEX "Guarantee_partyId_idx" ON "Guarantee"("partyId");

-- CreateIndex
CREATE UNIQUE INDEX "GuaranteeDecision_guaranteeId_outcome_key" ON "GuaranteeDecision"("guaranteeId", "outcome");

-- CreateIndex
CREATE INDEX "GuaranteeLevel_partyId_idx" ON "GuaranteeLevel"("partyId");

-- CreateIndex
CREATE INDEX "TopUpRequest_partyId_idx" ON "TopUpRequest"("partyId");

-- CreateIndex
CREATE INDEX "CoverRecord_partyId_day_idx" ON "CoverRecord"("partyId", "day");

-- CreateIndex
CREATE INDEX "CoverRecord_day_idx" ON "CoverRecord"("day");

-- AddForeignKey
ALTER TABLE "BankStatement" ADD CONSTRAINT "BankStatement_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "StoredFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BankLine" ADD CONSTRAINT "BankLine_statementId_fkey" FOREIGN KEY ("statementId") REFERENCES "BankStatement"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BankLine" ADD CONSTRAINT "BankLine_paymentId_fkey" FOREIGN KEY ("paymentId") REFERENCES "Payment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PaymentReversal" ADD CONSTRAINT "PaymentReversal_paymentId_fkey" FOREIGN KEY ("paymentId") REFERENCES "Payment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PaymentMatch" ADD CONSTRAINT "PaymentMatch_paymentId_fkey" FOREIGN KEY ("paymentId") REFERENCES "Payment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PaymentMatch" ADD CONSTRAINT "PaymentMatch_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PaymentMatch" ADD CONSTRAINT "PaymentMatch_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PaymentRelease" ADD CONSTRAINT "PaymentRelease_matchId_fkey" FOREIGN KEY ("matchId") REFERENCES "PaymentMatch"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PaymentShare" ADD CONSTRAINT "PaymentShare_matchId_fkey" FOREIGN KEY ("matchId") REFERENCES "PaymentMatch"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PaymentShare" ADD CONSTRAINT "PaymentShare_invoiceId_fkey" FOREIGN KEY ("invoiceId") REFERENCES "Invoice"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PaymentShare" ADD CONSTRAINT "PaymentShare_returnedId_fkey" FOREIGN KEY ("returnedId") REFERENCES "PaymentMatch"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "InterestEntry" ADD CONSTRAINT "InterestEntry_lateId_fkey" FOREIGN KEY ("lateId") REFERENCES "Invoice"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "InterestEntry" ADD CONSTRAINT "InterestEntry_invoiceId_fkey" FOREIGN KEY ("invoiceId") REFERENCES "Invoice"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Guarantee" ADD CONSTRAINT "Guarantee_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Guarantee" ADD CONSTRAINT "Guarantee_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "StoredFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "GuaranteeDecision" ADD CONSTRAINT "GuaranteeDecision_guaranteeId_fkey" FOREIGN KEY ("guaranteeId") REFERENCES "Guarantee"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "GuaranteeLevel" ADD CONSTRAINT "GuaranteeLevel_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TopUpRequest" ADD CONSTRAINT "TopUpRequest_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CoverRecord" ADD CONSTRAINT "CoverRecord_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
