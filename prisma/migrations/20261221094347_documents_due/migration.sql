-- AlterTable
ALTER TABLE "MarketDocument" DROP COLUMN "digest";

-- CreateTable
CREATE TABLE "DocumentDue" (
    "id" SERIAL NOT NULL,
    "day" DATE NOT NULL,
    "kind" "DocumentKind" NOT NULL,
    "parties" TEXT[],
    "borders" TEXT[],

    CONSTRAINT "DocumentDue_pkey" PRIMARY KEY ("id")
);
