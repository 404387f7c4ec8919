-- CreateEnum
CREATE TYPE "GroupChangeKind" AS ENUM ('form', 'join', 'leave', 'remove', 'leader', 'dissolve');

-- CreateEnum
CREATE TYPE "GroupRequestStatus" AS ENUM ('inviting', 'signing', 'submitted', 'confirmed', 'declined', 'refused', 'withdrawn');

-- CreateEnum
CREATE TYPE "GroupEventKind" AS ENUM ('proposed', 'accepted', 'signed', 'confirmed', 'declined', 'refused', 'withdrawn');

-- CreateEnum
CREATE TYPE "FeePeriod" AS ENUM ('monthly', 'yearly');

-- CreateTable
CREATE TABLE "GroupRequest" (
    "id" UUID NOT NULL,
    "kind" "GroupChangeKind" NOT NULL,
    "status" "GroupRequestStatus" NOT NULL,
    "groupId" UUID,
    "groupName" TEXT NOT NULL,
    "proposer" TEXT NOT NULL,
    "parties" TEXT[],
    "leader" TEXT,
    "members" TEXT[],
    "wishedOn" DATE NOT NULL,
    "effectiveOn" DATE,
    "registrationId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "GroupRequest_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "GroupEvent" (
    "id" SERIAL NOT NULL,
    "requestId" UUID NOT NULL,
    "kind" "GroupEventKind" NOT NULL,
    "party" TEXT,
    "byName" TEXT,
    "reason" TEXT,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "GroupEvent_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Cascade" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "fee" DECIMAL(14,2),
    "feeCurrency" TEXT NOT NULL,
    "feePeriod" "FeePeriod" NOT NULL,
    "validFrom" DATE NOT NULL,
    "validTo" DATE,

    CONSTRAINT "Cascade_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CascadePlant" (
    "cascadeId" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "pointId" UUID NOT NULL,

    CONSTRAINT "CascadePlant_pkey" PRIMARY KEY ("cascadeId","position")
);

-- CreateTable
CREATE TABLE "CascadeWarning" (
    "id" SERIAL NOT NULL,
    "cascadeId" UUID NOT NULL,
    "sender" TEXT NOT NULL,
    "recipients" TEXT[],
    "startsAt" TIMESTAMPTZ(3) NOT NULL,
    "endsAt" TIMESTAMPTZ(3) NOT NULL,
    "changeMw" DECIMAL(9,3) NOT NULL,
    "message" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "CascadeWarning_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "GroupRequest_registrationId_key" ON "GroupRequest"("registrationId");

-- CreateIndex
CREATE INDEX "GroupRequest_groupId_idx" ON "GroupRequest"("groupId");

-- CreateIndex
CREATE INDEX "GroupEvent_requestId_idx" ON "GroupEvent"("requestId");

-- CreateIndex
CREATE UNIQUE INDEX "Cascade_name_key" ON "Cascade"("name");

-- CreateIndex
CREATE UNIQUE INDEX "CascadePlant_cascadeId_pointId_key" ON "CascadePlant"("cascadeId", "pointId");

-- CreateIndex
CREATE INDEX "CascadeWarning_cascadeId_idx" ON "CascadeWarning"("cascadeId");

-- AddForeignKey
ALTER TABLE "GroupRequest" ADD CONSTRAINT "GroupRequest_groupId_fkey" FOREIGN KEY ("groupId") REFERENCES "BalancingGroup"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "GroupEvent" ADD CONSTRAINT "GroupEvent_requestId_fkey" FOREIGN KEY ("requestId") REFERENCES "GroupRequest"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CascadePlant" ADD CONSTRAINT "CascadePlant_cascadeId_fkey" FOREIGN KEY ("cascadeId") REFERENCES "Cascade"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CascadePlant" ADD CONSTRAINT "CascadePlant_pointId_fkey" FOREIGN KEY ("pointId") REFERENCES "MeteringPoint"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CascadeWarning" ADD CONSTRAINT "CascadeWarning_cascadeId_fkey" FOREIGN KEY ("cascadeId") REFERENCES "Cascade"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
