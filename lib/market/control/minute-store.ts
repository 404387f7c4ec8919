import { blockMinutes, noMinutes, type MinuteDay } from '@/lib/engine/control/minutes';
import { MISSING } from '@/lib/engine/series/series';
import type { Day } from '@/lib/engine/time/days';
import { createUnpacker, packValues } from '@/lib/formats/packed-values';
import { binary, copyIn } from '@/lib/platform/database/copy';
import type { Connection } from '@/lib/platform/database/database';
import type { HomeBlock } from './home-block';

/** Every day asked for, in that order, with or without values. */
export async function loadMinutes({ sql }: Connection, scopeId: string, days: Day[]): Promise<MinuteDay[]> {
  const { rows } = await sql.query<{ day: Day; sums: Buffer }>(
    `SELECT DISTINCT ON ("day") "day"::text, "sums" FROM "FrceDay"
     WHERE "scopeId" = $1 AND "day" = ANY($2) ORDER BY "day", "importId" DESC`,
    [scopeId, days],
  );
  const stored = new Map(rows.map(({ day, sums }) => [day, sums]));
  const unpack = createUnpacker();
  return days.map((day) => {
    const [sums, packed] = [noMinutes(day), stored.get(day)];
    const [values = []] = packed ? unpack(new DataView(packed.buffer, packed.byteOffset, packed.length), 0) : [];
    for (let i = 0; i < values.length; i++) if (values[i] !== MISSING) sums[i] = Number(values[i]);
    return { day, sums };
  });
}

/** The block's series, then each area's. */
export async function loadBlockMinutes(connection: Connection, block: HomeBlock, days: Day[]): Promise<MinuteDay[][]> {
  const areas: MinuteDay[][] = [];
  for (const { id } of block.areas) areas.push(await loadMinutes(connection, id, days));
  const whole = (await loadMinutes(connection, block.id, days)).map(({ day, sums }, index) => ({
    day,
    sums: blockMinutes(
      sums,
      areas.map((area) => area[index]!.sums),
    ),
  }));
  return [whole, ...areas];
}

export async function appendMinutes(connection: Connection, scopeId: string, importId: number, days: MinuteDay[]) {
  function* rows() {
    for (const { day, sums } of days) {
      const values = new BigInt64Array(sums.length);
      for (let i = 0; i < sums.length; i++) values[i] = Number.isNaN(sums[i]) ? MISSING : BigInt(sums[i]!);
      yield [binary.uuid(scopeId), binary.date(day), binary.int32(importId), packValues([values])];
    }
  }
  await copyIn(connection, 'FrceDay', ['scopeId', 'day', 'importId', 'sums'], rows());
}
