-- AlterTable
ALTER TABLE "SecondFactor" ALTER COLUMN "confirmedAt" SET NOT NULL;

-- AlterTable
ALTER TABLE "Session" ADD COLUMN     "offeredSecret" TEXT;
