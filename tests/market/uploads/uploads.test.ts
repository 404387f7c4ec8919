import { beforeAll, describe, expect, it } from 'vitest';
import { MISSING } from '@/lib/engine/series/series';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { currentVersion, loadSeries } from '@/lib/market/series/series-store';
import { discardUpload, mapUpload, requestSave } from '@/lib/market/uploads/decide-upload';
import { getOriginal, getUpload, listUploads } from '@/lib/market/uploads/read-uploads';
import { receiveUpload } from '@/lib/market/uploads/receive-upload';
import { refusalOf, useTestMarket } from '../../support/market';
import { check, confirm, METER, POSITIONS, save, setUpRegisters, table } from '../../support/small-market';

const market = useTestMarket('2021-03-05T09:00:00Z');
beforeAll(() => setUpRegisters(market.admin));

async function stored(kind, subject, day, version = undefined) {
  const window = { first: day, last: day, version: version ?? (await currentVersion(market.db)) };
  return loadSeries(market.db, window, [{ kind, subjects: [subject] }]);
}

const hour = (day, time, row) => `${day}T${time}:00+01:00,60,${row}`;

describe('a file', () => {
  it('shows what was understood, and is saved only once confirmed', async () => {
    const content = table(METER, ['2021-02-01'], () => ['H1,1.5,0', 'L1,0,2']);
    const checked = await check(market.admin, 'meter', content);
    expect(checked).toMatchObject({ stage: 'ready', version: null });
    expect(checked.preview.changes).toEqual({ added: 48, changed: 0, unchanged: 0, removed: 0 });
    expect(checked.preview.series).toMatchObject({ first: '2021-02-01', subjects: 2, overall: ['36', '48'] });
    expect(await stored('meter', 'H1', '2021-02-01')).toEqual([]);

    await confirm(market.admin, checked);
    expect((await stored('meter', 'H1', '2021-02-01'))[0].channels[0][23]).toBe(1_500_000n);
    expect(Buffer.from((await getOriginal(market.admin, checked)).bytes).toString()).toBe(content);
  });

  it('lists every faulty row, of form and against the register, and saves nothing', async () => {
    const rows = [
      hour('2021-02-02', '00:00', 'H1,1,0'),
      hour('2021-02-02', '01:00', 'H1,much,0'),
      hour('2021-02-02', '00:00', 'NOWHERE,1,0'),
      hour('2020-12-31', '00:00', 'H1,1,0'),
    ];
    const checked = await check(market.admin, 'meter', [`start,minutes,${METER}`, ...rows].join('\n'));
    expect(checked.stage).toBe('faulty');
    expect(checked.preview.problems.map(({ row }) => row)).toEqual([3]);
    expect(checked.preview.reasons.map(({ row, code }) => [row, code]).sort()).toEqual([
      [4, 'uploads.refusal.unknownPoint'],
      [5, 'uploads.refusal.unassignedPoint'],
    ]);
    expect((await refusalOf(requestSave(market.admin, checked))).codes).toEqual(['uploads.refusal.notReady']);
    expect(await stored('meter', 'H1', '2021-02-02')).toEqual([]);
  });

  it('is checked again when it is saved, in case the register has changed', async () => {
    await save(market.admin, 'points', 'point,direction,party,valid_from,valid_to\nH2,generation,HYDRO,2021-01-01,');
    const checked = await check(
      market.admin,
      'meter',
      table(METER, ['2021-02-03'], () => ['H1,1,0', 'H2,1,0']),
    );
    await save(
      market.admin,
      'points',
      'point,direction,party,valid_from,valid_to\nH2,generation,HYDRO,2021-01-01,2021-01-31',
    );
    expect((await confirm(market.admin, checked)).stage).toBe('faulty');
    expect(await stored('meter', 'H1', '2021-02-03')).toEqual([]);
  });

  it.each([
    ['orders', 'party,up_mwh,down_mwh', 'SOLAR,1,0', 'notProvider'],
    ['positions', POSITIONS, 'NOBODY,,1,0', 'unknownParty'],
    ['positions', POSITIONS, 'SOLAR,SOLAR,1,0', 'ownCounterparty'],
    ['prices', 'area,eur_mwh', 'BZN|RS,50', 'otherArea'],
  ])('of %s is refused with %s = %s', async (kind, headings, row, code) => {
    const { preview } = await check(
      market.admin,
      kind,
      `start,minutes,${headings}\n${hour('2021-02-04', '00:00', row)}`,
    );
    expect(preview.reasons.map((reason) => reason.code)).toEqual([`uploads.refusal.${code}`]);
  });

  it('cannot be saved twice, nor after it was discarded', async () => {
    const content = table('ace_mw', ['2021-02-05'], () => ['1']);
    const saved = await save(market.admin, 'ace', content);
    const dropped = await check(market.admin, 'ace', content);
    await discardUpload(market.admin, dropped);
    for (const upload of [saved, dropped]) {
      expect((await refusalOf(requestSave(market.admin, upload))).codes).toEqual(['uploads.refusal.closed']);
    }
  });

  it('is not saved for a user who was disabled while it waited', async () => {
    const officer = await market.as('settlement');
    const checked = await check(
      officer,
      'ace',
      table('ace_mw', ['2021-02-06'], () => ['1']),
    );
    await requestSave(officer, checked);
    await market.db.user.update({ where: { id: officer.actor.id }, data: { disabledAt: new Date() } });
    await runQueuedJobs(market.portal);
    expect((await getUpload(market.admin, checked)).stage).toBe('failed');
    expect(await stored('ace', '', '2021-02-06')).toEqual([]);
  });
});

