import { beforeAll, describe, expect, it } from 'vitest';
import { MISSING } from '@/lib/engine/series/series';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { currentVersion, loadSeries } from '@/lib/market/series/series-store';
import { discardUpload, mapUpload, requestSave } from '@/lib/market/uploads/decide-upload';
import { getOriginal, getUpload, listUploads } from '@/lib/market/uploads/read-uploads';
import { receiveUpload } from '@/lib/market/uploads/receive-upload';
import { withdrawValues } from '@/lib/market/uploads/withdraw-values';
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

  it('is confirmed again if another was saved first', async () => {
    const older = await check(
      market.admin,
      'meter',
      table(METER, ['2021-02-07'], () => ['H1,1,0']),
    );
    await save(
      market.admin,
      'meter',
      table(METER, ['2021-02-07'], () => ['H1,2,0']),
    );
    expect(await confirm(market.admin, older)).toMatchObject({
      stage: 'ready',
      preview: { overtaken: true, changes: { added: 0, changed: 24 } },
    });
    expect((await stored('meter', 'H1', '2021-02-07'))[0].channels[0][0]).toBe(2_000_000n);
    expect((await confirm(market.admin, older)).stage).toBe('saved');
  });

  it('may give tomorrow’s prices, but not tomorrow’s readings', async () => {
    expect(
      (
        await check(
          market.admin,
          'prices',
          table('eur_mwh', ['2021-03-06'], () => ['1']),
        )
      ).stage,
    ).toBe('ready');
    const { preview } = await check(
      market.admin,
      'meter',
      table(METER, ['2021-03-05', '2021-03-06'], () => ['H1,1,0']),
    );
    expect([preview.reasonCount, preview.reasons[0].code, preview.reasons[0].row]).toEqual([
      24,
      'uploads.refusal.future',
      26,
    ]);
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

  it('of one energy alone keeps the other', async () => {
    await save(
      market.admin,
      'meter',
      table('point,injection_mwh', ['2021-02-13'], () => ['H1,102']),
    );
    await save(
      market.admin,
      'meter',
      table('point,withdrawal_mwh', ['2021-02-13'], () => ['H1,1']),
    );
    expect((await stored('meter', 'H1', '2021-02-13'))[0].channels.map(([first]) => first)).toEqual([
      102_000_000n,
      1_000_000n,
    ]);

    await save(
      market.admin,
      'positions',
      table('party,counterparty,bought_mwh', ['2021-02-13'], () => ['SUPPLY,HYDRO,5']),
    );
    await save(
      market.admin,
      'positions',
      table('party,counterparty,sold_mwh', ['2021-02-13'], () => ['SUPPLY,SOLAR,2']),
    );
    expect(
      (await stored('positions', 'SUPPLY', '2021-02-13')).map(({ channels }) => channels.map(([first]) => first)),
    ).toEqual([
      [5_000_000n, 0n],
      [0n, 2_000_000n],
    ]);
  });

  it('of orders replaces the whole day, so that a cancelled order is gone', async () => {
    const order = (time, minutes) =>
      `start,minutes,party,up_mwh,down_mwh\n2021-02-14T${time}:00+01:00,${minutes},HYDRO,20,0`;
    const ups = async () =>
      [...(await stored('orders', 'HYDRO', '2021-02-14'))[0].channels[0].entries()].filter(([, wh]) => wh !== MISSING);
    await save(market.admin, 'orders', order('10:00', 60));
    await save(market.admin, 'orders', order('11:00', 60));
    expect(await ups()).toEqual([[11, 20_000_000n]]);
    await save(market.admin, 'orders', order('11:15', 15));
    expect(await ups()).toEqual([[45, 20_000_000n]]);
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

    // The columns are remembered. The point is not: the next file may be another meter's.
    const second = await check(market.admin, 'meter', file('21.02.2021'));
    expect(second.preview).toMatchObject({
      remembered: true,
      problems: [{ code: 'missingColumn', values: { field: 'point' } }],
    });
    await mapUpload(market.admin, { id: second.id, mapping: { ...second.mapping, constants: { point: 'H1' } } });
    await runQueuedJobs(market.portal);
    expect((await getUpload(market.admin, second)).preview.series).toMatchObject({
      first: '2021-02-21',
      overall: ['0', '60'],
      sample: expect.arrayContaining([expect.objectContaining({ subject: 'H1' })]),
    });
    expect((await check(market.admin, 'ace', file('21.02.2021'))).preview.remembered).toBe(false);
  });
});

it('withdraws saved days as a new version, with a reason', async () => {
  const saved = await save(
    market.admin,
    'prices',
    table('eur_mwh', ['2021-02-26', '2021-02-27'], () => ['5']),
  );
  const input = {
    kind: 'prices',
    subject: 'HUPX',
    first: '2021-02-27',
    last: '2021-02-28',
    reason: 'The auction was cancelled',
  };
  const entry = await getUpload(market.admin, await withdrawValues(market.admin, input));
  expect(entry).toMatchObject({
    reason: input.reason,
    version: saved.version + 1,
    preview: { changes: { removed: 96 } },
  });
  const first = async (day, version = undefined) => (await stored('prices', 'HUPX', day, version))[0].channels[0][0];
  expect([await first('2021-02-26'), await first('2021-02-27'), await first('2021-02-27', saved.version)]).toEqual([
    500n,
    MISSING,
    500n,
  ]);
  expect((await refusalOf(withdrawValues(market.admin, input))).codes).toEqual(['uploads.refusal.nothingToWithdraw']);
  const faulty = await refusalOf(withdrawValues(market.admin, { ...input, subject: '', last: '2031-01-01' }));
  expect(faulty.reasons.map(({ field }) => field)).toEqual(['subject', 'last']);
});

it('is closed to viewers and the regulator, and read-only for a dispatcher', async () => {
  const { id } = await check(
    market.admin,
    'ace',
    table('ace_mw', ['2021-02-25'], () => ['1']),
  );
  const file = { kind: 'ace', name: 'ace.csv', bytes: Buffer.from('x') };
  const dispatcher = await market.as('dispatcher');
  const outsiders = [await market.as('participant_viewer', 'HYDRO'), await market.as('regulator')];
  for (const caller of [...outsiders, dispatcher]) {
    for (const useCase of [receiveUpload, mapUpload, requestSave, discardUpload, withdrawValues]) {
      expect((await refusalOf(useCase(caller, { id, ...file }))).kind).toBe('forbidden');
    }
  }
  const [viewer, regulator] = outsiders;
  for (const useCase of [listUploads, getUpload, getOriginal])
    expect((await refusalOf(useCase(regulator, { id }))).kind).toBe('forbidden');
  for (const useCase of [getUpload, getOriginal])
    expect((await refusalOf(useCase(viewer, { id }))).kind).toBe('notFound');
  expect((await listUploads(viewer, {})).total).toBe(0);
  expect((await getUpload(dispatcher, { id })).stage).toBe('ready');
});
