-- CreateTable
CREATE TABLE "WhatIf" (
    "id" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "changes" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "WhatIf_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "WhatIfMonth" (
    "whatIfId" UUID NOT NULL,
    "month" TEXT NOT NULL,
    "runId" UUID NOT NULL,
    "jobId" UUID,
    "outcome" JSONB,

    CONSTRAINT "WhatIfMonth_pkey" PRIMARY KEY ("whatIfId","month")
);

-- CreateTable
CREATE TABLE "RunDigest" (
    "runId" UUID NOT NULL,
    "members" JSONB NOT NULL,

    CONSTRAINT "RunDigest_pkey" PRIMARY KEY ("runId")
);

-- CreateIndex
CREATE INDEX "WhatIf_userId_idx" ON "WhatIf"("userId");

-- AddForeignKey
ALTER TABLE "WhatIfMonth" ADD CONSTRAINT "WhatIfMonth_whatIfId_fkey" FOREIGN KEY ("whatIfId") REFERENCES "WhatIf"("id") ON DELETE CASCADE ON UPDATE CASCADE;
