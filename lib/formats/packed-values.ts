import { halvesOf, sharedZeros, isSharedZeros, type DayValues, type NarrowDay } from '@/lib/engine/series/series';

/*
 * How channels of whole numbers are stored. Stored data depends on this layout: add a form, never change one.
 *
 *   uint16  values in each channel        (little-endian, as are the values)
 *   uint8   channels
 *   then for each channel a form, and its values:
 *     0  all zero, no values
 *     4  int32 each, the lowest standing for a missing value
 *     8  int64 each, likewise
 */
const HEADER_BYTES = 3;
/** Also the high half of `MISSING`, whose low half is zero. */
const LOWEST_INT32 = 1 << 31;

/** Writes a channel in its smallest form, and gives that. */
function writeChannel(halves: Int32Array, bytes: DataView, start: number): 0 | 4 | 8 {
  let anyBits = 0;
  for (let i = 0, at = start, count = halves.length; i < count; i += 2, at += 4) {
    const low = halves[i]!;
    const high = halves[i + 1]!;
    if (high === low >> 31 && low !== LOWEST_INT32) bytes.setInt32(at, low, true);
    else if (high === LOWEST_INT32 && low === 0) bytes.setInt32(at, high, true);
    else {
      halves.forEach((half, index) => bytes.setInt32(start + 4 * index, half, true));
      return 8;
    }
    anyBits |= low | high;
  }
  return anyBits === 0 ? 0 : 4;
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

let draft = new DataView(new ArrayBuffer(0));

export function packValues(channels: readonly BigInt64Array[]): Buffer<ArrayBuffer> {
  const count = channels[0]?.length ?? 0;
  if (count > 0xffff) throw new RangeError('A channel holds at most 65,535 values');
  const most = HEADER_BYTES + channels.length * (1 + 8 * count);
  if (draft.byteLength < most) draft = new DataView(new ArrayBuffer(most));
  draft.setUint16(0, count, true);
  draft.setUint8(2, channels.length);
  let at = HEADER_BYTES;
  for (const values of channels) {
    const form = isSharedZeros(values) ? 0 : writeChannel(halvesOf(values), draft, at + 1);
    draft.setUint8(at, form);
    at += 1 + form * count;
  }
  return Buffer.from(new Uint8Array(draft.buffer, 0, at));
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

/** Where a day's two channels lie, with nothing unpacked. `null` unless it has two, and neither needs 64 bits. */
export function narrowDayAt(
  day: DayValues['day'],
  minutes: DayValues['minutes'],
  bytes: DataView,
  start: number,
): NarrowDay | null {
  const first = start + HEADER_BYTES + 1;
  const firstForm = bytes.getUint8(start + 2) === 2 ? bytes.getUint8(first - 1) : -1;
  if (firstForm !== 0 && firstForm !== 4) return null;
  const second = first + firstForm * bytes.getUint16(start, true) + 1;
  const secondForm = bytes.getUint8(second - 1);
  if (secondForm !== 0 && secondForm !== 4) return null;
  return { day, minutes, bytes, first: firstForm ? first : -1, second: secondForm ? second : -1 };
}

/** Channels to keep, and to write to. */
export const unpackValues = (packed: Uint8Array): BigInt64Array[] =>
  createUnpacker()(new DataView(packed.buffer, packed.byteOffset, packed.length), 0).map((values) =>
    isSharedZeros(values) ? values.slice() : values,
  );
