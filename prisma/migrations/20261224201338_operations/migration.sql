-- AlterTable
ALTER TABLE "Job" ADD COLUMN     "retried" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "setAside" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "Heartbeat" (
    "worker" UUID NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Heartbeat_pkey" PRIMARY KEY ("worker")
);

-- CreateIndex
CREATE INDEX "Job_status_kind_createdAt_idx" ON "Job"("status", "kind", "createdAt");

-- CreateIndex
CREATE INDEX "Job_retried_idx" ON "Job"("retried");
