-- CreateEnum
CREATE TYPE "Mandate" AS ENUM ('nominate', 'bid');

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

-- CreateEnum
CREATE TYPE "AuctionStatus" AS ENUM ('planned', 'open', 'closed', 'cleared', 'cancelled');

-- CreateEnum
CREATE TYPE "AuctionChangeKind" AS ENUM ('postponed', 'cancelled', 'lapsed');

-- CreateEnum
CREATE TYPE "BidChannel" AS ENUM ('grid', 'table', 'document', 'api', 'defaults');

-- CreateEnum
CREATE TYPE "Flow" AS ENUM ('import', 'export');

-- CreateEnum
CREATE TYPE "Horizon" AS ENUM ('yearly', 'monthly', 'weekly', 'daily', 'intraday');

-- CreateEnum
CREATE TYPE "NtcBasis" AS ENUM ('yearly', 'monthly');

-- CreateEnum
CREATE TYPE "RightMove" AS ENUM ('granted', 'transferred', 'returned', 'released', 'curtailed', 'revoked');

-- CreateEnum
CREATE TYPE "CreditKind" AS ENUM ('curtailment', 'resale', 'release');

-- CreateEnum
CREATE TYPE "TransferStatus" AS ENUM ('offered', 'accepted', 'declined', 'withdrawn', 'expired');

-- CreateEnum
CREATE TYPE "ReturnStatus" AS ENUM ('waiting', 'resold', 'restored');

-- CreateEnum
CREATE TYPE "BoardSide" AS ENUM ('sell', 'buy');

-- CreateEnum
CREATE TYPE "PartyRequestKind" AS ENUM ('bank', 'exit');

-- CreateEnum
CREATE TYPE "PartyRequestStatus" AS ENUM ('waiting', 'approved', 'refused', 'withdrawn');

-- CreateEnum
CREATE TYPE "DocumentDirection" AS ENUM ('received', 'sent');

-- CreateEnum
CREATE TYPE "DocumentKind" AS ENUM ('schedule', 'acknowledgement', 'anomaly', 'confirmation', 'bid', 'allocation', 'rights');

-- CreateEnum
CREATE TYPE "StandingOutcome" AS ENUM ('submitted', 'refused', 'skipped');

-- CreateEnum
CREATE TYPE "GroupChangeKind" AS ENUM ('form', 'join', 'leave', 'remove', 'leader', 'dissolve');

-- CreateEnum
CREATE TYPE "GroupRequestStatus" AS ENUM ('inviting', 'signing', 'submitted', 'confirmed', 'declined', 'refused', 'withdrawn');

-- CreateEnum
CREATE TYPE "GroupEventKind" AS ENUM ('proposed', 'accepted', 'signed', 'confirmed', 'declined', 'refused', 'withdrawn');

-- CreateEnum
CREATE TYPE "FeePeriod" AS ENUM ('monthly', 'yearly');

-- CreateEnum
CREATE TYPE "IncomePurpose" AS ENUM ('maintenance', 'investment');

-- CreateEnum
CREATE TYPE "MailStatus" AS ENUM ('waiting', 'sent', 'failed');

-- CreateEnum
CREATE TYPE "ScheduleProcess" AS ENUM ('dayAhead', 'intraday');

-- CreateEnum
CREATE TYPE "ScheduleChannel" AS ENUM ('grid', 'file', 'api', 'standing', 'staff', 'curtailment');

-- CreateEnum
CREATE TYPE "ConfirmationCause" AS ENUM ('gate', 'intraday', 'curtailment');

-- AlterEnum
ALTER TYPE "PartyKind" ADD VALUE 'exchange';

-- AlterTable
ALTER TABLE "ApiToken" ADD COLUMN     "lastUsedAt" TIMESTAMPTZ(3);

-- AlterTable
ALTER TABLE "Installation" ADD COLUMN     "publicUrl" TEXT;

-- AlterTable
ALTER TABLE "MeteringPoint" ADD COLUMN     "readerId" UUID;

-- AlterTable
ALTER TABLE "Party" ADD COLUMN     "bankName" TEXT,
ADD COLUMN     "bic" TEXT,
ADD COLUMN     "contactEmail" TEXT,
ADD COLUMN     "contactName" TEXT,
ADD COLUMN     "contactPhone" TEXT,
ADD COLUMN     "country" TEXT,
ADD COLUMN     "iban" TEXT,
ADD COLUMN     "licenceExpiresOn" DATE,
ADD COLUMN     "licenceNumber" TEXT,
ADD COLUMN     "registrationNumber" TEXT,
ADD COLUMN     "representativeName" TEXT,
ADD COLUMN     "representativeTitle" TEXT;

