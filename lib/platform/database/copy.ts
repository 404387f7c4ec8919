import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import copyStreams from 'pg-copy-streams';
import type { Connection } from './database';

// PostgreSQL's binary COPY: a header, then for each row a count of fields and each field's length and bytes.
const HEADER = Buffer.concat([Buffer.from('PGCOPY\n\xff\r\n\0', 'latin1'), Buffer.alloc(8)]);
const TRAILER = Buffer.from([0xff, 0xff]);
const BATCH_BYTES = 1 << 18;

async function withClient({ sql }: Connection, work: (client: pg.PoolClient) => Promise<void>): Promise<void> {
  if ('release' in sql) return work(sql);
  const client = await sql.connect();
  try {
    await work(client);
    client.release();
  } catch (error) {
    client.release(true);
    throw error;
  }
}

/** Hands over the rows that are whole in `buffer`, and gives the place where the rest starts. */
function readRows(buffer: Buffer, from: number, onRow: (bytes: DataView, fieldStarts: number[]) => void): number {
  const bytes = new DataView(buffer.buffer, buffer.byteOffset, buffer.length);
  const starts: number[] = [];
  for (let rowStart = from; ;) {
    if (rowStart + 2 > buffer.length) return rowStart;
    const fields = bytes.getInt16(rowStart);
    if (fields < 0) return buffer.length;
    let at = rowStart + 2;
    for (let field = 0; field < fields; field++) {
      if (at + 4 > buffer.length) return rowStart;
      starts[field] = at + 4;
      at += 4 + Math.max(0, bytes.getInt32(at));
    }
    if (at > buffer.length) return rowStart;
    onRow(bytes, starts);
    rowStart = at;
  }
}

/** Streams a query's rows in binary form. COPY takes no parameters: build `select` with `pg.escapeLiteral`. */
export function copyOut(
  connection: Connection,
  select: string,
  onRow: (bytes: DataView, fieldStarts: number[]) => void,
): Promise<void> {
  return withClient(connection, async (client) => {
    let rest: Buffer = Buffer.alloc(0);
    let skip = HEADER.length;
    let failure: { error: unknown } | null = null;
    // After a failure the stream is still read to its end, or the connection could not even roll back.
    for await (const chunk of client.query(copyStreams.to(`COPY (${select}) TO STDOUT (FORMAT binary)`))) {
      if (failure) continue;
      const buffer: Buffer = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
      try {
        rest = buffer.length < skip ? buffer : buffer.subarray(readRows(buffer, skip, onRow));
        if (buffer.length >= skip) skip = 0;
      } catch (error) {
        failure = { error };
      }
    }
    if (failure) throw failure.error;
  });
}

function* batchesOf(rows: Iterable<readonly Uint8Array[]>): Generator<Buffer> {
  let parts: Uint8Array[] = [HEADER];
  let size = 0;
  for (const row of rows) {
    parts.push(int16(row.length));
    for (const field of row) {
      parts.push(int32(field.length), field);
      size += field.length + 4;
    }
    if (size >= BATCH_BYTES) {
      yield Buffer.concat(parts);
      [parts, size] = [[], 0];
    }
  }
  yield Buffer.concat([...parts, TRAILER]);
}

/** Writes rows whose fields are already in binary form. */
export function copyIn(
  connection: Connection,
  table: string,
  columns: readonly string[],
  rows: Iterable<readonly Uint8Array[]>,
): Promise<void> {
  const target = `${pg.escapeIdentifier(table)} (${columns.map(pg.escapeIdentifier).join(', ')})`;
  return withClient(connection, (client) =>
    pipeline(
      Readable.from(batchesOf(rows)),
      client.query(copyStreams.from(`COPY ${target} FROM STDIN (FORMAT binary)`)),
    ),
  );
}

function int16(value: number): Buffer {
  const bytes = Buffer.allocUnsafe(2);
  bytes.writeInt16BE(value);
  return bytes;
}

function int32(value: number): Buffer {
  const bytes = Buffer.allocUnsafe(4);
  bytes.writeInt32BE(value);
  return bytes;
}

const EPOCH_MS = Date.UTC(2000, 0, 1);
const DAY_MS = 86_400_000;

/** Values in PostgreSQL's binary form. */
export const binary = {
  int16,
  int32,
  text: (value: string): Buffer => Buffer.from(value),
  json: (value: object): Buffer => Buffer.from(JSON.stringify(value)),
  uuid: (value: string): Buffer => Buffer.from(value.replaceAll('-', ''), 'hex'),
  date: (day: string): Buffer => int32((Date.parse(day) - EPOCH_MS) / DAY_MS),
  dayOf: (dateNumber: number): string => new Date(EPOCH_MS + dateNumber * DAY_MS).toISOString().slice(0, 10),
};
