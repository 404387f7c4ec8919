import { firstDayOf } from '@/lib/engine/time/days';
import type { SeriesKind } from '@/lib/engine/series/series';
import type { RecordKind } from '@/lib/formats/read-result';
import { writeCsvBytes, type CsvCell } from '@/lib/formats/tables/write-csv';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { setParameter } from '@/lib/market/rules/set-parameter';
import { appendSeries, currentVersion, type NamedDay } from '@/lib/market/series/series-store';
import { requestSave } from '@/lib/market/uploads/decide-upload';
import { receiveUpload } from '@/lib/market/uploads/receive-upload';
import { SYSTEM, type Portal } from '@/lib/market/use-case/caller';
import { MONTH, PARTIES, POINTS } from './make-market';

export async function loadRegisters(portal: Portal): Promise<void> {
  const caller = { portal, actor: SYSTEM };
  const validFrom = firstDayOf(MONTH);
  async function upload(kind: RecordKind, columns: string[], rows: CsvCell[][]) {
    const bytes = writeCsvBytes([[...columns, 'valid_from'], ...rows.map((row) => [...row, validFrom])]);
    const { id } = await receiveUpload(caller, { kind, name: `${kind}.csv`, bytes });
    await runQueuedJobs(portal);
    await requestSave(caller, { id });
    await runQueuedJobs(portal);
  }

  await setParameter(caller, { name: 'period_minutes', value: '15', validFrom, basis: 'Benchmark' });
  const parties = PARTIES.map(({ code, provider }) => [code, `Company ${code}`, 'supplier', provider]);
  const members = PARTIES.filter(({ group }) => group).map(({ group, code, leader }) => [group, code, leader]);
  const points = POINTS.map(({ code, kind, party }) => [code, kind === 'plant' ? 'generation' : 'consumption', party]);
  await upload('parties', ['code', 'name', 'kind', 'provider'], parties);
  await upload('memberships', ['group', 'party', 'leader'], members);
  await upload('points', ['point', 'direction', 'party'], points);
}

/** Stores series as a saved upload does, without the detour through a file. */
export const storeSeries = (portal: Portal, kind: SeriesKind, days: NamedDay[]): Promise<void> =>
  portal.database.transaction(async (connection) => {
    const version = (await currentVersion(connection.db)) + 1;
    await appendSeries(connection, kind, version, days);
    await connection.db.upload.create({
      data: { kind, version, status: 'saved', createdAt: await portal.clock.now() },
    });
  });
