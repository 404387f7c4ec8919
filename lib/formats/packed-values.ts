import { MISSING } from '@/lib/engine/series/series';

/*
 * How channels of whole numbers are stored. Stored data depends on this layout: add a form, never change one.
 *
 *   uint16  values in each channel        (little-endian, as are the values)
 *   uint8   channels
 *   then for each channel a form, and its values:
 *     0  all zero, no values
 *     4  int32 each, the lowest standing for a missing value
 *     8  int64 each, likewise
 *
 * The loops work on the halves of each value, so that no BigInt is made; like Node's builds for x64 and arm64,
 * they take the machine to be little-endian.
 */
const HEADER_BYTES = 3;
const LOWEST_INT32 = -(2 ** 31);
const MISSING_HIGH = Number(MISSING >> 32n);

const halvesOf = (values: BigInt64Array): Int32Array =>
  new Int32Array(values.buffer, values.byteOffset, values.length * 2);

function formOf(halves: Int32Array): 0 | 4 | 8 {
  let anyBits = 0;
  for (let i = 0; i < halves.length; i += 2) {
    const low = halves[i]!;
    const high = halves[i + 1]!;
    const fits = high === low >> 31 ? low !== LOWEST_INT32 : high === MISSING_HIGH && low === 0;
    if (!fits) return 8;
    anyBits |= low | high;
  }
  return anyBits === 0 ? 0 : 4;
}

export function packValues(channels: readonly BigInt64Array[]): Buffer<ArrayBuffer> {
  const count = channels[0]?.length ?? 0;
  const parts = channels.map(halvesOf).map((halves) => ({ halves, form: formOf(halves) }));
  const packed = Buffer.allocUnsafe(parts.reduce((size, { form }) => size + 1 + form * count, HEADER_BYTES));
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  let at = packed.writeUInt8(channels.length, packed.writeUInt16LE(count));
  for (const { halves, form } of parts) {
    packed[at++] = form;
    if (form === 8) packed.set(new Uint8Array(halves.buffer, halves.byteOffset, halves.byteLength), at);
    if (form === 4) {
      for (let i = 0; i < count; i++) {
        view.setInt32(at + i * 4, halves[i * 2 + 1] === MISSING_HIGH ? LOWEST_INT32 : halves[i * 2]!, true);
      }
    }
    at += form * count;
  }
  return packed;
}

interface Room {
  channels: BigInt64Array[];
  halves: Int32Array[];
}

/** An unpacker that writes each result over its last one of that size, for a reader that uses it and lets go. */
export function createUnpacker(): (bytes: DataView, start: number) => BigInt64Array[] {
  const rooms = new Map<number, Room>();
  return (bytes, start) => {
    const count = bytes.getUint16(start, true);
    const width = bytes.getUint8(start + 2);
    let room = rooms.get(count * 256 + width);
    if (!room) {
      const channels = Array.from({ length: width }, () => new BigInt64Array(count));
      room = { channels, halves: channels.map(halvesOf) };
      rooms.set(count * 256 + width, room);
    }
    let at = start + HEADER_BYTES;
    for (const halves of room.halves) {
      const form = bytes.getUint8(at++);
      if (form === 0) halves.fill(0);
      else if (form === 4) widen(bytes, at, halves);
      else if (form === 8) for (let i = 0; i < halves.length; i++) halves[i] = bytes.getInt32(at + i * 4, true);
      else throw new RangeError(`Packed values have the unknown form ${form}`);
      at += form * count;
    }
    return room.channels;
  };
}

function widen(bytes: DataView, at: number, halves: Int32Array): void {
  for (let i = 0; i < halves.length; i += 2) {
    const value = bytes.getInt32(at + i * 2, true);
    halves[i] = value === LOWEST_INT32 ? 0 : value;
    halves[i + 1] = value === LOWEST_INT32 ? MISSING_HIGH : value >> 31;
  }
}

export const unpackValues = (packed: Uint8Array): BigInt64Array[] =>
  createUnpacker()(new DataView(packed.buffer, packed.byteOffset, packed.length), 0);
