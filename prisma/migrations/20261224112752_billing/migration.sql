-- CreateEnum
CREATE TYPE "BatchStatus" AS ENUM ('proposed', 'issued', 'withdrawn');

-- CreateEnum
CREATE TYPE "InvoiceKind" AS ENUM ('invoice', 'debit_note', 'credit_note', 'interest', 'internal');

-- CreateEnum
CREATE TYPE "InvoiceSeller" AS ENUM ('operator', 'counterparty');

-- CreateEnum
CREATE TYPE "InvoiceDirection" AS ENUM ('receivable', 'payable');

-- CreateTable
CREATE TABLE "SellerDetails" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "nipt" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "bankName" TEXT NOT NULL,
    "iban" TEXT NOT NULL,
    "ibanEur" TEXT,
    "bic" TEXT,
    "lossesPartyId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "SellerDetails_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "InvoiceBatch" (
    "id" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "status" "BatchStatus" NOT NULL,
    "digest" TEXT NOT NULL,
    "proposedAt" TIMESTAMPTZ(3) NOT NULL,
    "proposedById" UUID,
    "proposedByName" TEXT,
    "closedAt" TIMESTAMPTZ(3),
    "closedByName" TEXT,

    CONSTRAINT "InvoiceBatch_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Invoice" (
    "id" UUID NOT NULL,
    "series" TEXT NOT NULL,
    "year" INTEGER NOT NULL,
    "sequence" INTEGER NOT NULL,
    "number" TEXT NOT NULL,
    "kind" "InvoiceKind" NOT NULL,
    "seller" "InvoiceSeller" NOT NULL,
    "direction" "InvoiceDirection" NOT NULL,
    "source" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "partyId" UUID,
    "operatorId" UUID,
    "account" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "eurAll" DECIMAL(10,4),
    "vatPercent" DECIMAL(5,2) NOT NULL,
    "net" DECIMAL(24,2) NOT NULL,
    "vat" DECIMAL(24,2) NOT NULL,
    "total" DECIMAL(24,2) NOT NULL,
    "lines" JSON NOT NULL,
    "sides" JSON NOT NULL,
    "issuedOn" DATE NOT NULL,
    "dueOn" DATE NOT NULL,
    "precedingId" UUID,
    "batchId" UUID,
    "transactionId" INTEGER NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "Invoice_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PartyInvoice" (
    "id" SERIAL NOT NULL,
    "invoiceId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "issuedOn" DATE NOT NULL,
    "dueOn" DATE NOT NULL,
    "fileId" UUID NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "PartyInvoice_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "FiscalCode" (
    "id" SERIAL NOT NULL,
    "invoiceId" UUID NOT NULL,
    "nivf" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "FiscalCode_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ServiceDecision" (
    "id" SERIAL NOT NULL,
    "month" TEXT NOT NULL,
    "party" TEXT NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "amountEur" TEXT NOT NULL,
    "approved" BOOLEAN NOT NULL,
    "reason" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "ServiceDecision_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Clearing" (
    "id" SERIAL NOT NULL,
    "invoiceId" UUID NOT NULL,
    "amount" DECIMAL(24,2) NOT NULL,
    "transactionId" INTEGER NOT NULL,

    CONSTRAINT "Clearing_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "NettingRequest" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "requestedAt" TIMESTAMPTZ(3) NOT NULL,
    "requestedByName" TEXT,
    "closedAt" TIMESTAMPTZ(3),
    "closedByName" TEXT,

    CONSTRAINT "NettingRequest_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Netting" (
    "id" UUID NOT NULL,
    "year" INTEGER NOT NULL,
    "sequence" INTEGER NOT NULL,
    "number" TEXT NOT NULL,
    "requestId" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "receivable" DECIMAL(24,2) NOT NULL,
    "payable" DECIMAL(24,2) NOT NULL,
    "sides" JSON NOT NULL,
    "issuedOn" DATE NOT NULL,
    "transactionId" INTEGER NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "Netting_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "NettingLine" (
    "nettingId" UUID NOT NULL,
    "invoiceId" UUID NOT NULL,
    "number" TEXT NOT NULL,
    "issuedOn" DATE NOT NULL,
    "dueOn" DATE NOT NULL,
    "open" DECIMAL(24,2) NOT NULL,
    "offset" DECIMAL(24,2) NOT NULL,

    CONSTRAINT "NettingLine_pkey" PRIMARY KEY ("nettingId","invoiceId")
);

-- CreateTable
CREATE TABLE "LedgerTransaction" (
    "id" SERIAL NOT NULL,
    "kind" TEXT NOT NULL,
    "day" DATE NOT NULL,
    "reference" TEXT NOT NULL,
    "legs" INTEGER NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "LedgerTransaction_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "LedgerEntry" (
    "id" SERIAL NOT NULL,
    "transactionId" INTEGER NOT NULL,
    "account" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "amount" DECIMAL(24,2) NOT NULL,

    CONSTRAINT "LedgerEntry_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "InvoiceBatch_month_idx" ON "InvoiceBatch"("month");

-- CreateIndex
CREATE UNIQUE INDEX "Invoice_number_key" ON "Invoice"("number");

-- CreateIndex
CREATE UNIQUE INDEX "Invoice_transactionId_key" ON "Invoice"("transactionId");

-- CreateIndex
CREATE INDEX "Invoice_month_idx" ON "Invoice"("month");

-- CreateIndex
CREATE INDEX "Invoice_partyId_idx" ON "Invoice"("partyId");

-- CreateIndex
CREATE UNIQUE INDEX "Invoice_series_year_sequence_key" ON "Invoice"("series", "year", "sequence");

-- CreateIndex
CREATE INDEX "PartyInvoice_invoiceId_idx" ON "PartyInvoice"("invoiceId");

-- CreateIndex
CREATE INDEX "FiscalCode_invoiceId_idx" ON "FiscalCode"("invoiceId");

-- CreateIndex
CREATE INDEX "FiscalCode_nivf_idx" ON "FiscalCode"("nivf");

-- CreateIndex
CREATE INDEX "ServiceDecision_month_idx" ON "ServiceDecision"("month");

-- CreateIndex
CREATE INDEX "Clearing_invoiceId_idx" ON "Clearing"("invoiceId");

-- CreateIndex
CREATE INDEX "Clearing_transactionId_idx" ON "Clearing"("transactionId");

-- CreateIndex
CREATE UNIQUE INDEX "Netting_number_key" ON "Netting"("number");

-- CreateIndex
CREATE UNIQUE INDEX "Netting_requestId_key" ON "Netting"("requestId");

-- CreateIndex
CREATE UNIQUE INDEX "Netting_transactionId_key" ON "Netting"("transactionId");

-- CreateIndex
CREATE INDEX "Netting_partyId_idx" ON "Netting"("partyId");

-- CreateIndex
CREATE UNIQUE INDEX "Netting_year_sequence_key" ON "Netting"("year", "sequence");

-- CreateIndex
CREATE INDEX "NettingLine_invoiceId_idx" ON "NettingLine"("invoiceId");

-- CreateIndex
CREATE INDEX "LedgerTransaction_day_idx" ON "LedgerTransaction"("day");

-- CreateIndex
CREATE INDEX "LedgerEntry_transactionId_idx" ON "LedgerEntry"("transactionId");

-- CreateIndex
CREATE INDEX "LedgerEntry_account_idx" ON "LedgerEntry"("account");

-- AddForeignKey
ALTER TABLE "Invoice" ADD CONSTRAINT "Invoice_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invoice" ADD CONSTRAINT "Invoice_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invoice" ADD CONSTRAINT "Invoice_precedingId_fkey" FOREIGN KEY ("precedingId") REFERENCES "Invoice"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invoice" ADD CONSTRAINT "Invoice_batchId_fkey" FOREIGN KEY ("batchId") REFERENCES "InvoiceBatch"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invoice" ADD CONSTRAINT "Invoice_transactionId_fkey" FOREIGN KEY ("transactionId") REFERENCES "LedgerTransaction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PartyInvoice" ADD CONSTRAINT "PartyInvoice_invoiceId_fkey" FOREIGN KEY ("invoiceId") REFERENCES "Invoice"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PartyInvoice" ADD CONSTRAINT "PartyInvoice_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "StoredFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "FiscalCode" ADD CONSTRAINT "FiscalCode_invoiceId_fkey" FOREIGN KEY ("invoiceId") REFERENCES "Invoice"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Clearing" ADD CONSTRAINT "Clearing_invoiceId_fkey" FOREIGN KEY ("invoiceId") REFERENCES "Invoice"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Clearing" ADD CONSTRAINT "Clearing_transactionId_fkey" FOREIGN KEY ("transactionId") REFERENCES "LedgerTransaction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "NettingRequest" ADD CONSTRAINT "NettingRequest_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Netting" ADD CONSTRAINT "Netting_requestId_fkey" FOREIGN KEY ("requestId") REFERENCES "NettingRequest"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Netting" ADD CONSTRAINT "Netting_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Netting" ADD CONSTRAINT "Netting_transactionId_fkey" FOREIGN KEY ("transactionId") REFERENCES "LedgerTransaction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "NettingLine" ADD CONSTRAINT "NettingLine_nettingId_fkey" FOREIGN KEY ("nettingId") REFERENCES "Netting"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "NettingLine" ADD CONSTRAINT "NettingLine_invoiceId_fkey" FOREIGN KEY ("invoiceId") REFERENCES "Invoice"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LedgerEntry" ADD CONSTRAINT "LedgerEntry_transactionId_fkey" FOREIGN KEY ("transactionId") REFERENCES "LedgerTransaction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
