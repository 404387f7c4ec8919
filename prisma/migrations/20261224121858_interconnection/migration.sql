-- CreateTable
CREATE TABLE "LfcBlock" (
    "id" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "jointFrom" TEXT,

    CONSTRAINT "LfcBlock_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "LfcArea" (
    "id" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "blockId" UUID NOT NULL,
    "operatorId" UUID,
    "hvdc" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "LfcArea_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "KFactor" (
    "id" SERIAL NOT NULL,
    "areaId" UUID NOT NULL,
    "validFrom" DATE NOT NULL,
    "mwPerHz" DECIMAL(9,3) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "KFactor_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TieLine" (
    "id" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "virtual" BOOLEAN NOT NULL,
    "neighbourId" UUID NOT NULL,
    "validFrom" DATE NOT NULL,
    "validTo" DATE,

    CONSTRAINT "TieLine_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ExchangeImport" (
    "id" SERIAL NOT NULL,
    "kind" TEXT NOT NULL,
    "senderId" UUID,
    "fileName" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "months" TEXT[],
    "added" INTEGER NOT NULL,
    "changed" INTEGER NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "ExchangeImport_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ExchangeDay" (
    "series" TEXT NOT NULL,
    "day" DATE NOT NULL,
    "importId" INTEGER NOT NULL,
    "values" BYTEA NOT NULL,

    CONSTRAINT "ExchangeDay_pkey" PRIMARY KEY ("day","series","importId")
);

-- CreateTable
CREATE TABLE "BorderAgreement" (
    "id" SERIAL NOT NULL,
    "neighbourId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "side" "RecordSide" NOT NULL,
    "basis" "RecordSide" NOT NULL,
    "digest" TEXT NOT NULL,
    "note" TEXT,
    "signedAt" TIMESTAMPTZ(3) NOT NULL,
    "signedByName" TEXT,

    CONSTRAINT "BorderAgreement_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ExchangeProposal" (
    "month" TEXT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "reason" TEXT,
    "preparedAt" TIMESTAMPTZ(3) NOT NULL,
    "preparedById" UUID,
    "preparedByName" TEXT,

    CONSTRAINT "ExchangeProposal_pkey" PRIMARY KEY ("month")
);

-- CreateTable
CREATE TABLE "ExchangeRun" (
    "id" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "inputs" JSON NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "summary" JSON NOT NULL,
    "digest" TEXT NOT NULL,
    "reason" TEXT,
    "preparedByName" TEXT,
    "publishedAt" TIMESTAMPTZ(3) NOT NULL,
    "publishedByName" TEXT,

    CONSTRAINT "ExchangeRun_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "LfcBlock_code_key" ON "LfcBlock"("code");

-- CreateIndex
CREATE UNIQUE INDEX "LfcArea_code_key" ON "LfcArea"("code");

-- CreateIndex
CREATE UNIQUE INDEX "LfcArea_operatorId_key" ON "LfcArea"("operatorId");

-- CreateIndex
CREATE INDEX "LfcArea_blockId_idx" ON "LfcArea"("blockId");

-- CreateIndex
CREATE INDEX "KFactor_areaId_idx" ON "KFactor"("areaId");

-- CreateIndex
CREATE UNIQUE INDEX "TieLine_code_key" ON "TieLine"("code");

-- CreateIndex
CREATE INDEX "BorderAgreement_month_idx" ON "BorderAgreement"("month");

-- CreateIndex
CREATE UNIQUE INDEX "ExchangeRun_month_revision_key" ON "ExchangeRun"("month", "revision");

-- AddForeignKey
ALTER TABLE "LfcArea" ADD CONSTRAINT "LfcArea_blockId_fkey" FOREIGN KEY ("blockId") REFERENCES "LfcBlock"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "LfcArea" ADD CONSTRAINT "LfcArea_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "KFactor" ADD CONSTRAINT "KFactor_areaId_fkey" FOREIGN KEY ("areaId") REFERENCES "LfcArea"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "TieLine" ADD CONSTRAINT "TieLine_neighbourId_fkey" FOREIGN KEY ("neighbourId") REFERENCES "Operator"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ExchangeDay" ADD CONSTRAINT "ExchangeDay_importId_fkey" FOREIGN KEY ("importId") REFERENCES "ExchangeImport"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BorderAgreement" ADD CONSTRAINT "BorderAgreement_neighbourId_fkey" FOREIGN KEY ("neighbourId") REFERENCES "Operator"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
