import { expect, test } from 'vitest';
import { DOORS, ROWS } from './addresses';

test('every page and route has a row in addresses.txt, and every row a page or route', () => {
  const lacking = DOORS.filter((door) => !ROWS.some((row) => row.door === door));
  expect(lacking.map(({ method, path }) => `${method} ${path}`)).toEqual([]);
  expect(ROWS.filter(({ door }) => !door).map(({ address }) => address)).toEqual([]);
});
