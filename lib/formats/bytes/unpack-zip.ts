import { crc32, inflateRawSync } from 'node:zlib';
import { Refusal, refuse } from '../findings';
import { LIMITS, MIB } from '../limits';
import { bufferOf } from './decode-text';

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;

function* entriesOf(zip: Buffer) {
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  let at = zip.readUInt32LE(end + 16);
  if (at === IN_ZIP64_FIELD) at = Number(zip.readBigUInt64LE(Number(zip.readBigUInt64LE(end - 12)) + 48));
  for (let count = 1; zip.readUInt32LE(at) === DIRECTORY_ENTRY; count++) {
    if (count > LIMITS.maxWorkbookParts) refuse('tooManyParts', { limit: LIMITS.maxWorkbookParts });
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    let extra = nameEnd;
    while (extra < extraEnd && zip.readUInt16LE(extra) !== 1) extra += 4 + zip.readUInt16LE(extra + 2);
    let wideAt = extra - 4;
    const wide = (offset: number): number => {
      const value = zip.readUInt32LE(at + offset);
      return value === IN_ZIP64_FIELD ? Number(zip.readBigUInt64LE((wideAt += 8))) : value;
    };
    const [size, packedSize, header] = [wide(24), wide(20), wide(42)];
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    yield {
      name: zip.toString('utf8', at + 46, nameEnd),
      stored: zip.readUInt16LE(at + 10) === 0,
      checksum: zip.readUInt32LE(at + 16),
      size,
      packed: zip.subarray(start, start + packedSize),
    };
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
}

/**
 * The wanted parts of a workbook's archive. fflate neither verifies checksums nor stops at a part's declared size,
 * so with it a damaged digit would be read as data and a bomb would be unpacked to its end.
 */
export function unpackZip(
  bytes: Uint8Array,
  wanted: RegExp,
  maxBytes: number = LIMITS.maxUnpackedBytes,
): Map<string, Buffer> {
  try {
    const entries = [...entriesOf(bufferOf(bytes))];
    if (entries.reduce((total, { size }) => total + size, 0) > maxBytes)
      refuse('unpackedTooLarge', { limit: maxBytes / MIB });
    const parts = new Map<string, Buffer>();
    for (const { name, stored, checksum, size, packed } of entries.filter((entry) => wanted.test(entry.name))) {
      const part = stored ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 });
      if (part.length !== size || crc32(part) !== checksum) refuse('damagedWorkbook');
      parts.set(name, part);
    }
    return parts;
  } catch (error) {
    if (error instanceof Refusal) throw error;
    return refuse('damagedWorkbook');
  }
}
