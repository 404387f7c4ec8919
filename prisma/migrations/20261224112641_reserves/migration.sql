-- CreateEnum
CREATE TYPE "OrderStatus" AS ENUM ('noticed', 'agreed', 'requested', 'answered', 'confirmed', 'refused', 'withdrawn', 'lapsed');

-- CreateEnum
CREATE TYPE "OrderSide" AS ENUM ('requester', 'connecting', 'provider');

-- CreateEnum
CREATE TYPE "StepKind" AS ENUM ('notice', 'capacity', 'request', 'answer', 'execution', 'withdrawal', 'overdue', 'deviation', 'cut');

-- CreateEnum
CREATE TYPE "ReserveProduct" AS ENUM ('fcr', 'afrr', 'mfrr', 'rr');

-- CreateEnum
CREATE TYPE "Regulation" AS ENUM ('up', 'down');

-- CreateEnum
CREATE TYPE "ReserveDecision" AS ENUM ('pending', 'approved', 'refused', 'withdrawn');

-- CreateEnum
CREATE TYPE "EnergyPricing" AS ENUM ('fixed', 'factor');

-- CreateTable
CREATE TABLE "ReserveOrder" (
    "id" UUID NOT NULL,
    "year" INTEGER NOT NULL,
    "number" INTEGER NOT NULL,
    "needId" UUID NOT NULL,
    "contractId" UUID NOT NULL,
    "direction" "Regulation" NOT NULL,
    "mw" INTEGER NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "end" TIMESTAMPTZ(3) NOT NULL,
    "allowedMinutes" INTEGER NOT NULL,
    "bidName" TEXT,
    "bidPrices" JSONB,
    "followsId" UUID,
    "servesId" UUID,
    "note" TEXT,
    "recording" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "status" "OrderStatus" NOT NULL,
    "dueAt" TIMESTAMPTZ(3),
    "acceptedMw" INTEGER,
    "stoppedAt" TIMESTAMPTZ(3),
    "executedAt" TIMESTAMPTZ(3),

    CONSTRAINT "ReserveOrder_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "OrderStep" (
    "id" SERIAL NOT NULL,
    "orderId" UUID NOT NULL,
    "kind" "StepKind" NOT NULL,
    "side" "OrderSide",
    "mw" INTEGER,
    "from" TIMESTAMPTZ(3),
    "units" JSONB,
    "cause" TEXT,
    "text" TEXT,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "byName" TEXT,

    CONSTRAINT "OrderStep_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "OrderReceipt" (
    "stepId" INTEGER NOT NULL,
    "side" "OrderSide" NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "byName" TEXT,

    CONSTRAINT "OrderReceipt_pkey" PRIMARY KEY ("stepId","side")
);

