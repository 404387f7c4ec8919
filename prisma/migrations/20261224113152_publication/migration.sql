-- CreateEnum
CREATE TYPE "AnnouncementTopic" AS ENUM ('market', 'capacity', 'settlement', 'rules', 'portal');

-- CreateTable
CREATE TABLE "SeriesEdition" (
    "id" SERIAL NOT NULL,
    "series" TEXT NOT NULL,
    "month" TEXT NOT NULL,
    "version" TEXT NOT NULL,
    "publishedAt" TIMESTAMPTZ(3) NOT NULL,
    "added" TEXT[],
    "removed" TEXT[],

    CONSTRAINT "SeriesEdition_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Announcement" (
    "id" UUID NOT NULL,
    "topic" "AnnouncementTopic" NOT NULL,
    "titleSq" TEXT NOT NULL,
    "titleEn" TEXT NOT NULL,
    "bodySq" TEXT NOT NULL,
    "bodyEn" TEXT NOT NULL,
    "pinnedUntil" DATE,
    "edits" INTEGER NOT NULL DEFAULT 1,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,
    "publishedAt" TIMESTAMPTZ(3),
    "withdrawnAt" TIMESTAMPTZ(3),

    CONSTRAINT "Announcement_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AnnouncementVersion" (
    "announcementId" UUID NOT NULL,
    "version" INTEGER NOT NULL,
    "titleSq" TEXT NOT NULL,
    "titleEn" TEXT NOT NULL,
    "bodySq" TEXT NOT NULL,
    "bodyEn" TEXT NOT NULL,
    "publishedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "AnnouncementVersion_pkey" PRIMARY KEY ("announcementId","version")
);

-- CreateIndex
CREATE UNIQUE INDEX "SeriesEdition_series_month_version_key" ON "SeriesEdition"("series", "month", "version");

-- AddForeignKey
ALTER TABLE "AnnouncementVersion" ADD CONSTRAINT "AnnouncementVersion_announcementId_fkey" FOREIGN KEY ("announcementId") REFERENCES "Announcement"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
