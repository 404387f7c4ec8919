import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { z } from 'zod';
import { errorCode, errorMessage } from '../../runtime/error-code';

// A backup is a gzip of MAGIC and frames. A frame is its kind (1 byte), its length (4 bytes) and its content:
// the manifest; for each of its tables the rows as COPY's text, then their count; last, the SHA-256 of all before.
// Stored backups depend on this form.
const MAGIC = Buffer.from('ost-portal backup\n');
export const FRAME = { manifest: 1, rows: 2, tableEnd: 3, checksum: 4 } as const;
const HEAD_BYTES = 5;
const MAX_FRAME_BYTES = 1 << 22;
export const FORMAT = 1;

const manifestSchema = z.object({
  format: z.literal(FORMAT),
  takenAt: z.iso.datetime(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
});

export type Manifest = z.infer<typeof manifestSchema>;

export interface Frame {
  kind: number;
  content: Buffer;
}

/** Says what is wrong with a backup, to follow its file's name. */
export class BackupFault extends Error {}

export const damaged = (cause: string) => new BackupFault(`is damaged: ${cause}.`);

function headOf(kind: number, length: number): Buffer {
  const head = Buffer.alloc(HEAD_BYTES, kind);
  head.writeUInt32BE(length, 1);
  return head;
}

/** The bytes of a backup, before they are compressed. */
export async function* encodeFrames(frames: AsyncIterable<Frame>): AsyncGenerator<Buffer> {
  const hash = createHash('sha256');
  yield MAGIC;
  for await (const { kind, content } of frames) {
    for (let at = 0; at < content.length; at += MAX_FRAME_BYTES) {
      const part = content.subarray(at, at + MAX_FRAME_BYTES);
      const frame = Buffer.concat([headOf(kind, part.length), part]);
      hash.update(frame);
      yield frame;
    }
  }
  const checksum = hash.digest();
  yield Buffer.concat([headOf(FRAME.checksum, checksum.length), checksum]);
}

/** `take` gives fewer bytes than were asked for only at the end of the file. */
function openUnpacked(path: string) {
  const unpacked = pipeline(createReadStream(path), createGunzip({ chunkSize: 1 << 18 }), () => {});
  const chunks: AsyncIterator<Buffer> = unpacked[Symbol.asyncIterator]();
  let held: Buffer = Buffer.alloc(0);
  async function take(length: number): Promise<Buffer> {
    while (held.length < length) {
      const { done, value } = await chunks.next();
      if (done) break;
      held = Buffer.concat([held, value]);
    }
    const taken = held.subarray(0, length);
    held = held.subarray(length);
    return taken;
  }
  return { take, close: () => unpacked.destroy() };
}

const NOT_A_BACKUP = 'is not a backup of ost-portal.';

function faultOf(error: unknown): BackupFault {
  if (error instanceof BackupFault) return error;
  if (!errorCode(error)?.startsWith('Z_')) return new BackupFault(`cannot be read: ${errorMessage(error)}.`);
  if (errorMessage(error) === 'incorrect header check') return new BackupFault(NOT_A_BACKUP);
  return damaged(errorCode(error) === 'Z_BUF_ERROR' ? 'it is cut short' : 'it does not unpack');
}

/** Ends without an error only if the whole file is sound. */
export async function* readFrames(path: string): AsyncGenerator<Frame, void> {
  const { take, close } = openUnpacked(path);
  const hash = createHash('sha256');
  try {
    if (!(await take(MAGIC.length)).equals(MAGIC)) throw new BackupFault(NOT_A_BACKUP);
    for (;;) {
      const head = await take(HEAD_BYTES);
      if (head.length < HEAD_BYTES) throw damaged('it is cut short');
      const [kind, length] = [head.readUInt8(), head.readUInt32BE(1)];
      if (length > MAX_FRAME_BYTES) throw damaged('a part of it has an impossible length');
      const content = await take(length);
      if (content.length < length) throw damaged('it is cut short');
      if (kind === FRAME.checksum) {
        if (!content.equals(hash.digest())) throw damaged('its checksum does not match');
        if ((await take(1)).length > 0) throw damaged('it goes on after its end');
        return;
      }
      hash.update(head).update(content);
      yield { kind, content };
    }
  } catch (error) {
    throw faultOf(error);
  } finally {
    close();
  }
}

export function manifestOf(frame: Frame | void): Manifest {
  if (frame?.kind !== FRAME.manifest) throw damaged('it has no manifest');
  let json: unknown;
  try {
    json = JSON.parse(frame.content.toString());
  } catch {
    throw damaged('its manifest is not JSON');
  }
  if (z.object({ format: z.number().gt(FORMAT) }).safeParse(json).success)
    throw new BackupFault('was written by a newer version. Upgrade ost-portal.');
  const { data } = manifestSchema.safeParse(json);
  if (!data) throw damaged('its manifest is incomplete');
  return data;
}

/** Whether the file begins as a backup does. */
export async function beginsAsBackup(path: string): Promise<boolean> {
  const { take, close } = openUnpacked(path);
  const start = await take(MAGIC.length).catch(() => null);
  close();
  return start?.equals(MAGIC) ?? false;
}
