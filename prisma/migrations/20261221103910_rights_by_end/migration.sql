-- CreateIndex
CREATE INDEX "CapacityRight_end_idx" ON "CapacityRight"("end");