-- CreateTable
CREATE TABLE "DeliveryReading" (
    "id" SERIAL NOT NULL,
    "orderId" UUID NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "mw" DECIMAL(7,1) NOT NULL,
    "byName" TEXT,

    CONSTRAINT "DeliveryReading_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ReserveUnit" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "eic" TEXT,
    "products" "ReserveProduct"[],
    "minMw" DECIMAL(7,1) NOT NULL,
    "maxMw" DECIMAL(7,1) NOT NULL,
    "rampUpMwMin" DECIMAL(7,1) NOT NULL,
    "rampDownMwMin" DECIMAL(7,1) NOT NULL,
    "status" "ReserveDecision" NOT NULL DEFAULT 'pending',
    "reasons" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,
    "decidedAt" TIMESTAMPTZ(3),
    "decidedByName" TEXT,

    CONSTRAINT "ReserveUnit_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ReserveOffer" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "product" "ReserveProduct" NOT NULL,
    "unitIds" UUID[],
    "upMw" INTEGER NOT NULL,
    "downMw" INTEGER NOT NULL,
    "capacityUpEur" DECIMAL(12,2) NOT NULL,
    "capacityDownEur" DECIMAL(12,2) NOT NULL,
    "pricing" "EnergyPricing" NOT NULL,
    "energyUp" DECIMAL(14,6) NOT NULL,
    "energyDown" DECIMAL(14,6) NOT NULL,
    "validFrom" DATE NOT NULL,
    "validTo" DATE NOT NULL,
    "note" TEXT,
    "answerBy" DATE NOT NULL,
    "status" "ReserveDecision" NOT NULL DEFAULT 'pending',
    "reasons" TEXT,
    "delayReason" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,
    "decidedAt" TIMESTAMPTZ(3),
    "decidedByName" TEXT,

    CONSTRAINT "ReserveOffer_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "VirtualLine" (
    "id" UUID NOT NULL,
    "eic" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "neighbourId" UUID NOT NULL,
    "product" "ReserveProduct" NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "VirtualLine_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ReserveContract" (
    "id" UUID NOT NULL,
    "reference" TEXT NOT NULL,
    "product" "ReserveProduct" NOT NULL,
    "requesterId" UUID NOT NULL,
    "connectingId" UUID NOT NULL,
    "partyId" UUID,
    "offerId" UUID,
    "lineId" UUID,
    "unitIds" UUID[],
    "upMw" INTEGER NOT NULL,
    "downMw" INTEGER NOT NULL,
    "capacityUpEur" DECIMAL(12,2) NOT NULL,
    "capacityDownEur" DECIMAL(12,2) NOT NULL,
    "pricing" "EnergyPricing" NOT NULL,
    "energyUp" DECIMAL(14,6) NOT NULL,
    "energyDown" DECIMAL(14,6) NOT NULL,
    "netted" BOOLEAN NOT NULL,
    "main" BOOLEAN NOT NULL,
    "maxOrderMinutes" INTEGER,
    "validFrom" DATE NOT NULL,
    "validTo" DATE NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "ReserveContract_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ReserveBidSheet" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "day" DATE NOT NULL,
    "version" INTEGER NOT NULL,
    "bids" JSONB NOT NULL,
    "fileName" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "ReserveBidSheet_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ReserveRequirement" (
    "id" SERIAL NOT NULL,
    "operatorId" UUID NOT NULL,
    "year" INTEGER NOT NULL,
    "fcrMw" INTEGER NOT NULL,
    "kFactorMwHz" INTEGER NOT NULL,
    "peakLoadMw" INTEGER NOT NULL,
    "afrrMw" INTEGER NOT NULL,
    "mfrrUpMw" INTEGER NOT NULL,
    "mfrrDownMw" INTEGER NOT NULL,
    "note" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "ReserveRequirement_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "ReserveOrder_end_idx" ON "ReserveOrder"("end");

-- CreateIndex
CREATE INDEX "ReserveOrder_contractId_end_idx" ON "ReserveOrder"("contractId", "end");

-- CreateIndex
CREATE INDEX "ReserveOrder_dueAt_idx" ON "ReserveOrder"("dueAt");

-- CreateIndex
CREATE INDEX "ReserveOrder_needId_idx" ON "ReserveOrder"("needId");

-- CreateIndex
CREATE INDEX "ReserveOrder_followsId_idx" ON "ReserveOrder"("followsId");

-- CreateIndex
CREATE INDEX "ReserveOrder_servesId_idx" ON "ReserveOrder"("servesId");

-- CreateIndex
CREATE UNIQUE INDEX "ReserveOrder_year_number_key" ON "ReserveOrder"("year", "number");

-- CreateIndex
CREATE INDEX "OrderStep_orderId_idx" ON "OrderStep"("orderId");

-- CreateIndex
CREATE INDEX "DeliveryReading_orderId_idx" ON "DeliveryReading"("orderId");

-- CreateIndex
CREATE INDEX "ReserveUnit_partyId_idx" ON "ReserveUnit"("partyId");

-- CreateIndex
CREATE INDEX "ReserveOffer_partyId_idx" ON "ReserveOffer"("partyId");

-- CreateIndex
CREATE INDEX "ReserveOffer_status_answerBy_idx" ON "ReserveOffer"("status", "answerBy");

-- CreateIndex
CREATE UNIQUE INDEX "VirtualLine_eic_key" ON "VirtualLine"("eic");

-- CreateIndex
CREATE UNIQUE INDEX "ReserveContract_reference_key" ON "ReserveContract"("reference");

-- CreateIndex
CREATE UNIQUE INDEX "ReserveContract_offerId_key" ON "ReserveContract"("offerId");

-- CreateIndex
CREATE INDEX "ReserveContract_validTo_idx" ON "ReserveContract"("validTo");

-- CreateIndex
CREATE INDEX "ReserveContract_partyId_idx" ON "ReserveContract"("partyId");

-- CreateIndex
CREATE UNIQUE INDEX "ReserveBidSheet_day_partyId_version_key" ON "ReserveBidSheet"("day", "partyId", "version");

-- CreateIndex
CREATE INDEX "ReserveRequirement_year_idx" ON "ReserveRequirement"("year");

-- AddForeignKey
ALTER TABLE "ReserveOrder" ADD CONSTRAINT "ReserveOrder_contractId_fkey" FOREIGN KEY ("contractId") REFERENCES "ReserveContract"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReserveOrder" ADD CONSTRAINT "ReserveOrder_followsId_fkey" FOREIGN KEY ("followsId") REFERENCES "ReserveOrder"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReserveOrder" ADD CONSTRAINT "ReserveOrder_servesId_fkey" FOREIGN KEY ("servesId") REFERENCES "ReserveOrder"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OrderStep" ADD CONSTRAINT "OrderStep_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "ReserveOrder"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OrderReceipt" ADD CONSTRAINT "OrderReceipt_stepId_fkey" FOREIGN KEY ("stepId") REFERENCES "OrderStep"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DeliveryReading" ADD CONSTRAINT "DeliveryReading_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "ReserveOrder"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReserveUnit" ADD CONSTRAINT "ReserveUnit_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReserveOffer" ADD CONSTRAINT "ReserveOffer_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "VirtualLine" ADD CONSTRAINT "VirtualLine_neighbourId_fkey" FOREIGN KEY ("neighbourId") REFERENCES "Operator"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReserveContract" ADD CONSTRAINT "ReserveContract_requesterId_fkey" FOREIGN KEY ("requesterId") REFERENCES "Operator"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReserveContract" ADD CONSTRAINT "ReserveContract_connectingId_fkey" FOREIGN KEY ("connectingId") REFERENCES "Operator"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReserveContract" ADD CONSTRAINT "ReserveContract_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReserveContract" ADD CONSTRAINT "ReserveContract_offerId_fkey" FOREIGN KEY ("offerId") REFERENCES "ReserveOffer"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReserveContract" ADD CONSTRAINT "ReserveContract_lineId_fkey" FOREIGN KEY ("lineId") REFERENCES "VirtualLine"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReserveBidSheet" ADD CONSTRAINT "ReserveBidSheet_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ReserveRequirement" ADD CONSTRAINT "ReserveRequirement_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
