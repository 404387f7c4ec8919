import { expect, test } from 'vitest';
import { match } from '@/lib/formats/calc/match';
import { language } from '@/lib/platform/i18n/translator';

const START = '2026-01-15T00:00:00+01:00';

function run(rows, more = {}) {
  const files = { 'nominations.csv': ['start,declared_by,seller,buyer,mw', ...rows].join('\n'), ...more };
  return match.run(new Map(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])), language('en'));
}

test('takes a repeated row once, and holds both sides to an exchange', async () => {
  const rows = [`${START},A,A,X,4`, `${START},X,A,X,6`, `${START},X,A,X,6.0`];
  expect((await run(rows)).json.trades).toMatchObject([{ status: 'reduced', mw: '4' }]);
  const bound = await run(rows, { 'exchanges.csv': 'party\nX\n' });
  expect(bound.json.trades).toMatchObject([{ status: 'imposed', mw: '6' }]);
  expect(bound.text()[0].rows).toEqual([
    ['15 January 2026', '00:00', 'A', 'X', 'as the exchange declares', '4.000', '6.000', '6.000'],
  ]);
});

test('names every faulty row and its cause', async () => {
  const rows = ['C,A,B,1', 'A,A,A,1', 'A,A,B,1', 'A,A,B,2', 'B,A,B,-1'].map((row) => `${START},${row}`);
  const error = await run([...rows, '2026-01-15T00:10:00+01:00,A,A,B,1']).catch((thrown) => thrown);
  expect(error.message.split('\n')).toEqual(
    [
      /Row 2: C declares a trade between A and B/,
      /Row 3: A cannot trade with itself/,
      /Row 5.* 4 /,
      /Row 6.*-1/,
      /Row 7.*15/,
    ].map((cause) => expect.stringMatching(cause)),
  );
});
