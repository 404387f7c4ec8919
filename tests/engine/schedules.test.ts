import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkSchedule, examineSchedule } from '@/lib/engine/schedules/check-schedule';
import { gatesOf, openingAt } from '@/lib/engine/schedules/gates';
import { balanceOf, linesOf, scheduleOf } from '@/lib/engine/schedules/lines';
import { confirmChange, confirmDayAhead, matchTrade, mirrorKey } from '@/lib/engine/schedules/match';
import { positionsOf } from '@/lib/engine/schedules/positions';
import { canonicalText, kwOf, mwOf, nameOf } from '@/lib/engine/schedules/schedule';
import { systemTotals } from '@/lib/engine/schedules/system-totals';
import { scheduleWith } from '../support/schedules';
import { parametersWith, SEEDED } from './arbitraries';

const at = Date.parse;
const gatesOn = (day, changes = {}, extendedTo = null) => gatesOf(day, parametersWith(changes, day), extendedTo);

describe('the gates', () => {
  describe.each([
    ['2026-01-15', '2026-01-14T09:37Z', '2026-01-14T13:00Z', '2026-01-14T17:00Z', '2026-01-15T22:00Z'],
    ['2026-03-29', '2026-03-28T09:37Z', '2026-03-28T13:00Z', '2026-03-28T17:00Z', '2026-03-29T21:00Z'],
    ['2026-03-30', '2026-03-29T08:37Z', '2026-03-29T12:00Z', '2026-03-29T16:00Z', '2026-03-30T21:00Z'],
    ['2026-10-25', '2026-10-24T08:37Z', '2026-10-24T12:00Z', '2026-10-24T16:00Z', '2026-10-25T22:00Z'],
    ['2026-10-26', '2026-10-25T09:37Z', '2026-10-25T13:00Z', '2026-10-25T17:00Z', '2026-10-26T22:00Z'],
  ])('of %s', (day, ...edges) => {
    test('count both the opening and the closing instant as inside', () => {
      const around = (edge) => [-1, 0, 1].map((ms) => openingAt(gatesOn(day), at(edge) + ms, 15).phase);
      expect(edges.map(around)).toEqual([
        ['notOpen', 'dayAhead', 'dayAhead'],
        ['dayAhead', 'dayAhead', 'between'],
        ['between', 'intraday', 'intraday'],
        ['intraday', 'intraday', 'closed'],
      ]);
    });
  });

  test.each([
    ['2026-01-15', '2026-01-15T09:00Z', 11],
    ['2026-03-29', '2026-03-29T00:00Z', 2],
    ['2026-10-25', '2026-10-24T23:00Z', 2],
    ['2026-10-25', '2026-10-25T00:00Z', 3],
    ['2026-10-25', '2026-10-25T21:00Z', 24],
  ])('of %s keep a period open until exactly 60 minutes before it, at %s', (day, instant, hour) => {
    const firstOpen = (ms, minutes) => openingAt(gatesOn(day), at(instant) + ms, minutes).firstOpen;
    expect([firstOpen(0, 60), firstOpen(1, 60)]).toEqual([hour, hour + 1]);
    expect([firstOpen(0, 15), firstOpen(1, 15)]).toEqual([hour * 4, hour * 4 + 1]);
  });

  test('close intraday on the dot where the lead time would allow more', () => {
    const gates = gatesOn('2026-01-15', { intraday_lead_minutes: '15' });
    expect([0, 1].map((ms) => openingAt(gates, at('2026-01-15T22:00Z') + ms, 15).process)).toEqual(['intraday', null]);
  });

  test('let a neighbour and staff in between the gates, and staff up to the start of a period', () => {
    const opening = (instant, sender) => openingAt(gatesOn('2026-01-15'), at(instant), 60, sender);
    const senders = ['party', 'neighbour', 'staff'];
    expect(senders.map((each) => opening('2026-01-14T14:00Z', each).process)).toEqual([null, 'dayAhead', 'dayAhead']);
    expect(senders.map((each) => opening('2026-01-15T08:30Z', each).firstOpen)).toEqual([11, 11, 10]);
    expect(senders.map((each) => opening('2026-01-14T08:00Z', each).process)).toEqual([null, null, null]);
  });

  test('hold intraday back until an extended gate has closed', () => {
    const closes = at('2026-01-14T18:30Z');
    const gates = gatesOn('2026-01-15', {}, closes);
    expect([0, 1].map((ms) => openingAt(gates, closes + ms, 60).process)).toEqual(['dayAhead', 'intraday']);
  });
});

