import { expect, test } from 'vitest';
import { copyOut } from '@/lib/platform/database/copy';
import { useTestMarket } from '../support/market';

const market = useTestMarket('2026-12-21T09:00:00Z');

async function rowsOf(connection, select) {
  const rows = [];
  await copyOut(connection, select, (bytes, starts) => {
    const fields = starts.map((start) => {
      const length = bytes.getInt32(start - 4);
      return length < 0 ? null : Buffer.from(bytes.buffer, bytes.byteOffset + start, length).toString();
    });
    rows.push(fields);
  });
  return rows;
}

test('gives every row whole, however the network cuts them', async () => {
  const select = `SELECT n::text, NULL::text, repeat(chr(65 + n % 26), n * n * 7) FROM generate_series(0, 200) n`;
  const expected = Array.from({ length: 201 }, (_, n) => [
    `${n}`,
    null,
    String.fromCharCode(65 + (n % 26)).repeat(n * n * 7),
  ]);
  expect(await rowsOf(market.portal.database, select)).toEqual(expected);
  expect(await rowsOf(market.portal.database, 'SELECT 1 WHERE false')).toEqual([]);
});

test("passes on the server's error in the middle of the rows", async () => {
  const select = 'SELECT (1 / (5000 - n))::text FROM generate_series(1, 9000) n';
  await expect(rowsOf(market.portal.database, select)).rejects.toThrow('division by zero');
});

test("stops at the reader's error, and leaves the connection usable", async () => {
  await market.portal.database.transaction(async (connection) => {
    let seen = 0;
    const reading = copyOut(connection, 'SELECT generate_series(1, 90000)', () => {
      if (++seen === 3) throw new Error('third row');
    });
    await expect(reading).rejects.toThrow('third row');
    expect(seen).toBe(3);
    expect(await rowsOf(connection, `SELECT 'next'::text`)).toEqual([['next']]);
  });
});
