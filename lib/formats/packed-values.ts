import { sharedZeros, isSharedZeros } from '@/lib/engine/series/series';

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
/** Also the high half of `MISSING`, whose low half is zero. */
const LOWEST_INT32 = 1 << 31;

const halvesOf = (values: BigInt64Array): Int32Array =>
  new Int32Array(values.buffer, values.byteOffset, values.length * 2);

function formOf(halves: Int32Array): 0 | 4 | 8 {
  let anyBits = 0;
  for (let i = 0; i < halves.length; i += 2) {
    const low = halves[i]!;
    const high = halves[i + 1]!;
    const fits = high === low >> 31 ? low !== LOWEST_INT32 : high === LOWEST_INT32 && low === 0;
    if (!fits) return 8;
    anyBits |= low | high;
  }
  return anyBits === 0 ? 0 : 4;
}

function narrow(halves: Int32Array, bytes: DataView, at: number): void {
  for (let i = 0; i < halves.length; i += 2) {
    bytes.setInt32(at + i * 2, halves[i + 1] === LOWEST_INT32 ? LOWEST_INT32 : halves[i]!, true);
  }
}

function widen(bytes: DataView, start: number, halves: Int32Array): void {
  for (let i = 0, at = start, count = halves.length; i < count; i += 2, at += 4) {
    const value = bytes.getInt32(at, true);
    if (value === LOWEST_INT32) {
      halves[i] = 0;
      halves[i + 1] = value;
    } else {
      halves[i] = value;
      halves[i + 1] = value >> 31;
    }
  }
}

export function packValues(channels: readonly BigInt64Array[]): Buffer<ArrayBuffer> {
  const count = channels[0]?.length ?? 0;
  const parts = channels.map((values) => {
    const halves = halvesOf(values);
    return { halves, form: isSharedZeros(values) ? 0 : formOf(halves) };
  });
  const packed = Buffer.allocUnsafe(parts.reduce((size, { form }) => size + 1 + form * count, HEADER_BYTES));
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  let at = packed.writeUInt8(channels.length, packed.writeUInt16LE(count));
  for (const { halves, form } of parts) {
    packed[at++] = form;
    if (form === 8) packed.set(new Uint8Array(halves.buffer, halves.byteOffset, halves.byteLength), at);
    if (form === 4) narrow(halves, view, at);
    at += form * count;
  }
  return packed;
}

interface Room {
  /** What is handed out: for each channel, its own values or `sharedZeros`. */
  channels: BigInt64Array[];
  own: { values: BigInt64Array; halves: Int32Array }[];
}

function unpackInto(rooms: Map<number, Room>, bytes: DataView, start: number): BigInt64Array[] {
  const count = bytes.getUint16(start, true);
  const width = bytes.getUint8(start + 2);
  let room = rooms.get(count * 256 + width);
  if (!room) {
    const channels = Array.from({ length: width }, () => new BigInt64Array(count));
    room = { channels, own: channels.map((values) => ({ values, halves: halvesOf(values) })) };
    rooms.set(count * 256 + width, room);
  }
  let at = start + HEADER_BYTES;
  for (let channel = 0; channel < width; channel++) {
    const { values, halves } = room.own[channel]!;
    const form = bytes.getUint8(at++);
    if (form === 4) widen(bytes, at, halves);
    else if (form === 8) for (let i = 0; i < halves.length; i++) halves[i] = bytes.getInt32(at + i * 4, true);
    else if (form !== 0) throw new RangeError(`Packed values have the unknown form ${form}`);
    room.channels[channel] = form === 0 ? sharedZeros(count) : values;
    at += form * count;
  }
  return room.channels;
}

/** An unpacker that writes each result over its last one of that size, for a reader that only reads it and lets go. */
export function createUnpacker(): (bytes: DataView, start: number) => BigInt64Array[] {
  const rooms = new Map<number, Room>();
  return (bytes, start) => unpackInto(rooms, bytes, start);
}

/** Channels to keep, and to write to. */
export const unpackValues = (packed: Uint8Array): BigInt64Array[] =>
  createUnpacker()(new DataView(packed.buffer, packed.byteOffset, packed.length), 0).map((values) =>
    isSharedZeros(values) ? values.slice() : values,
  );
