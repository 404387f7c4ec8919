import { expect, test } from 'vitest';
import { guarantee } from '@/lib/formats/calc/guarantee';
import { language } from '@/lib/platform/i18n/translator';

const run = (rows, settings = '') =>
  guarantee.run(
    new Map([
      ['exposure.csv', Buffer.from(`month,owed_all\n${rows}`)],
      ['settings.csv', Buffer.from(`name,value\n${settings}`)],
    ]),
    language('en'),
  );

test('takes the latest months in any order, once each, and passes over a total', async () => {
  const rows = '2026-04,12000000\n2026-01,90000000\n03/2026,10000000\n2026-02,8000000\n2026-02,8000000.00\nTotal,1';
  expect((await run(rows, 'current_all,5000000')).json).toMatchObject({ required_all: '5000000.00', update: false });
  expect((await run(rows, 'guarantee_months,1')).json).toMatchObject({ required_all: '6000000.00', update: true });
});

test('gives a new party the minimum, and says why in words', async () => {
  const { json, text } = await run('', 'current_all,3000000');
  expect([json.required_all, text().at(-1)]).toEqual(['3000000.00', expect.stringContaining('within 20%')]);
});

test('names the row of a month that is none, or that is given two amounts', async () => {
  await expect(run('2026-13,1\n2026-01,1\n2026-01,2')).rejects.toThrow(
    /^exposure.csv: Row 2: “2026-13” is not a month.*\nexposure.csv: Row 4: 2026-01 is given twice .* row 3/,
  );
});
