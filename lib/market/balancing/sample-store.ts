import type { RecordSide } from '@/lib/engine/balancing/inputs';
import { sumQuarters, type QuarterSums, type SampleDay } from '@/lib/engine/balancing/set-points';
import type { Day, Month } from '@/lib/engine/time/days';
import { packValues, unpackValues } from '@/lib/formats/packed-values';
import { binary, copyIn } from '@/lib/platform/database/copy';
import type { Connection, Db } from '@/lib/platform/database/database';

export const RECORD_SIDES = ['home', 'neighbour'] as const;
export const otherSide = (side: RecordSide): RecordSide => (side === 'home' ? 'neighbour' : 'home');

export interface ContractMonth {
  contractId: string;
  month: Month;
}

/** One operator's record of a month, as it stood in one version. */
export interface RecordVersion extends ContractMonth {
  side: RecordSide;
  version: number;
}

export async function currentVersions(db: Db, { contractId, month }: ContractMonth) {
  const rows = await db.setPointDelivery.groupBy({
    by: ['side'],
    where: { contractId, month },
    _max: { version: true },
  });
  const versionOf = (side: RecordSide) => rows.find((row) => row.side === side)?._max.version ?? 0;
  return { home: versionOf('home'), neighbour: versionOf('neighbour') };
}

async function loadColumn({ sql }: Connection, column: 'watts' | 'quarters', record: RecordVersion, days: Day[]) {
  if (record.version === 0 || days.length === 0) return [];
  const { rows } = await sql.query<{ day: Day; bytes: Buffer }>(
    `SELECT DISTINCT ON ("day") "day"::text, "${column}" AS "bytes" FROM "SetPointDay"
     WHERE "contractId" = $1 AND "month" = $2 AND "side" = $3 AND "version" <= $4 AND "day" = ANY($5)
     ORDER BY "day", "version" DESC`,
    [record.contractId, record.month, record.side, record.version, days],
  );
  return rows;
}

/** A day without any sample is left out. */
export async function loadSamples(connection: Connection, record: RecordVersion, days: Day[]) {
  const rows = await loadColumn(connection, 'watts', record, days);
  return new Map<Day, Int32Array>(rows.map(({ day, bytes }) => [day, new Int32Array(new Uint8Array(bytes).buffer)]));
}

/** The sums that were stored beside the samples, so that a settlement need not read those. */
export async function loadQuarters(connection: Connection, record: RecordVersion, days: Day[]) {
  const rows = await loadColumn(connection, 'quarters', record, days);
  return new Map<Day, QuarterSums[]>(
    rows.map(({ day, bytes }) => {
      const [up = [], down = [], missing = []] = unpackValues(bytes).map((values) => Array.from(values, Number));
      return [day, up.map((upW, index) => ({ upW, downW: down[index]!, missing: missing[index]! }))];
    }),
  );
}

export async function appendSamples(connection: Connection, record: RecordVersion, days: readonly SampleDay[]) {
  const { contractId, month, side, version } = record;
  const name = [binary.uuid(contractId), binary.text(month), binary.text(side), binary.int32(version)];
  function* rows() {
    for (const { day, watts } of days) {
      const quarters = sumQuarters(watts);
      const channels = (['upW', 'downW', 'missing'] as const).map((sum) =>
        BigInt64Array.from(quarters, (quarter) => BigInt(quarter[sum])),
      );
      const bytes = new Uint8Array(watts.buffer, watts.byteOffset, watts.byteLength);
      yield [...name, binary.date(day), bytes, packValues(channels)];
    }
  }
  await copyIn(
    connection,
    'SetPointDay',
    ['contractId', 'month', 'side', 'version', 'day', 'watts', 'quarters'],
    rows(),
  );
}
