-- CreateEnum
CREATE TYPE "IncomePurpose" AS ENUM ('maintenance', 'investment');

-- CreateTable
CREATE TABLE "IncomeUse" (
    "id" UUID NOT NULL,
    "day" DATE NOT NULL,
    "purpose" "IncomePurpose" NOT NULL,
    "description" TEXT NOT NULL,
    "amountEur" DECIMAL(16,2) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "IncomeUse_pkey" PRIMARY KEY ("id")
);
