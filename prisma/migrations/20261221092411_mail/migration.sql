-- AlterTable
ALTER TABLE "Installation" ADD COLUMN     "publicUrl" TEXT;

-- AlterTable
ALTER TABLE "Mail" ADD COLUMN     "resent" BOOLEAN NOT NULL DEFAULT false;
