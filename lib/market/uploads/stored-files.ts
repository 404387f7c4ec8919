import { createHash } from 'node:crypto';
import { MIB } from '@/lib/formats/limits';
import type { InputFile } from '@/lib/formats/read-result';
import { sha256 } from '@/lib/platform/access/secrets';
import { binary, copyIn, copyOut } from '@/lib/platform/database/copy';
import type { Connection } from '@/lib/platform/database/database';
import type { StoredFile } from '@/lib/platform/database/generated/client';
import pg from 'pg';

const CHUNK_BYTES = MIB / 4;
export const PIECE_BYTES = 8 * CHUNK_BYTES;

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

/** Fills `bytes` with the part of the file that starts at `start`. */
async function readInto(connection: Connection, file: StoredFile, start: number, bytes: Buffer): Promise<Buffer> {
  const select = `
    SELECT "position", "bytes" FROM "FileChunk"
    WHERE "fileId" = ${pg.escapeLiteral(file.id)} AND "position" >= ${start} AND "position" < ${start + bytes.length}`;
  await copyOut(connection, select, (row, [position = 0, chunk = 0]) => {
    const part = new Uint8Array(row.buffer, row.byteOffset + chunk, row.getInt32(chunk - 4));
    bytes.set(part, row.getInt32(position) - start);
  });
  return bytes;
}

function checkSum(file: StoredFile, sum: string): void {
  if (sum !== file.sha256) throw new Error(`The stored file ${file.id} does not match its checksum`);
}

export async function loadFile(connection: Connection, file: StoredFile): Promise<InputFile> {
  const bytes = await readInto(connection, file, 0, Buffer.alloc(file.size));
  checkSum(file, sha256(bytes));
  return { name: file.name, bytes };
}

/**
 * The file in pieces, each good until the next is asked for. The database fetches one while the caller works on the
 * one before. The checksum is compared after the last.
 */
export async function* streamFile(connection: Connection, file: StoredFile): AsyncGenerator<Buffer> {
  const rooms = [Buffer.alloc(PIECE_BYTES), Buffer.alloc(PIECE_BYTES)];
  function fetch(start: number): Promise<Buffer> | null {
    if (start >= file.size) return null;
    const piece = readInto(connection, file, start, rooms.reverse()[0]!.subarray(0, file.size - start));
    // Its failure is thrown where it is awaited, which is later.
    piece.catch(() => {});
    return piece;
  }
  const hash = createHash('sha256');
  let next = fetch(0);
  try {
    for (let start = PIECE_BYTES; next; start += PIECE_BYTES) {
      const piece = await next;
      next = fetch(start);
      hash.update(piece);
      yield piece;
    }
  } finally {
    await next;
  }
  checkSum(file, hash.digest('hex'));
}
