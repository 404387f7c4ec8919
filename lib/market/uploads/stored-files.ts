import { MIB } from '@/lib/formats/limits';
import type { InputFile } from '@/lib/formats/read-result';
import { sha256 } from '@/lib/platform/access/secrets';
import { binary, copyIn, copyOut } from '@/lib/platform/database/copy';
import type { Connection } from '@/lib/platform/database/database';
import type { StoredFile } from '@/lib/platform/database/generated/client';
import pg from 'pg';

const CHUNK_BYTES = MIB / 4;

export async function storeFile(connection: Connection, { name, bytes }: InputFile): Promise<StoredFile> {
  const file = await connection.db.storedFile.create({ data: { name, size: bytes.length, sha256: sha256(bytes) } });
  function* chunks() {
    for (let position = 0; position < bytes.length; position += CHUNK_BYTES) {
      yield [binary.uuid(file.id), binary.int32(position), bytes.subarray(position, position + CHUNK_BYTES)];
    }
  }
  await copyIn(connection, 'FileChunk', ['fileId', 'position', 'bytes'], chunks());
  return file;
}

export async function loadFile(connection: Connection, file: StoredFile): Promise<InputFile> {
  const bytes = Buffer.alloc(file.size);
  const select = `SELECT "position", "bytes" FROM "FileChunk" WHERE "fileId" = ${pg.escapeLiteral(file.id)}`;
  await copyOut(connection, select, (row, [position = 0, chunk = 0]) => {
    bytes.set(new Uint8Array(row.buffer, row.byteOffset + chunk, row.getInt32(chunk - 4)), row.getInt32(position));
  });
  if (sha256(bytes) !== file.sha256) throw new Error(`The stored file ${file.id} does not match its checksum`);
  return { name: file.name, bytes };
}