describe('a resend', () => {
  it('is a new version that replaces only its own periods, and leaves the old version readable', async () => {
    const first = await save(
      market.admin,
      'meter',
      table(METER, ['2021-02-10'], () => ['H1,1,0']),
    );
    const rows = [hour('2021-02-10', '05:00', 'H1,0,0'), hour('2021-02-10', '06:00', 'H1,1,0')];
    const second = await save(market.admin, 'meter', [`start,minutes,${METER}`, ...rows].join('\n'));
    expect(second.version).toBe(first.version + 1);
    expect(second.preview.changes).toEqual({ added: 0, changed: 1, unchanged: 1, removed: 0 });

    const injections = async (version) => [
      ...(await stored('meter', 'H1', '2021-02-10', version))[0].channels[0].slice(4, 7),
    ];
    expect(await injections(first.version)).toEqual([1_000_000n, 1_000_000n, 1_000_000n]);
    expect(await injections(second.version)).toEqual([1_000_000n, 0n, 1_000_000n]);
  });

  it('of positions replaces the party’s whole position, so that no trade counts twice', async () => {
    await save(
      market.admin,
      'positions',
      table(POSITIONS, ['2021-02-11'], () => ['SUPPLY,HYDRO,5,0', 'SUPPLY,SOLAR,2,0']),
    );
    const { preview } = await save(
      market.admin,
      'positions',
      `start,minutes,${POSITIONS}\n${hour('2021-02-11', '00:00', 'SUPPLY,,7,0')}`,
    );
    expect(preview.changes).toEqual({ added: 1, changed: 0, unchanged: 0, removed: 2 });
    const bought = (await stored('positions', 'SUPPLY', '2021-02-11')).map((each) => [
      each.counterparty,
      ...each.channels[0].slice(0, 2),
    ]);
    expect(bought).toEqual([
      ['', 7_000_000n, MISSING],
      ['HYDRO', MISSING, 5_000_000n],
      ['SOLAR', MISSING, 2_000_000n],
    ]);
  });

  it('may change a day’s length of period only as a whole', async () => {
    await save(
      market.admin,
      'meter',
      table(METER, ['2021-02-12'], () => ['H1,4,0']),
    );
    const part = await check(market.admin, 'meter', `start,minutes,${METER}\n2021-02-12T00:00:00+01:00,15,H1,1,0`);
    expect(part.preview.reasons.map(({ code }) => code)).toEqual(['uploads.refusal.mixedLengths']);
    await save(
      market.admin,
      'meter',
      table(METER, ['2021-02-12'], () => ['H1,1,0'], 15),
    );
    expect((await stored('meter', 'H1', '2021-02-12'))[0].minutes).toBe(15);
  });

  it('cannot touch what is stored, even in SQL', async () => {
    for (const statement of [
      `UPDATE "SeriesDay" SET "packed" = ''`,
      `UPDATE "SeriesDay" SET "replacedIn" = NULL`,
      `DELETE FROM "SeriesDay"`,
      `DELETE FROM "FileChunk"`,
      `UPDATE "Upload" SET "kind" = 'ace' WHERE "status" = 'saved'`,
    ]) {
      await expect(market.sql.query(statement)).rejects.toThrow(/never changes/);
    }
  });
});

describe('an unknown layout', () => {
  const file = (day) =>
    ['Kur;Sa', ...Array.from({ length: 24 }, (_, at) => `${day} ${String(at).padStart(2, '0')}:00;2,5`)].join('\n');

  it('is mapped by column once, and remembered for the next file with those headings', async () => {
    const first = await check(market.admin, 'meter', file('20.02.2021'));
    expect(first.stage).toBe('faulty');
    expect(first.preview.layout.headings).toEqual(['Kur', 'Sa']);

    await mapUpload(market.admin, {
      id: first.id,
      mapping: { columns: { start: 'Kur', withdrawal_mwh: 'Sa' }, constants: { point: 'L1' } },
    });
    await runQueuedJobs(market.portal);
    expect((await confirm(market.admin, first)).stage).toBe('saved');

    const second = await check(market.admin, 'meter', file('21.02.2021'));
    expect(second.stage).toBe('ready');
    expect(second.preview).toMatchObject({ remembered: true, series: { first: '2021-02-21', overall: ['0', '60'] } });
    expect((await check(market.admin, 'ace', file('21.02.2021'))).preview.remembered).toBe(false);
  });
});

it('is closed to participants and the regulator, and read-only for a dispatcher', async () => {
  const { id } = await check(
    market.admin,
    'ace',
    table('ace_mw', ['2021-02-25'], () => ['1']),
  );
  const file = { kind: 'ace', name: 'ace.csv', bytes: Buffer.from('x') };
  const dispatcher = await market.as('dispatcher');
  const outsiders = [await market.as('participant_admin', 'HYDRO'), await market.as('regulator')];
  for (const caller of [...outsiders, dispatcher]) {
    for (const useCase of [receiveUpload, mapUpload, requestSave, discardUpload]) {
      expect((await refusalOf(useCase(caller, { id, ...file }))).kind).toBe('forbidden');
    }
  }
  for (const caller of outsiders) {
    for (const useCase of [listUploads, getUpload, getOriginal])
      expect((await refusalOf(useCase(caller, { id }))).kind).toBe('forbidden');
  }
  expect((await getUpload(dispatcher, { id })).stage).toBe('ready');
});
