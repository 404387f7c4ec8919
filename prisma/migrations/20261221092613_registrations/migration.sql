-- CreateEnum
CREATE TYPE "ApplicationStatus" AS ENUM ('draft', 'submitted', 'returned', 'approved', 'refused', 'withdrawn');

-- CreateEnum
CREATE TYPE "ApplicantSecretKind" AS ENUM ('link', 'visit', 'code');

-- CreateEnum
CREATE TYPE "Annex" AS ENUM ('A1', 'A2', 'C');

-- CreateEnum
CREATE TYPE "RegistrationStatus" AS ENUM ('signing', 'submitted', 'registered', 'returned', 'refused', 'withdrawn');

-- CreateEnum
CREATE TYPE "SignatureProof" AS ENUM ('password', 'twoFactors', 'mailedCode');

-- CreateEnum
CREATE TYPE "AttachmentKind" AS ENUM ('licence', 'extract', 'authority', 'signed', 'other');

-- AlterTable
ALTER TABLE "Application" ADD COLUMN     "annexes" "Annex"[],
ADD COLUMN     "createdAt" TIMESTAMPTZ(3) NOT NULL,
ADD COLUMN     "draft" JSONB NOT NULL,
ADD COLUMN     "eic" TEXT,
ADD COLUMN     "email" TEXT,
ADD COLUMN     "locale" TEXT NOT NULL,
ADD COLUMN     "name" TEXT,
ADD COLUMN     "nipt" TEXT,
ADD COLUMN     "number" SERIAL NOT NULL,
ADD COLUMN     "round" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "status" "ApplicationStatus" NOT NULL DEFAULT 'draft',
ADD COLUMN     "submittedAt" TIMESTAMPTZ(3);

-- AlterTable
ALTER TABLE "Attachment" ADD COLUMN     "applicationId" UUID,
ADD COLUMN     "createdAt" TIMESTAMPTZ(3) NOT NULL,
ADD COLUMN     "createdByName" TEXT,
ADD COLUMN     "kind" "AttachmentKind" NOT NULL,
ADD COLUMN     "registrationId" UUID,
ADD COLUMN     "removedAt" TIMESTAMPTZ(3);

-- CreateTable
CREATE TABLE "ApplicationEvent" (
    "id" SERIAL NOT NULL,
    "applicationId" UUID NOT NULL,
    "status" "ApplicationStatus" NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "byName" TEXT,
    "message" TEXT,
    "details" JSONB,

    CONSTRAINT "ApplicationEvent_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ApplicantSecret" (
    "secretHash" TEXT NOT NULL,
    "kind" "ApplicantSecretKind" NOT NULL,
    "email" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "ApplicantSecret_pkey" PRIMARY KEY ("secretHash")
);

-- CreateTable
CREATE TABLE "Registration" (
    "id" UUID NOT NULL,
    "number" SERIAL NOT NULL,
    "annex" "Annex" NOT NULL,
    "status" "RegistrationStatus" NOT NULL DEFAULT 'signing',
    "subject" TEXT NOT NULL,
    "content" TEXT NOT NULL,
    "contentHash" TEXT NOT NULL,
    "partyIds" UUID[],
    "applicationId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "operatorSignedOn" DATE,
    "effectiveOn" DATE,
    "reason" TEXT,

    CONSTRAINT "Registration_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Signature" (
    "id" SERIAL NOT NULL,
    "registrationId" UUID NOT NULL,
    "contentHash" TEXT NOT NULL,
    "signer" TEXT NOT NULL,
    "userId" UUID,
    "name" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "position" TEXT NOT NULL,
    "place" TEXT NOT NULL,
    "proof" "SignatureProof" NOT NULL,
    "signedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Signature_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "ApplicationEvent_applicationId_idx" ON "ApplicationEvent"("applicationId");

-- CreateIndex
CREATE INDEX "ApplicantSecret_email_idx" ON "ApplicantSecret"("email");

-- CreateIndex
CREATE UNIQUE INDEX "Registration_number_key" ON "Registration"("number");

-- CreateIndex
CREATE INDEX "Registration_partyIds_idx" ON "Registration" USING GIN ("partyIds");

-- CreateIndex
CREATE INDEX "Registration_applicationId_idx" ON "Registration"("applicationId");

-- CreateIndex
CREATE UNIQUE INDEX "Registration_id_contentHash_key" ON "Registration"("id", "contentHash");

-- CreateIndex
CREATE UNIQUE INDEX "Signature_registrationId_signer_key" ON "Signature"("registrationId", "signer");

-- CreateIndex
CREATE UNIQUE INDEX "Application_number_key" ON "Application"("number");

-- CreateIndex
CREATE INDEX "Application_email_idx" ON "Application"("email");

-- CreateIndex
CREATE INDEX "Application_partyId_idx" ON "Application"("partyId");

-- CreateIndex
CREATE INDEX "Attachment_applicationId_idx" ON "Attachment"("applicationId");

-- CreateIndex
CREATE INDEX "Attachment_registrationId_idx" ON "Attachment"("registrationId");

-- AddForeignKey
ALTER TABLE "ApplicationEvent" ADD CONSTRAINT "ApplicationEvent_applicationId_fkey" FOREIGN KEY ("applicationId") REFERENCES "Application"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Registration" ADD CONSTRAINT "Registration_applicationId_fkey" FOREIGN KEY ("applicationId") REFERENCES "Application"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Signature" ADD CONSTRAINT "Signature_registrationId_contentHash_fkey" FOREIGN KEY ("registrationId", "contentHash") REFERENCES "Registration"("id", "contentHash") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Attachment" ADD CONSTRAINT "Attachment_applicationId_fkey" FOREIGN KEY ("applicationId") REFERENCES "Application"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Attachment" ADD CONSTRAINT "Attachment_registrationId_fkey" FOREIGN KEY ("registrationId") REFERENCES "Registration"("id") ON DELETE SET NULL ON UPDATE CASCADE;
