import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { shareOut, volumeTexts } from '@/lib/engine/interconnection/month';
import { frequencyComponent, volumesOf } from '@/lib/engine/interconnection/quarter';
import { quarterSettler } from '@/lib/engine/interconnection/settle';
import { fskar } from '@/lib/formats/calc/fskar';
import { language } from '@/lib/platform/i18n/translator';

const rule = { deadbandMhz: '20', capMhz: '100', slopeEur: '2' };
const area = (code, mwh, more = {}) => ({
  ...{ code, block: code, hvdc: false, edges: [null, null], k: [75_000], schedule: [0] },
  ...{ metered: [mwh === null ? null : Math.round(mwh * 1e6)], virtual: [0], dayAhead: [], imbalance: [], ...more },
});
const settle = (areas, more = {}) =>
  quarterSettler({
    start: 0,
    count: 1,
    rule,
    inKind: false,
    areas,
    joint: [],
    deviation: [0],
    split: [],
    official: [],
    ...more,
  })(0);

it.each([
  ['an export at a positive price is paid to the operator', 2, 5000, 10_000n],
  ['an export at a negative price is paid by it', 2, -5000, -10_000n],
  ['an import at a positive price is paid by it', -2, 5000, -10_000n],
  ['an import at a negative price is paid to it', -2, -5000, 10_000n],
])('%s', (_, mwh, price, cents) =>
  expect(settle([area('A', mwh)], { official: [price] }).lines.get('A').cents).toBe(cents),
);

it.each([
  [19_999, 0n],
  [20_000, 0n],
  [20_010, 2n],
  [99_990, 15_998n],
  [100_000, 16_000n],
  [100_010, 16_000n],
])('a deviation of %i µHz moves the price by %i cents, unless the grid is split', (deviation, cents) => {
  const component = frequencyComponent(rule);
  expect([component(-deviation, false), component(deviation, false), component(deviation, true)]).toEqual([
    cents,
    -cents,
    0n,
  ]);
});

it('separates containment and ramping from the unintended energy', () => {
  expect(
    volumeTexts(volumesOf({ k: 75_000, schedule: [100e6, 100e6, 148e6], metered: 30e6, virtual: 2e6 }, -40_000)),
  ).toMatchObject({ containment: '0.750000', ramping: '1.000000', unintended: '1.250000' });
});

it('takes a plain mean where no block has any energy, and rounds an exact half up', () => {
  expect(settle([area('A', 0, { dayAhead: [10_000] }), area('B', 0, { imbalance: [10_010] })]).reference).toBe(1001n);
});

it('gives no price while one block lacks its volumes', () => {
  const { reference, lines } = settle([area('A', 1, { dayAhead: [10_000] }), area('B', null, { dayAhead: [10_000] })]);
  expect([reference, lines.get('A').cents, lines.has('B')]).toEqual([null, null, false]);
});

it('rounds a joint block once, and leaves the frequency component off an HVDC area', () => {
  const joint = settle([area('A', 0.004), area('B', 0.004, { block: 'A' })], { official: [100], joint: ['A'] });
  expect([...joint.lines.values()].map(({ cents }) => cents)).toEqual([0n, 0n, 1n]);
  expect(settle([area('A', 1, { hvdc: true })], { official: [7000], deviation: [-30_000] }).lines.get('A').cents).toBe(
    5000n,
  );
});

it('shares an amount out to the cent', () => {
  const weights = fc.array(fc.bigInt(1n, 10n ** 12n), { minLength: 1, maxLength: 30 });
  const property = fc.property(fc.bigInt(-(10n ** 10n), 10n ** 10n), weights, (cents, all) => {
    const [shares, total] = [shareOut(cents, all), all.reduce((a, b) => a + b)];
    expect(shares.reduce((a, b) => a + b)).toBe(cents);
    shares.forEach((share, at) => expect((share * total - cents * all[at]) ** 2n < total ** 2n).toBe(true));
  });
  fc.assert(property, { seed: 9 });
});

it.each([
  ['frequency.csv', /^.*T00:30.*\n/m, /frequency\.csv.*00:30.* is missing/],
  ['areas.csv', /^.*T00:30.*KOSTT.*\n/m, /KOSTT has no row/],
])('calc refuses a gap in %s', async (file, row, cause) => {
  const text = (name) => readFileSync(join(import.meta.dirname, '../../scenarios/fskar/three-blocks', name), 'utf8');
  const files = new Map(
    ['areas.csv', 'frequency.csv'].map((name) => [
      name,
      Buffer.from(name === file ? text(name).replace(row, '') : text(name)),
    ]),
  );
  await expect(fskar.run(files, language('en'))).rejects.toThrow(cause);
});
