import fc from 'fast-check';
import { expect, test } from 'vitest';
import { summariseFindings } from '@/lib/engine/month/findings';
import { openScope } from '@/lib/engine/month/open-month';
import { scopeOf, splitMonth, wholeMonth } from '@/lib/engine/month/split-month';
import { startOfDay } from '@/lib/engine/time/market-time';
import { SEEDED } from './arbitraries';
import { DAYS, FRIDAY, member, OPEN, party, point, registerWith, SATURDAY, series, SUNDAY } from './make-month';

const [PARTIES, POINTS] = [[...'ABCDE'], [...'pqrs']];
const anyOwner = fc.constantFrom(...PARTIES, 'NOBODY');
const [EARLY, LATE] = [{ validTo: FRIDAY }, { validFrom: SATURDAY }];

/** For the whole time, or for either side of one midnight, or for none. */
const spells = (of) =>
  fc.oneof(
    of.map((each) => [{ ...each, ...OPEN }]),
    fc
      .tuple(fc.option(of), fc.option(of))
      .map((both) => both.flatMap((each, side) => (each ? { ...each, ...[EARLY, LATE][side] } : []))),
  );
const forEach = (codes, of) => fc.tuple(...codes.map(of)).map((all) => all.flat());

const anyRegister = fc.record({
  settings: fc.record({ rules: fc.constantFrom('interim', 'market'), period_minutes: fc.constantFrom('60', '15') }),
  parties: forEach(PARTIES, (code) =>
    fc.constantFrom({}, {}, LATE, { providerFrom: FRIDAY }).map((more) => party(code, more)),
  ),
  memberships: forEach(PARTIES.slice(0, 4), (code) =>
    spells(fc.record({ group: fc.constantFrom('G', 'H'), leader: fc.boolean() }).map((more) => member(code, more))),
  ),
  points: forEach(POINTS, (code) => spells(anyOwner.map((owner) => point(code, owner)))),
  ordered: fc.option(
    fc.constantFrom(...PARTIES).map((code) => ({
      minutes: 60,
      thresholdMwh: Object.fromEntries(DAYS.map((day) => [day, '1'])),
      dispatched: [{ party: code, days: DAYS }],
      sources: [
        {
          ...{ name: 'order', automatic: false, party: code, exported: false, forArea: true, unrecorded: [] },
          periods: DAYS.map((day) => [startOfDay(day), 36e9, '120']),
        },
      ],
    })),
    { nil: undefined, freq: 2 },
  ),
});

const anyEnergy = fc.constantFrom(
  [3, 0],
  [0, 3],
  [1.5, 7],
  [0, 0],
  [(hour) => (hour % 5 ? 2 : null), (hour) => (hour % 5 ? 0 : null)],
);
const onAnyDay = (kind, subject, counterparty = fc.constant('')) =>
  fc
    .tuple(subject, fc.constantFrom(...DAYS), anyEnergy, counterparty)
    .map(([code, day, energy, other]) => ({ ...series(kind, code, day, energy), counterparty: other }));
const anySeries = fc.array(
  fc.oneof(
    onAnyDay('meter', fc.constantFrom(...POINTS, 'unknown')),
    onAnyDay('positions', anyOwner, fc.constantFrom('', ...PARTIES)),
    onAnyDay('orders', anyOwner),
  ),
  { minLength: 20, maxLength: 40 },
);
const STEADY = [
  ...DAYS.flatMap((day) => [series('prices', 'HUPX', day, [100]), series('ace', '', day, [-10])]),
  series('system', '', SUNDAY, [-1, 80, null]),
  ...PARTIES.map((code) => ({ ...series('positions', code, SUNDAY, [1, 0]), counterparty: code === 'A' ? 'E' : 'A' })),
  ...POINTS.map((code) => series('meter', code, SUNDAY, [4, 1])),
];

function assemble(scope, all) {
  const book = openScope(scope);
  for (const { kind, subject, values, counterparty } of all)
    if (scope.reads(kind, subject)) book.add(kind, subject, values, counterparty);
  return book.close();
}

const textOf = (value) => JSON.stringify(value, (_, each) => (ArrayBuffer.isView(each) ? each.join() : each));

test('the parts of a month together give its accounts, prices and findings', () => {
  const kinds = new Set();
  fc.assert(
    fc.property(anyRegister, anySeries, fc.integer({ min: 1, max: 3 }), (changes, own, size) => {
      const [register, all] = [registerWith(changes), [...STEADY, ...own]];
      const whole = assemble(wholeMonth(register), all);
      const { parts, rest } = splitMonth(register, size);
      const months = [rest, ...parts].map((part) => assemble(scopeOf(JSON.parse(JSON.stringify(part))), all));
      const accounts = months.flatMap((month) => month.accounts).sort((a, b) => (a.account < b.account ? -1 : 1));
      expect(textOf(accounts)).toBe(textOf(whole.accounts));
      for (const { periods } of months) expect(JSON.stringify(periods)).toBe(JSON.stringify(whole.periods));
      expect(summariseFindings(months.flatMap((month) => month.findings))).toEqual(summariseFindings(whole.findings));
      for (const { kind } of whole.findings) kinds.add(kind);
    }),
    { ...SEEDED, numRuns: 25 },
  );
  expect([...kinds]).toEqual(
    expect.arrayContaining(['unmatched', 'strayReading', 'unregistered', 'leader', 'derived']),
  );
});

test('a small month, or a single group, is not split', () => {
  expect(splitMonth(registerWith(), 3)).toBeNull();
  expect(splitMonth(registerWith(), 2).parts.map(({ parties }) => parties)).toEqual([['A'], ['B']]);
  const memberships = [member('A', { leader: true }), member('B', { validFrom: SUNDAY })];
  expect(splitMonth(registerWith({ memberships }), 1)).toBeNull();
});
