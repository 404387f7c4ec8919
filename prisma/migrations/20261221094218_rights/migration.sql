-- AlterEnum
ALTER TYPE "RightMove" ADD VALUE 'revoked';

-- AlterTable
ALTER TABLE "RightRelease" DROP CONSTRAINT "RightRelease_pkey",
ADD COLUMN     "closesAt" TIMESTAMPTZ(3) NOT NULL,
ADD COLUMN     "id" SERIAL NOT NULL,
ADD COLUMN     "undone" BOOLEAN NOT NULL,
ADD CONSTRAINT "RightRelease_pkey" PRIMARY KEY ("id");

-- CreateIndex
CREATE UNIQUE INDEX "RightRelease_day_closesAt_undone_key" ON "RightRelease"("day", "closesAt", "undone");