describe('the checks', () => {
  const DAY = '2026-01-15';
  const [DAY_AHEAD, TEN_O_CLOCK] = [at('2026-01-14T11:00Z'), at('2026-01-15T09:00Z')];
  const hour = (number) => at('2026-01-14T23:00Z') + number * 3_600_000;
  const lines = (series, day = DAY) => linesOf(scheduleWith(day, series));
  const facts = (changes = {}, day = DAY) => ({
    ...{ gates: gatesOn(day), sender: 'party', party: 'A', parties: ['A', 'B'], borders: ['ME', 'XK'] },
    ...{ freeBorders: [], rights: {}, inForce: {}, confirmed: {}, ...changes },
  });
  const brief = (faults) => faults.map(({ code, field, periods }) => [code.split('.').at(-1), field, periods]);

  test('give every reason at once, with its series and periods', () => {
    const schedule = scheduleWith(DAY, {
      'generation:': { all: 10, 3: '-1', 4: '0.0001' },
      'sale:A': 0,
      'sale:NOBODY': 0,
      'import:MK': 0,
      'consumption:B': 0,
      'export:ME': { all: 10, 7: '10.001' },
    });
    expect(brief(checkSchedule(schedule, facts({ rights: lines({ 'export:ME': 10 }) }), hour(-9)))).toEqual([
      ['between', undefined, undefined],
      ['value', 'generation:', [hour(3), hour(4)]],
      ['self', 'sale:A', undefined],
      ['unknownCounterparty', 'sale:NOBODY', undefined],
      ['unknownBorder', 'import:MK', undefined],
      ['counterpartyNotWanted', 'consumption:B', undefined],
      ['rights', 'export:ME', [hour(7)]],
      ['unbalanced', undefined, [hour(7)]],
    ]);
  });

  test('add tenths exactly, and find a single kilowatt', () => {
    const schedule = (sold) => scheduleWith(DAY, { 'generation:': '0.1', 'purchase:B': '0.2', 'sale:B': sold });
    expect(checkSchedule(schedule('0.30000'), facts(), DAY_AHEAD)).toEqual([]);
    expect(checkSchedule(schedule('0.301'), facts(), DAY_AHEAD)).toMatchObject([
      { values: { mw: { number: '0.001' } } },
    ]);
  });

  test.each([
    ['2026-03-29', 23],
    ['2026-10-25', 25],
  ])('want %s to have %i hours', (day, expected) => {
    const now = gatesOn(day).dayAhead.opens;
    const series = { 'generation:': 1, 'consumption:': 1 };
    expect(checkSchedule(scheduleWith(day, series, 15), facts({}, day), now)).toEqual([]);
    const faults = checkSchedule(scheduleWith(DAY, series), facts({}, day), now);
    expect(faults).toMatchObject([{ values: { expected, given: 24 } }, { values: { expected, given: 24 } }]);
  });

  test('refuse a series given twice', () => {
    const { series } = scheduleWith(DAY, { 'sale:B': 0 });
    const faults = checkSchedule({ minutes: 60, series: [...series, ...series] }, facts(), DAY_AHEAD);
    expect(brief(faults)).toEqual([['repeatedSeries', 'sale:B', undefined]]);
  });

  test('let a locked period repeat what was declared or confirmed, and nothing else', () => {
    const trade = (mw) => ({ 'generation:': mw, 'sale:B': mw });
    const known = facts({ inForce: lines(trade(10)), confirmed: lines(trade(8)) });
    const examined = examineSchedule(scheduleWith(DAY, trade({ all: 10, 2: 8, 11: 3 })), known, TEN_O_CLOCK);
    expect(examined).toEqual({ faults: [], process: 'intraday', lines: lines(trade({ all: 10, 11: 3 })) });
    expect(brief(checkSchedule(scheduleWith(DAY, trade({ all: 10, 10: 3 })), known, TEN_O_CLOCK))).toEqual([
      ['locked', 'generation:', [hour(10)]],
      ['locked', 'sale:B', [hour(10)]],
    ]);
    expect(checkSchedule(scheduleWith(DAY, {}), known, TEN_O_CLOCK)[0].periods).toHaveLength(11);
  });

  test('keep the version in force outside the span of a document', () => {
    const own = (mw) => ({ 'generation:': mw, 'consumption:': mw });
    const span = { from: hour(20), to: hour(21) };
    const examined = examineSchedule(
      scheduleWith(DAY, own({ 20: 7 })),
      facts({ inForce: lines(own(5)) }),
      TEN_O_CLOCK,
      span,
    );
    expect([examined.faults, examined.lines]).toEqual([[], lines(own({ all: 5, 20: 7 }))]);
  });

  test('ask for no rights on a free border only', () => {
    const schedule = scheduleWith(DAY, { 'import:XK': 5, 'export:ME': 5 });
    expect(checkSchedule(schedule, facts({ freeBorders: ['XK'] }), DAY_AHEAD)).toMatchObject([{ field: 'export:ME' }]);
  });
});

describe('values', () => {
  test('are read and written without loss', () => {
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 100_000_000 }), (kw) => kwOf(mwOf(kw)) === kw),
      SEEDED,
    );
    expect(['', '1e3', '1,5', '100000.001', ' 1', '.5'].map(kwOf)).toEqual(Array(6).fill(null));
  });

  test('have one text, whatever their order and spelling', () => {
    const text = (series) => canonicalText('A', '2026-01-15', scheduleWith('2026-01-15', series));
    expect(text({ 'sale:B': '01.50', 'generation:': 1.5 })).toBe(text({ 'generation:': '1.500', 'sale:B': 1.5 }));
    expect(text({ 'sale:B': 1.5 })).not.toBe(text({ 'sale:B': 1.501 }));
  });

  test('are shown in hours only where that loses nothing', () => {
    expect(scheduleOf({ 'sale:B': [1000, 1000, 1000, 1000] })).toMatchObject({ minutes: 60, series: [{ mw: ['1'] }] });
    expect(scheduleOf({ 'sale:B': [1000, 1000, 1000, 1] }).series[0].mw).toEqual(['1', '1', '1', '0.001']);
  });
});