-- AlterTable
ALTER TABLE "Session" ADD COLUMN     "address" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "awaitsCode" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "lastSeenAt" TIMESTAMPTZ(3),
ADD COLUMN     "offeredSecret" TEXT,
ADD COLUMN     "userAgent" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "Upload" ADD COLUMN     "partyId" UUID;

-- AlterTable
ALTER TABLE "User" ADD COLUMN     "disabledByOst" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "locale" TEXT NOT NULL DEFAULT 'sq',
ADD COLUMN     "mutedTopics" TEXT[],
ADD COLUMN     "operatorId" UUID;

-- CreateTable
CREATE TABLE "SecondFactor" (
    "userId" UUID NOT NULL,
    "secret" TEXT NOT NULL,
    "confirmedAt" TIMESTAMPTZ(3) NOT NULL,
    "lastStep" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "SecondFactor_pkey" PRIMARY KEY ("userId")
);

-- CreateTable
CREATE TABLE "RecoveryCode" (
    "userId" UUID NOT NULL,
    "codeHash" TEXT NOT NULL,

    CONSTRAINT "RecoveryCode_pkey" PRIMARY KEY ("userId","codeHash")
);

-- CreateTable
CREATE TABLE "Delegation" (
    "id" UUID NOT NULL,
    "grantorId" UUID NOT NULL,
    "granteeId" UUID NOT NULL,
    "mandate" "Mandate" NOT NULL,
    "validFrom" DATE NOT NULL,
    "validTo" DATE NOT NULL,
    "grantedBy" TEXT,
    "revokedAt" TIMESTAMPTZ(3),
    "revokedBy" TEXT,

    CONSTRAINT "Delegation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Application" (
    "id" UUID NOT NULL,
    "number" SERIAL NOT NULL,
    "email" TEXT,
    "locale" TEXT NOT NULL,
    "partyId" UUID,
    "annexes" "Annex"[],
    "status" "ApplicationStatus" NOT NULL DEFAULT 'draft',
    "draft" JSONB NOT NULL,
    "name" TEXT,
    "nipt" TEXT,
    "eic" TEXT,
    "round" INTEGER NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "submittedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Application_pkey" PRIMARY KEY ("id")
);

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

-- CreateTable
CREATE TABLE "Attachment" (
    "id" UUID NOT NULL,
    "fileId" UUID NOT NULL,
    "kind" "AttachmentKind" NOT NULL,
    "applicationId" UUID,
    "registrationId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,
    "removedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Attachment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Bidder" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "acceptedAt" TIMESTAMPTZ(3),
    "acceptedByName" TEXT,

    CONSTRAINT "Bidder_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CollateralLimit" (
    "id" SERIAL NOT NULL,
    "partyId" UUID NOT NULL,
    "cents" BIGINT NOT NULL,
    "validTo" DATE,
    "reference" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "CollateralLimit_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AuctionSeries" (
    "id" UUID NOT NULL,
    "borderId" UUID NOT NULL,
    "flow" "Flow" NOT NULL,
    "horizon" "Horizon" NOT NULL,
    "opensDaysBefore" INTEGER NOT NULL,
    "opensTime" TEXT NOT NULL,
    "closesDaysBefore" INTEGER NOT NULL,
    "closesTime" TEXT NOT NULL,
    "fromHour" INTEGER NOT NULL,
    "maxMw" INTEGER,
    "validFrom" DATE NOT NULL,
    "validTo" DATE,
    "endedAt" TIMESTAMPTZ(3),

    CONSTRAINT "AuctionSeries_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Auction" (
    "id" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "borderId" UUID NOT NULL,
    "seriesId" UUID,
    "flow" "Flow" NOT NULL,
    "fromCode" TEXT NOT NULL,
    "toCode" TEXT NOT NULL,
    "horizon" "Horizon" NOT NULL,
    "startsAt" TIMESTAMPTZ(3) NOT NULL,
    "endsAt" TIMESTAMPTZ(3) NOT NULL,
    "opensAt" TIMESTAMPTZ(3) NOT NULL,
    "closesAt" TIMESTAMPTZ(3) NOT NULL,
    "status" "AuctionStatus" NOT NULL DEFAULT 'planned',
    "maxMw" INTEGER,
    "offeredMw" INTEGER[],
    "blocked" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Auction_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AuctionChange" (
    "id" SERIAL NOT NULL,
    "auctionId" UUID NOT NULL,
    "kind" "AuctionChangeKind" NOT NULL,
    "reason" TEXT,
    "formerClosesAt" TIMESTAMPTZ(3) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "AuctionChange_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BidSet" (
    "id" UUID NOT NULL,
    "auctionId" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "version" INTEGER NOT NULL,
    "products" INTEGER[],
    "mw" INTEGER[],
    "cents" INTEGER[],
    "worstCents" BIGINT NOT NULL,
    "digest" TEXT NOT NULL,
    "channel" "BidChannel" NOT NULL,
    "fileId" UUID,
    "documentMrid" TEXT,
    "documentRevision" INTEGER,
    "bidIds" TEXT[],
    "receivedAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,
    "delegate" TEXT,

    CONSTRAINT "BidSet_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BidFile" (
    "id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "BidFile_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DefaultBidSet" (
    "id" SERIAL NOT NULL,
    "partyId" UUID NOT NULL,
    "borderId" UUID NOT NULL,
    "flow" "Flow" NOT NULL,
    "hours" INTEGER[],
    "mw" INTEGER[],
    "cents" INTEGER[],
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,
    "delegate" TEXT,

    CONSTRAINT "DefaultBidSet_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AuctionResult" (
    "auctionId" UUID NOT NULL,
    "offeredMw" INTEGER[],
    "requestedMw" INTEGER[],
    "allocatedMw" INTEGER[],
    "marginalCents" INTEGER[],
    "bidders" INTEGER[],
    "winners" INTEGER[],
    "bidderCount" INTEGER NOT NULL,
    "winnerCount" INTEGER NOT NULL,
    "sharePercent" TEXT NOT NULL,
    "vatPercent" TEXT NOT NULL,
    "clearedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "AuctionResult_pkey" PRIMARY KEY ("auctionId")
);

-- CreateTable
CREATE TABLE "Allocation" (
    "auctionId" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "bidSetId" UUID NOT NULL,
    "awardedMw" INTEGER[],
    "feeCents" BIGINT NOT NULL,
    "uncovered" INTEGER[],
    "barred" BOOLEAN NOT NULL,

    CONSTRAINT "Allocation_pkey" PRIMARY KEY ("auctionId","partyId")
);

-- CreateTable
CREATE TABLE "Operator" (
    "id" UUID NOT NULL,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "eic" TEXT NOT NULL,
    "areaEic" TEXT NOT NULL,
    "home" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Operator_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Border" (
    "id" UUID NOT NULL,
    "neighbourId" UUID NOT NULL,
    "validFrom" DATE NOT NULL,
    "validTo" DATE,

    CONSTRAINT "Border_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BorderTerms" (
    "id" SERIAL NOT NULL,
    "borderId" UUID NOT NULL,
    "validFrom" DATE NOT NULL,
    "horizons" "Horizon"[],
    "tieLines" INTEGER NOT NULL,
    "agreedTrmMw" INTEGER,
    "yearlyPercent" DECIMAL(5,2) NOT NULL,
    "office" TEXT,
    "paysUnused" BOOLEAN NOT NULL,
    "coupled" BOOLEAN NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "BorderTerms_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "NtcEntry" (
    "id" SERIAL NOT NULL,
    "borderId" UUID NOT NULL,
    "flow" "Flow" NOT NULL,
    "basis" "NtcBasis" NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "end" TIMESTAMPTZ(3) NOT NULL,
    "ttcMw" INTEGER,
    "trmMw" INTEGER,
    "ntcMw" INTEGER NOT NULL,
    "note" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "NtcEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "NtcAnswer" (
    "id" SERIAL NOT NULL,
    "entryId" INTEGER NOT NULL,
    "ntcMw" INTEGER NOT NULL,
    "note" TEXT,
    "byStaff" BOOLEAN NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "NtcAnswer_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Maintenance" (
    "id" UUID NOT NULL,
    "borderId" UUID NOT NULL,
    "flow" "Flow" NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "end" TIMESTAMPTZ(3) NOT NULL,
    "reductionMw" INTEGER NOT NULL,
    "reason" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,
    "cancelledAt" TIMESTAMPTZ(3),

    CONSTRAINT "Maintenance_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CapacityOffer" (
    "key" TEXT NOT NULL,
    "reference" TEXT NOT NULL,
    "borderId" UUID NOT NULL,
    "flow" "Flow" NOT NULL,
    "horizon" "Horizon" NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "end" TIMESTAMPTZ(3) NOT NULL,
    "mw" INTEGER[],
    "pricesEur" DECIMAL(12,2)[],
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "allocatedAt" TIMESTAMPTZ(3),

    CONSTRAINT "CapacityOffer_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "CapacityRight" (
    "id" SERIAL NOT NULL,
    "partyId" UUID NOT NULL,
    "borderId" UUID NOT NULL,
    "flow" "Flow" NOT NULL,
    "horizon" "Horizon" NOT NULL,
    "reference" TEXT NOT NULL,
    "priceEur" DECIMAL(12,2) NOT NULL,
    "imported" BOOLEAN NOT NULL,
    "move" "RightMove" NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "end" TIMESTAMPTZ(3) NOT NULL,
    "mw" INTEGER NOT NULL,
    "causeId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "CapacityRight_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RightCredit" (
    "id" SERIAL NOT NULL,
    "partyId" UUID NOT NULL,
    "borderId" UUID NOT NULL,
    "flow" "Flow" NOT NULL,
    "horizon" "Horizon" NOT NULL,
    "reference" TEXT NOT NULL,
    "priceEur" DECIMAL(12,2) NOT NULL,
    "imported" BOOLEAN NOT NULL,
    "kind" "CreditKind" NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "end" TIMESTAMPTZ(3) NOT NULL,
    "mw" INTEGER NOT NULL,
    "causeId" UUID,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "RightCredit_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RightTransfer" (
    "id" UUID NOT NULL,
    "senderId" UUID NOT NULL,
    "receiverId" UUID NOT NULL,
    "borderId" UUID NOT NULL,
    "flow" "Flow" NOT NULL,
    "reference" TEXT NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "end" TIMESTAMPTZ(3) NOT NULL,
    "mw" INTEGER NOT NULL,
    "note" TEXT,
    "status" "TransferStatus" NOT NULL DEFAULT 'offered',
    "deadline" TIMESTAMPTZ(3) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,
    "decidedAt" TIMESTAMPTZ(3),
    "decidedByName" TEXT,

    CONSTRAINT "RightTransfer_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RightReturn" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "borderId" UUID NOT NULL,
    "flow" "Flow" NOT NULL,
    "reference" TEXT NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "end" TIMESTAMPTZ(3) NOT NULL,
    "mw" INTEGER NOT NULL,
    "status" "ReturnStatus" NOT NULL DEFAULT 'waiting',
    "priceEur" DECIMAL(12,2),
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "RightReturn_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Curtailment" (
    "id" UUID NOT NULL,
    "borderId" UUID NOT NULL,
    "flow" "Flow" NOT NULL,
    "start" TIMESTAMPTZ(3) NOT NULL,
    "end" TIMESTAMPTZ(3) NOT NULL,
    "limitMw" INTEGER NOT NULL,
    "reason" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "Curtailment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "RightRelease" (
    "id" SERIAL NOT NULL,
    "day" DATE NOT NULL,
    "closesAt" TIMESTAMPTZ(3) NOT NULL,
    "undone" BOOLEAN NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "RightRelease_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BoardNotice" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "borderId" UUID NOT NULL,
    "flow" "Flow" NOT NULL,
    "side" "BoardSide" NOT NULL,
    "firstDay" DATE NOT NULL,
    "lastDay" DATE NOT NULL,
    "mw" INTEGER NOT NULL,
    "priceEur" DECIMAL(12,2),
    "contact" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "removedAt" TIMESTAMPTZ(3),

    CONSTRAINT "BoardNotice_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Suspension" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "reason" TEXT NOT NULL,
    "startsAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,
    "liftedAt" TIMESTAMPTZ(3),
    "liftedByName" TEXT,
    "liftReason" TEXT,

    CONSTRAINT "Suspension_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PartyRequest" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "kind" "PartyRequestKind" NOT NULL,
    "content" JSONB NOT NULL,
    "reason" TEXT NOT NULL,
    "status" "PartyRequestStatus" NOT NULL DEFAULT 'waiting',
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,
    "decidedAt" TIMESTAMPTZ(3),
    "decidedByName" TEXT,
    "decision" TEXT,

    CONSTRAINT "PartyRequest_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "MarketDocument" (
    "id" UUID NOT NULL,
    "sequence" SERIAL NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "direction" "DocumentDirection" NOT NULL,
    "kind" "DocumentKind" NOT NULL,
    "partyId" UUID,
    "operatorId" UUID,
    "delegateId" UUID,
    "byName" TEXT,
    "byApi" BOOLEAN NOT NULL DEFAULT false,
    "day" DATE,
    "reference" TEXT,
    "revision" INTEGER,
    "name" TEXT NOT NULL,
    "size" INTEGER NOT NULL,
    "sha256" TEXT NOT NULL,
    "bytes" BYTEA NOT NULL,
    "accepted" BOOLEAN,
    "reasons" JSONB,
    "receipt" JSONB,
    "answersId" UUID,

    CONSTRAINT "MarketDocument_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DocumentSeal" (
    "documentId" UUID NOT NULL,
    "key" TEXT NOT NULL,

    CONSTRAINT "DocumentSeal_pkey" PRIMARY KEY ("documentId","key")
);

-- CreateTable
CREATE TABLE "DocumentDue" (
    "id" SERIAL NOT NULL,
    "day" DATE NOT NULL,
    "kind" "DocumentKind" NOT NULL,
    "parties" TEXT[],
    "borders" TEXT[],

    CONSTRAINT "DocumentDue_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ScheduleDraft" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "day" DATE NOT NULL,
    "basedOn" INTEGER NOT NULL,
    "schedule" JSONB NOT NULL,
    "savedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "ScheduleDraft_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ScheduleTemplate" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "schedule" JSONB NOT NULL,
    "savedAt" TIMESTAMPTZ(3) NOT NULL,
    "savedByName" TEXT,

    CONSTRAINT "ScheduleTemplate_pkey" PRIMARY KEY ("id")
);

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

-- CreateTable
CREATE TABLE "IncomeUse" (
    "id" UUID NOT NULL,
    "day" DATE NOT NULL,
    "purpose" "IncomePurpose" NOT NULL,
    "description" TEXT NOT NULL,
    "amountEur" DECIMAL(16,2) NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "IncomeUse_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Notice" (
    "id" UUID NOT NULL,
    "userId" UUID NOT NULL,
    "topic" TEXT NOT NULL,
    "wording" JSONB NOT NULL,
    "href" TEXT,
    "key" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "readAt" TIMESTAMPTZ(3),
    "sequence" SERIAL NOT NULL,

    CONSTRAINT "Notice_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Mail" (
    "id" UUID NOT NULL,
    "to" TEXT NOT NULL,
    "locale" TEXT NOT NULL,
    "wording" JSONB NOT NULL,
    "href" TEXT,
    "secret" BOOLEAN NOT NULL DEFAULT false,
    "status" "MailStatus" NOT NULL DEFAULT 'waiting',
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "resent" BOOLEAN NOT NULL DEFAULT false,
    "nextAttemptAt" TIMESTAMPTZ(3) NOT NULL,
    "lastError" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "sentAt" TIMESTAMPTZ(3),
    "sequence" SERIAL NOT NULL,

    CONSTRAINT "Mail_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Exemption" (
    "id" UUID NOT NULL,
    "producerId" UUID NOT NULL,
    "takerId" UUID NOT NULL,
    "basis" TEXT NOT NULL,
    "validFrom" DATE NOT NULL,
    "validTo" DATE,

    CONSTRAINT "Exemption_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Schedule" (
    "id" UUID NOT NULL,
    "partyId" UUID NOT NULL,
    "day" DATE NOT NULL,
    "version" INTEGER NOT NULL,
    "process" "ScheduleProcess" NOT NULL,
    "channel" "ScheduleChannel" NOT NULL,
    "minutes" SMALLINT NOT NULL,
    "lines" JSONB NOT NULL,
    "counterparties" TEXT[],
    "documentId" TEXT,
    "revision" INTEGER,
    "hash" TEXT NOT NULL,
    "receivedAt" TIMESTAMPTZ(3) NOT NULL,
    "senderName" TEXT,
    "senderParty" TEXT,
    "reason" TEXT,

    CONSTRAINT "Schedule_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BorderSchedule" (
    "id" UUID NOT NULL,
    "border" TEXT NOT NULL,
    "day" DATE NOT NULL,
    "version" INTEGER NOT NULL,
    "process" "ScheduleProcess" NOT NULL,
    "channel" "ScheduleChannel" NOT NULL,
    "minutes" SMALLINT NOT NULL,
    "lines" JSONB NOT NULL,
    "documentId" TEXT,
    "revision" INTEGER,
    "hash" TEXT NOT NULL,
    "receivedAt" TIMESTAMPTZ(3) NOT NULL,
    "senderName" TEXT,
    "reason" TEXT,

    CONSTRAINT "BorderSchedule_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Confirmation" (
    "id" UUID NOT NULL,
    "party" TEXT NOT NULL,
    "day" DATE NOT NULL,
    "number" INTEGER NOT NULL,
    "cause" "ConfirmationCause" NOT NULL,
    "lines" JSONB NOT NULL,
    "confirmedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Confirmation_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "GateExtension" (
    "id" SERIAL NOT NULL,
    "day" DATE NOT NULL,
    "closesAt" TIMESTAMPTZ(3) NOT NULL,
    "reason" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,
    "createdByName" TEXT,

    CONSTRAINT "GateExtension_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "GateClosure" (
    "day" DATE NOT NULL,
    "closesAt" TIMESTAMPTZ(3) NOT NULL,
    "matchedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "GateClosure_pkey" PRIMARY KEY ("day","closesAt")
);

-- CreateTable
CREATE TABLE "DeliveredDay" (
    "day" DATE NOT NULL,
    "dataVersion" INTEGER,
    "createdAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "DeliveredDay_pkey" PRIMARY KEY ("day")
);

-- CreateIndex
CREATE INDEX "Delegation_grantorId_idx" ON "Delegation"("grantorId");

-- CreateIndex
CREATE INDEX "Delegation_granteeId_idx" ON "Delegation"("granteeId");

-- CreateIndex
CREATE UNIQUE INDEX "Application_number_key" ON "Application"("number");

-- CreateIndex
CREATE INDEX "Application_email_idx" ON "Application"("email");

-- CreateIndex
CREATE INDEX "Application_partyId_idx" ON "Application"("partyId");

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
CREATE INDEX "Attachment_applicationId_idx" ON "Attachment"("applicationId");

-- CreateIndex
CREATE INDEX "Attachment_registrationId_idx" ON "Attachment"("registrationId");

-- CreateIndex
CREATE UNIQUE INDEX "Bidder_partyId_key" ON "Bidder"("partyId");

-- CreateIndex
CREATE INDEX "CollateralLimit_partyId_idx" ON "CollateralLimit"("partyId");

-- CreateIndex
CREATE UNIQUE INDEX "Auction_code_key" ON "Auction"("code");

-- CreateIndex
CREATE INDEX "Auction_status_closesAt_idx" ON "Auction"("status", "closesAt");

-- CreateIndex
CREATE INDEX "Auction_startsAt_idx" ON "Auction"("startsAt");

-- CreateIndex
CREATE UNIQUE INDEX "Auction_seriesId_startsAt_key" ON "Auction"("seriesId", "startsAt");

-- CreateIndex
CREATE INDEX "AuctionChange_auctionId_idx" ON "AuctionChange"("auctionId");

-- CreateIndex
CREATE INDEX "BidSet_partyId_idx" ON "BidSet"("partyId");

-- CreateIndex
CREATE UNIQUE INDEX "BidSet_auctionId_partyId_version_key" ON "BidSet"("auctionId", "partyId", "version");

-- CreateIndex
CREATE INDEX "DefaultBidSet_borderId_flow_idx" ON "DefaultBidSet"("borderId", "flow");

-- CreateIndex
CREATE UNIQUE INDEX "Allocation_bidSetId_key" ON "Allocation"("bidSetId");

-- CreateIndex
CREATE INDEX "Allocation_partyId_idx" ON "Allocation"("partyId");

-- CreateIndex
CREATE UNIQUE INDEX "Operator_code_key" ON "Operator"("code");

-- CreateIndex
CREATE UNIQUE INDEX "Operator_eic_key" ON "Operator"("eic");

-- CreateIndex
CREATE UNIQUE INDEX "Operator_areaEic_key" ON "Operator"("areaEic");

-- CreateIndex
CREATE UNIQUE INDEX "Border_neighbourId_key" ON "Border"("neighbourId");

-- CreateIndex
CREATE INDEX "BorderTerms_borderId_idx" ON "BorderTerms"("borderId");

-- CreateIndex
CREATE INDEX "NtcEntry_borderId_flow_end_idx" ON "NtcEntry"("borderId", "flow", "end");

-- CreateIndex
CREATE INDEX "NtcAnswer_entryId_idx" ON "NtcAnswer"("entryId");

-- CreateIndex
CREATE INDEX "Maintenance_borderId_flow_end_idx" ON "Maintenance"("borderId", "flow", "end");

-- CreateIndex
CREATE INDEX "CapacityOffer_borderId_flow_end_idx" ON "CapacityOffer"("borderId", "flow", "end");

-- CreateIndex
CREATE INDEX "CapacityRight_borderId_flow_end_idx" ON "CapacityRight"("borderId", "flow", "end");

-- CreateIndex
CREATE INDEX "CapacityRight_partyId_end_idx" ON "CapacityRight"("partyId", "end");

-- CreateIndex
CREATE INDEX "CapacityRight_end_idx" ON "CapacityRight"("end");

-- CreateIndex
CREATE INDEX "RightCredit_end_idx" ON "RightCredit"("end");

-- CreateIndex
CREATE INDEX "RightTransfer_senderId_idx" ON "RightTransfer"("senderId");

-- CreateIndex
CREATE INDEX "RightTransfer_receiverId_idx" ON "RightTransfer"("receiverId");

-- CreateIndex
CREATE INDEX "RightTransfer_status_deadline_idx" ON "RightTransfer"("status", "deadline");

-- CreateIndex
CREATE INDEX "RightReturn_status_start_idx" ON "RightReturn"("status", "start");

-- CreateIndex
CREATE INDEX "Curtailment_borderId_flow_end_idx" ON "Curtailment"("borderId", "flow", "end");

-- CreateIndex
CREATE UNIQUE INDEX "RightRelease_day_closesAt_undone_key" ON "RightRelease"("day", "closesAt", "undone");

-- CreateIndex
CREATE INDEX "Suspension_partyId_idx" ON "Suspension"("partyId");

-- CreateIndex
CREATE INDEX "PartyRequest_partyId_idx" ON "PartyRequest"("partyId");

-- CreateIndex
CREATE UNIQUE INDEX "MarketDocument_sequence_key" ON "MarketDocument"("sequence");

-- CreateIndex
CREATE UNIQUE INDEX "MarketDocument_answersId_key" ON "MarketDocument"("answersId");

-- CreateIndex
CREATE INDEX "MarketDocument_at_idx" ON "MarketDocument"("at");

-- CreateIndex
CREATE INDEX "MarketDocument_partyId_day_idx" ON "MarketDocument"("partyId", "day");

-- CreateIndex
CREATE INDEX "MarketDocument_partyId_reference_idx" ON "MarketDocument"("partyId", "reference");

-- CreateIndex
CREATE INDEX "MarketDocument_operatorId_day_idx" ON "MarketDocument"("operatorId", "day");

-- CreateIndex
CREATE INDEX "MarketDocument_delegateId_idx" ON "MarketDocument"("delegateId");

-- CreateIndex
CREATE INDEX "DocumentSeal_key_idx" ON "DocumentSeal"("key");

-- CreateIndex
CREATE INDEX "ScheduleDraft_day_idx" ON "ScheduleDraft"("day");

-- CreateIndex
CREATE UNIQUE INDEX "ScheduleDraft_userId_partyId_day_key" ON "ScheduleDraft"("userId", "partyId", "day");

-- CreateIndex
CREATE UNIQUE INDEX "ScheduleTemplate_partyId_name_key" ON "ScheduleTemplate"("partyId", "name");

-- CreateIndex
CREATE UNIQUE INDEX "ScheduleTemplate_id_partyId_key" ON "ScheduleTemplate"("id", "partyId");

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

-- CreateIndex
CREATE INDEX "Notice_userId_sequence_idx" ON "Notice"("userId", "sequence");

-- CreateIndex
CREATE UNIQUE INDEX "Notice_userId_key_key" ON "Notice"("userId", "key");

-- CreateIndex
CREATE INDEX "Mail_status_nextAttemptAt_idx" ON "Mail"("status", "nextAttemptAt");

-- CreateIndex
CREATE INDEX "Mail_sequence_idx" ON "Mail"("sequence");

-- CreateIndex
CREATE INDEX "Schedule_partyId_day_idx" ON "Schedule"("partyId", "day");

-- CreateIndex
CREATE UNIQUE INDEX "Schedule_day_partyId_version_key" ON "Schedule"("day", "partyId", "version");

-- CreateIndex
CREATE UNIQUE INDEX "BorderSchedule_day_border_version_key" ON "BorderSchedule"("day", "border", "version");

-- CreateIndex
CREATE UNIQUE INDEX "Confirmation_day_party_number_key" ON "Confirmation"("day", "party", "number");

-- CreateIndex
CREATE UNIQUE INDEX "GateExtension_day_closesAt_key" ON "GateExtension"("day", "closesAt");

-- CreateIndex
CREATE INDEX "MeteringPoint_readerId_idx" ON "MeteringPoint"("readerId");

-- AddForeignKey
ALTER TABLE "User" ADD CONSTRAINT "User_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SecondFactor" ADD CONSTRAINT "SecondFactor_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RecoveryCode" ADD CONSTRAINT "RecoveryCode_userId_fkey" FOREIGN KEY ("userId") REFERENCES "SecondFactor"("userId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Delegation" ADD CONSTRAINT "Delegation_grantorId_fkey" FOREIGN KEY ("grantorId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Delegation" ADD CONSTRAINT "Delegation_granteeId_fkey" FOREIGN KEY ("granteeId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Application" ADD CONSTRAINT "Application_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ApplicationEvent" ADD CONSTRAINT "ApplicationEvent_applicationId_fkey" FOREIGN KEY ("applicationId") REFERENCES "Application"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Registration" ADD CONSTRAINT "Registration_applicationId_fkey" FOREIGN KEY ("applicationId") REFERENCES "Application"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Signature" ADD CONSTRAINT "Signature_registrationId_contentHash_fkey" FOREIGN KEY ("registrationId", "contentHash") REFERENCES "Registration"("id", "contentHash") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Attachment" ADD CONSTRAINT "Attachment_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "StoredFile"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Attachment" ADD CONSTRAINT "Attachment_applicationId_fkey" FOREIGN KEY ("applicationId") REFERENCES "Application"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Attachment" ADD CONSTRAINT "Attachment_registrationId_fkey" FOREIGN KEY ("registrationId") REFERENCES "Registration"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Bidder" ADD CONSTRAINT "Bidder_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CollateralLimit" ADD CONSTRAINT "CollateralLimit_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Bidder"("partyId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Auction" ADD CONSTRAINT "Auction_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Auction" ADD CONSTRAINT "Auction_seriesId_fkey" FOREIGN KEY ("seriesId") REFERENCES "AuctionSeries"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AuctionChange" ADD CONSTRAINT "AuctionChange_auctionId_fkey" FOREIGN KEY ("auctionId") REFERENCES "Auction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BidSet" ADD CONSTRAINT "BidSet_auctionId_fkey" FOREIGN KEY ("auctionId") REFERENCES "Auction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BidSet" ADD CONSTRAINT "BidSet_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Bidder"("partyId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BidSet" ADD CONSTRAINT "BidSet_fileId_fkey" FOREIGN KEY ("fileId") REFERENCES "BidFile"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DefaultBidSet" ADD CONSTRAINT "DefaultBidSet_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Bidder"("partyId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AuctionResult" ADD CONSTRAINT "AuctionResult_auctionId_fkey" FOREIGN KEY ("auctionId") REFERENCES "Auction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Allocation" ADD CONSTRAINT "Allocation_auctionId_fkey" FOREIGN KEY ("auctionId") REFERENCES "Auction"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Allocation" ADD CONSTRAINT "Allocation_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Bidder"("partyId") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Allocation" ADD CONSTRAINT "Allocation_bidSetId_fkey" FOREIGN KEY ("bidSetId") REFERENCES "BidSet"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Border" ADD CONSTRAINT "Border_neighbourId_fkey" FOREIGN KEY ("neighbourId") REFERENCES "Operator"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BorderTerms" ADD CONSTRAINT "BorderTerms_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "NtcEntry" ADD CONSTRAINT "NtcEntry_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "NtcAnswer" ADD CONSTRAINT "NtcAnswer_entryId_fkey" FOREIGN KEY ("entryId") REFERENCES "NtcEntry"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Maintenance" ADD CONSTRAINT "Maintenance_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CapacityOffer" ADD CONSTRAINT "CapacityOffer_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CapacityRight" ADD CONSTRAINT "CapacityRight_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CapacityRight" ADD CONSTRAINT "CapacityRight_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RightCredit" ADD CONSTRAINT "RightCredit_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RightTransfer" ADD CONSTRAINT "RightTransfer_senderId_fkey" FOREIGN KEY ("senderId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RightTransfer" ADD CONSTRAINT "RightTransfer_receiverId_fkey" FOREIGN KEY ("receiverId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RightTransfer" ADD CONSTRAINT "RightTransfer_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "RightReturn" ADD CONSTRAINT "RightReturn_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Curtailment" ADD CONSTRAINT "Curtailment_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BoardNotice" ADD CONSTRAINT "BoardNotice_borderId_fkey" FOREIGN KEY ("borderId") REFERENCES "Border"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Suspension" ADD CONSTRAINT "Suspension_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PartyRequest" ADD CONSTRAINT "PartyRequest_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MarketDocument" ADD CONSTRAINT "MarketDocument_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MarketDocument" ADD CONSTRAINT "MarketDocument_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MarketDocument" ADD CONSTRAINT "MarketDocument_answersId_fkey" FOREIGN KEY ("answersId") REFERENCES "MarketDocument"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "DocumentSeal" ADD CONSTRAINT "DocumentSeal_documentId_fkey" FOREIGN KEY ("documentId") REFERENCES "MarketDocument"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ScheduleDraft" ADD CONSTRAINT "ScheduleDraft_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ScheduleTemplate" ADD CONSTRAINT "ScheduleTemplate_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StandingSchedule" ADD CONSTRAINT "StandingSchedule_templateId_partyId_fkey" FOREIGN KEY ("templateId", "partyId") REFERENCES "ScheduleTemplate"("id", "partyId") ON DELETE CASCADE ON UPDATE CASCADE;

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

-- AddForeignKey
ALTER TABLE "Notice" ADD CONSTRAINT "Notice_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MeteringPoint" ADD CONSTRAINT "MeteringPoint_readerId_fkey" FOREIGN KEY ("readerId") REFERENCES "Party"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Exemption" ADD CONSTRAINT "Exemption_producerId_fkey" FOREIGN KEY ("producerId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Exemption" ADD CONSTRAINT "Exemption_takerId_fkey" FOREIGN KEY ("takerId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Schedule" ADD CONSTRAINT "Schedule_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Upload" ADD CONSTRAINT "Upload_partyId_fkey" FOREIGN KEY ("partyId") REFERENCES "Party"("id") ON DELETE SET NULL ON UPDATE CASCADE;
