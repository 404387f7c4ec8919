import { once } from 'node:events';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import copyStreams from 'pg-copy-streams';
import type { Connection } from './database';

// PostgreSQL's binary COPY: a header, then for each row a count of fields and each field's length and bytes.
const HEADER = Buffer.concat([Buffer.from('PGCOPY\n\xff\r\n\0', 'latin1'), Buffer.alloc(8)]);
const TRAILER = Buffer.from([0xff, 0xff]);
const BATCH_BYTES = 1 << 18;
const LARGE_FIELD_BYTES = 1 << 14;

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

type OnRow = (bytes: DataView, fieldStarts: number[]) => void;

/** The server sends each row as one message, the first with the header before it. Nothing is copied here. */
function rowReader(onRow: OnRow): (message: Buffer) => void {
  let bytes: DataView = new DataView(new ArrayBuffer(0));
  let skip = HEADER.length;
  const starts: number[] = [];
  return (message) => {
    if (message.buffer !== bytes.buffer) bytes = new DataView(message.buffer);
    let at = message.byteOffset + skip;
    skip = 0;
    const fields = bytes.getInt16(at);
    at += 2;
    for (let field = 0; field < fields; field++) {
      starts[field] = at + 4;
      at += 4 + Math.max(0, bytes.getInt32(at));
    }
    // The trailer has a count of −1.
    if (fields >= 0) onRow(bytes, starts);
  };
}

/** Streams a query's rows in binary form. COPY takes no parameters: build `select` with `pg.escapeLiteral`. */
export function copyOut(connection: Connection, select: string, onRow: OnRow): Promise<void> {
  return withClient(connection, async (client) => {
    const readRow = rowReader(onRow);
    const failures: unknown[] = [];
    // After a failure the rows are still taken to their end, or the connection could not even roll back.
    function handleCopyData({ chunk }: { chunk: Buffer }): void {
      try {
        if (failures.length === 0) readRow(chunk);
      } catch (error) {
        failures.push(error);
      }
    }
    const query = Object.assign(new pg.Query(`COPY (${select}) TO STDOUT (FORMAT binary)`), { handleCopyData });
    await once(client.query(query), 'end');
    if (failures.length > 0) throw failures[0];
  });
}

/** Small fields are gathered, and a large one is sent as it is. */
function* batchesOf(rows: Iterable<readonly Uint8Array[]>): Generator<Uint8Array> {
  let batch = Buffer.allocUnsafe(BATCH_BYTES);
  let [start, at] = [0, HEADER.copy(batch)];
  for (const row of rows) {
    at = batch.writeInt16BE(row.length, at);
    for (const field of row) {
      at = batch.writeInt32BE(field.length, at);
      if (field.length < LARGE_FIELD_BYTES) {
        batch.set(field, at);
        at += field.length;
      } else {
        yield batch.subarray(start, at);
        yield field;
        start = at;
      }
      if (at + 2 * LARGE_FIELD_BYTES < BATCH_BYTES) continue;
      if (at > start) yield batch.subarray(start, at);
      [batch, start, at] = [Buffer.allocUnsafe(BATCH_BYTES), 0, 0];
    }
  }
  yield batch.subarray(start, at + TRAILER.copy(batch, at));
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
