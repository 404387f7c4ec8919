-- CreateTable
CREATE TABLE "RunPart" (
    "id" UUID NOT NULL,
    "runId" UUID NOT NULL,
    "dataVersion" INTEGER NOT NULL,
    "part" JSON NOT NULL,
    "result" JSON,

    CONSTRAINT "RunPart_pkey" PRIMARY KEY ("id")
);

-- AddForeignKey
ALTER TABLE "RunPart" ADD CONSTRAINT "RunPart_runId_fkey" FOREIGN KEY ("runId") REFERENCES "Run"("id") ON DELETE CASCADE ON UPDATE CASCADE;
