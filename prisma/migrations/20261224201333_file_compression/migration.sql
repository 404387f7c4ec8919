-- The default method takes longer to compress a file than the portal takes to import it. Stored rows stay as they are.
DO $$
BEGIN
  ALTER TABLE "FileChunk" ALTER COLUMN "bytes" SET COMPRESSION lz4;
EXCEPTION WHEN feature_not_supported THEN
  ALTER TABLE "FileChunk" ALTER COLUMN "bytes" SET STORAGE EXTERNAL;
END $$;
