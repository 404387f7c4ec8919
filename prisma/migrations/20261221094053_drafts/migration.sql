-- CreateEnum
CREATE TYPE "StandingOutcome" AS ENUM ('submitted', 'refused', 'skipped');

-- AlterTable
ALTER TABLE "ScheduleDraft" ADD COLUMN     "basedOn" INTEGER NOT NULL,
ADD COLUMN     "day" DATE NOT NULL,
ADD COLUMN     "savedAt" TIMESTAMPTZ(3) NOT NULL,
ADD COLUMN     "schedule" JSONB NOT NULL,
ADD COLUMN     "userId" UUID NOT NULL;

-- AlterTable
ALTER TABLE "ScheduleTemplate" ADD COLUMN     "name" TEXT NOT NULL,
ADD COLUMN     "savedAt" TIMESTAMPTZ(3) NOT NULL,
ADD COLUMN     "savedByName" TEXT,
ADD COLUMN     "schedule" JSONB NOT NULL;

-- CreateTable
CREATE TABLE "StandingSchedule" (
    "templateId" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "weekday" SMALLINT NOT NULL,
    "validFrom" DATE NOT NULL,
    "validTo" DATE,
    "setAt" TIMESTAMPTZ(3) NOT NULL,
    "setByPartyId" UUID NOT NULL,

    CONSTRAINT "StandingSchedule_pkey" PRIMARY KEY ("templateId","weekday")
);

-- CreateTable
CREATE TABLE "StandingRun" (
    "partyId" UUID NOT NULL,
    "day" DATE NOT NULL,
    "templateName" TEXT NOT NULL,
    "outcome" "StandingOutcome" NOT NULL,
    "reasons" JSONB NOT NULL,
    "ranAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "StandingRun_pkey" PRIMARY KEY ("partyId","day")
);

-- CreateIndex
CREATE INDEX "ScheduleDraft_day_idx" ON "ScheduleDraft"("day");

-- CreateIndex
CREATE UNIQUE INDEX "ScheduleDraft_userId_partyId_day_key" ON "ScheduleDraft"("userId", "partyId", "day");

-- CreateIndex
CREATE UNIQUE INDEX "ScheduleTemplate_partyId_name_key" ON "ScheduleTemplate"("partyId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "ScheduleTemplate_id_partyId_key" ON "ScheduleTemplate"("id", "partyId");

-- AddForeignKey
ALTER TABLE "StandingSchedule" ADD CONSTRAINT "StandingSchedule_templateId_partyId_fkey" FOREIGN KEY ("templateId", "partyId") REFERENCES "ScheduleTemplate"("id", "partyId") ON DELETE CASCADE ON UPDATE CASCADE;
