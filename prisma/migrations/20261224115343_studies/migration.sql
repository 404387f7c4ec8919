-- CreateEnum
CREATE TYPE "StudyStatus" AS ENUM ('queued', 'running', 'done', 'failed', 'cancelled');

-- AlterTable
ALTER TABLE "NtcEntry" ADD COLUMN     "studyId" UUID;

-- CreateTable
CREATE TABLE "GridModel" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "month" DATE NOT NULL,
    "format" TEXT NOT NULL,
    "grid" TEXT NOT NULL,
    "summary" JSONB NOT NULL,
    "notes" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "GridModel_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "GridModelFile" (
    "modelId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "fileId" UUID NOT NULL,

    CONSTRAINT "GridModelFile_pkey" PRIMARY KEY ("modelId","position")
);

-- CreateTable
CREATE TABLE "GridStudy" (
    "id" UUID NOT NULL,
    "number" SERIAL NOT NULL,
    "modelId" UUID NOT NULL,
    "borderId" UUID NOT NULL,
    "basis" "NtcBasis" NOT NULL,
    "firstDay" DATE NOT NULL,
    "lastDay" DATE NOT NULL,
    "note" TEXT,
    "settings" JSONB NOT NULL,
    "status" "StudyStatus" NOT NULL DEFAULT 'queued',
    "percent" INTEGER NOT NULL DEFAULT 0,
    "tries" INTEGER NOT NULL DEFAULT 0,
    "aliveAt" TIMESTAMPTZ(3),
    "result" JSONB,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdById" UUID,
    "createdByName" TEXT,
    "finishedAt" TIMESTAMPTZ(3),

    CONSTRAINT "GridStudy_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "GridStudy_number_key" ON "GridStudy"("number");

-- CreateIndex
CREATE INDEX "GridStudy_status_idx" ON "GridStudy"("status");

-- CreateIndex
CREATE INDEX "GridStudy_modelId_idx" ON "GridStudy"("modelId");

-- CreateIndex
CREATE UNIQUE INDEX "NtcEntry_studyId_flow_key" ON "NtcEntry"("studyId", "flow");

-- AddForeignKey
ALTER TABLE "NtcEntry" ADD CONSTRAINT "NtcEntry_studyId_fkey" FOREIGN KEY ("studyId") REFERENCES "GridStudy"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "GridModelFile" ADD CONSTRAINT "GridModelFile_modelId_fkey" FOREIGN KEY ("modelId") REFERENCES "GridModel"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "GridModelFile" ADD CONSTRAINT "GridModelFile_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "StoredFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "GridStudy" ADD CONSTRAINT "GridStudy_modelId_fkey" FOREIGN KEY ("modelId") REFERENCES "GridModel"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "GridStudy" ADD CONSTRAINT "GridStudy_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