describe('matching', () => {
  const [PARTIES, QUARTERS] = [['A', 'B', 'C', 'X'], 4];
  const line = fc.array(fc.integer({ min: 0, max: 3 }), { minLength: QUARTERS, maxLength: QUARTERS });
  const some = (keys) => fc.dictionary(fc.constantFrom(...keys), line);
  const tradesOf = (party) =>
    PARTIES.filter((other) => other !== party).flatMap((other) => [`sale:${other}`, `purchase:${other}`]);
  const books = fc
    .tuple(
      some(PARTIES.flatMap((party) => [`import:${party}`, `export:${party}`])),
      ...PARTIES.map((party) => some([...tradesOf(party), 'generation:', 'consumption:', 'import:ME', 'export:ME'])),
    )
    .map(([border, ...own]) => ({
      quarters: QUARTERS,
      parties: new Map(PARTIES.map((party, index) => [party, own[index]])),
      borders: new Map([['ME', border]]),
      exchanges: new Set(['X']),
    }));
  const orZeros = (values) => values ?? Array(QUARTERS).fill(0);
  const forAll = (check) => fc.assert(fc.property(books, check), SEEDED);

  test('gives both sides one value: the exchange’s, or else the lower', () =>
    forAll((book) => {
      for (const party of PARTIES) {
        for (const key of tradesOf(party)) {
          const { counterparty } = nameOf(key);
          const mirrored = mirrorKey(party, key);
          const [ours, theirs] = [book.parties.get(party)[key], book.parties.get(counterparty)[mirrored]].map(orZeros);
          const lower = ours.map((kw, quarter) => Math.min(kw, theirs[quarter]));
          expect(orZeros(confirmDayAhead(book, party)[key])).toEqual(
            party === 'X' ? ours : counterparty === 'X' ? theirs : lower,
          );
        }
      }
    }));

  test('never confirms a flow beyond either side’s value, not even an exchange’s', () =>
    forAll((book) => {
      for (const party of PARTIES) {
        const [ours, theirs] = [book.parties.get(party)['export:ME'], book.borders.get('ME')[`export:${party}`]].map(
          orZeros,
        );
        expect(orZeros(confirmDayAhead(book, party)['export:ME'])).toEqual(
          ours.map((kw, q) => Math.min(kw, theirs[q])),
        );
      }
    }));

  test('leaves the system out of balance by just the sum of its parties', () =>
    forAll((book) => {
      const positions = PARTIES.map((party) => confirmDayAhead(book, party));
      const sum = orZeros().map((_, q) => positions.reduce((total, each) => total + balanceOf(each, QUARTERS)[q], 0));
      expect(systemTotals(positions, ['ME'], QUARTERS).balance).toEqual(sum);
    }));

  test('changes a confirmed trade intraday only where both declare the same', () => {
    const parties = new Map([
      ['A', { 'sale:B': [0, 9, 7, 7] }],
      ['B', { 'purchase:A': [5, 8, 7, 7] }],
    ]);
    const book = { quarters: QUARTERS, parties, borders: new Map(), exchanges: new Set() };
    expect(confirmChange(book, 'A', 'sale:B', [5, 5, 5, 5], [0, 1, 2])).toEqual([5, 5, 7, 5]);
  });

  test('names each outcome', () => {
    const cases = [
      [5, 5, null],
      [5, 3, null],
      [5, 0, null],
      [5, null, null],
      [5, null, 'ours'],
      [3, 5, 'ours'],
    ];
    expect(cases.map((each) => Object.values(matchTrade(...each)).join(' '))).toEqual([
      ...['5 matched', '3 reduced', '0 reduced', '0 unmatched', '5 imposed', '3 reduced'],
    ]);
  });
});

test('a confirmed day goes to settlement as exact energy, without generation and consumption', () => {
  const day = '2026-10-25';
  const confirmed = linesOf(
    scheduleWith(day, { 'generation:': 9, 'sale:B': { 99: '0.001' }, 'purchase:B': 2, 'import:ME': 1 }, 15),
  );
  const [trade, flow, ...rest] = positionsOf(day, confirmed);
  expect([trade.counterparty, trade.minutes, trade.channels[0][0], trade.channels[1][99]]).toEqual([
    'B',
    15,
    500_000n,
    250n,
  ]);
  expect([flow.counterparty, flow.channels[0].length, rest]).toEqual(['ME', 100, []]);
  expect(positionsOf(day, {})).toEqual([
    { counterparty: '', day, minutes: 60, channels: [0, 1].map(() => new BigInt64Array(25)) },
  ]);
});
