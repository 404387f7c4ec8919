-- CreateTable
CREATE TABLE "FrceTarget" (
    "id" SERIAL NOT NULL,
    "scopeId" UUID NOT NULL,
    "year" INTEGER NOT NULL,
    "level1Mw" DECIMAL(7,3),
    "level2Mw" DECIMAL(7,3),
    "source" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "FrceTarget_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "FrceImport" (
    "id" SERIAL NOT NULL,
    "scopeId" UUID NOT NULL,
    "fileName" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "seconds" INTEGER NOT NULL,
    "added" INTEGER NOT NULL,
    "changed" INTEGER NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "FrceImport_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "FrceDay" (
    "scopeId" UUID NOT NULL,
    "day" DATE NOT NULL,
    "importId" INTEGER NOT NULL,
    "sums" BYTEA NOT NULL,

    CONSTRAINT "FrceDay_pkey" PRIMARY KEY ("scopeId","day","importId")
);

-- CreateTable
CREATE TABLE "FrceNotice" (
    "id" SERIAL NOT NULL,
    "kind" TEXT NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "minutes" INTEGER NOT NULL,
    "toldAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "FrceNotice_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "FrceReport" (
    "id" UUID NOT NULL,
    "quarter" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "version" INTEGER NOT NULL,
    "figures" JSON NOT NULL,
    "digest" TEXT NOT NULL,
    "issuedAt" TIMESTAMPTZ(3) NOT NULL,
    "issuedByName" TEXT,

    CONSTRAINT "FrceReport_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Incident" (
    "id" UUID NOT NULL,
    "number" INTEGER NOT NULL,
    "operatorId" UUID NOT NULL,
    "operatorName" TEXT NOT NULL,
    "startedAt" TIMESTAMPTZ(3) NOT NULL,
    "lostMw" INTEGER NOT NULL,
    "cause" TEXT NOT NULL,
    "activationMinutes" INTEGER NOT NULL,
    "deviationMinutes" INTEGER NOT NULL,
    "replacementMinutes" INTEGER NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "Incident_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "IncidentEntry" (
    "id" SERIAL NOT NULL,
    "incidentId" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "requestId" INTEGER,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "mw" INTEGER,
    "costEur" DECIMAL(12,2),
    "note" TEXT,
    "operatorId" UUID NOT NULL,
    "operatorName" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "IncidentEntry_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "FrceNotice_start_idx" ON "FrceNotice"("start");

-- CreateIndex
CREATE UNIQUE INDEX "FrceReport_quarter_revision_key" ON "FrceReport"("quarter", "revision");

-- CreateIndex
CREATE UNIQUE INDEX "Incident_number_key" ON "Incident"("number");

-- CreateIndex
CREATE INDEX "IncidentEntry_incidentId_kind_idx" ON "IncidentEntry"("incidentId", "kind");

-- AddForeignKey
ALTER TABLE "FrceDay" ADD CONSTRAINT "FrceDay_importId_fkey" FOREIGN KEY ("importId") REFERENCES "FrceImport"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "IncidentEntry" ADD CONSTRAINT "IncidentEntry_incidentId_fkey" FOREIGN KEY ("incidentId") REFERENCES "Incident"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
