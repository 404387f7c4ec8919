import fc from 'fast-check';
import { expect, test } from 'vitest';
import { below, stateOf } from '@/lib/engine/groups/cascade';
import { CHANGE_KINDS, misfitsOf, rosterAfter, signersOf } from '@/lib/engine/groups/change';
import { historyOf, NO_GROUP, reseat, rosterOf, rosterOn } from '@/lib/engine/groups/roster';
import { concerning, inPerimeters } from '@/lib/engine/metering/perimeters';
import { addDays, daysBetween, isValidOn } from '@/lib/engine/time/days';

const RUNS = { seed: 5, numRuns: 60 };
const FIRST = '2026-10-01';
const DAYS = daysBetween(addDays(FIRST, -1), addDays(FIRST, 32));
const PARTIES = ['A', 'B', 'C', 'D'];
const party = fc.constantFrom(...PARTIES);

test('any run of changes leaves earlier days alone, and each day with one leader of two or more, or no group', () => {
  const step = fc.record({ kind: fc.constantFrom(...CHANGE_KINDS), proposer: party, other: party, wait: fc.nat(1) });
  fc.assert(
    fc.property(fc.array(step, { minLength: 30, maxLength: 30 }), (steps) => {
      let [seats, day] = [[], FIRST];
      const expected = new Map();
      for (const { kind, proposer, other, wait } of steps) {
        day = addDays(day, wait);
        const change = { kind, proposer, parties: [kind === 'leave' ? proposer : other] };
        const before = rosterOn(seats, day);
        if (misfitsOf(before, change).length > 0) continue;
        const after = rosterAfter(before, change);
        const { ended, dropped, added } = reseat(seats, day, after);
        const gone = [...ended, ...dropped].map(({ id }) => id);
        seats = [
          ...seats.filter(({ id }) => !gone.includes(id)),
          ...ended,
          ...added.map((seat) => ({ ...seat, id: Symbol() })),
        ];
        for (const each of DAYS.filter((later) => later >= day)) expected.set(each, after);
      }
      for (const each of DAYS) {
        const roster = rosterOn(seats, each);
        expect(roster).toEqual(expected.get(each) ?? NO_GROUP);
        expect(seats.filter((seat) => isValidOn(seat, each))).toHaveLength(new Set(roster.members).size);
        expect(roster.leader === null ? roster.members.length === 0 : roster.members.length >= 2).toBe(true);
      }
    }),
    RUNS,
  );
});

test.each([
  ['join', 'A', ['D'], ['A', 'B', 'C', 'D']],
  ['leader', 'A', ['C'], ['C', 'A', 'B']],
  ['remove', 'A', ['B'], ['A', 'C']],
  ['leave', 'B', ['B'], ['B']],
  ['dissolve', 'A', [], ['A']],
])('%s is signed by those whom it binds', (kind, proposer, parties, signers) => {
  expect(signersOf(rosterOf('A', ['B', 'C']), { kind, proposer, parties })).toEqual(signers);
});

test('a group’s story is told from its seats', () => {
  const seat = (code, leader, from, to) => ({ party: code, leader, validFrom: `2026-${from}`, validTo: `2026-${to}` });
  const seats = [
    ...[seat('A', true, '01-01', '02-28'), seat('A', false, '03-01', '03-31')],
    ...[seat('B', false, '01-01', '02-28'), seat('B', true, '03-01', '05-31'), seat('C', false, '02-10', '05-31')],
  ];
  expect(historyOf(seats).map(({ day, kind, parties }) => `${day} ${kind} ${parties}`)).toEqual([
    ...['2026-01-01 formed A,B', '2026-02-10 joined C', '2026-03-01 led B'],
    ...['2026-04-01 left A', '2026-06-01 dissolved B,C'],
  ]);
});

test('a cascade needs all its parties in one group, led from upstream', () => {
  expect(stateOf(['A'], NO_GROUP)).toBe('single');
  expect(stateOf(['A', 'B'], rosterOf('A', ['C']))).toBe('lacking');
  expect(stateOf(['A', 'B'], rosterOf('B', ['A']))).toBe('otherLeader');
  expect(stateOf(['A', 'B'], rosterOf('A', ['B', 'C']))).toBe('grouped');
  expect(['A', 'B', 'C', 'D'].map((each) => below(['A', 'B', null, 'A', 'C'], each))).toEqual([
    ['B', 'C'],
    ['A', 'C'],
    [],
    [],
  ]);
});

/** Stretches that do not overlap, the last perhaps without an end. */
const stretches = fc
  .uniqueArray(fc.nat(30), { maxLength: 5 })
  .map((cuts) => cuts.sort((a, b) => a - b))
  .map((cuts) =>
    cuts.flatMap((cut, index) =>
      cut % 4 === 3
        ? []
        : {
            validFrom: addDays(FIRST, cut),
            validTo: index + 1 < cuts.length ? addDays(FIRST, cuts[index + 1] - 1) : null,
          },
    ),
  );

test('on each day a point is in exactly one perimeter, and concerns only its holder, its taker and their leader', () => {
  fc.assert(
    fc.property(stretches, stretches, stretches, (held, exempt, joined) => {
      const assignments = held.map((each, index) => ({ ...each, party: index % 2 ? 'D' : 'A' }));
      const exemptions = exempt.map((each) => ({ ...each, producer: 'A', taker: 'B' }));
      const memberships = [
        { group: 'G', party: 'C', leader: true, validFrom: FIRST, validTo: null },
        ...joined.map((each) => ({ ...each, group: 'G', party: 'B', leader: false })),
      ];
      const rows = inPerimeters(assignments, exemptions);
      const seen = PARTIES.map((each) => concerning(each, assignments, exemptions, memberships));
      for (const day of DAYS) {
        const on = (all) => all.filter((each) => isValidOn(each, day));
        const holder = on(assignments)[0]?.party;
        const taken = holder === 'A' && on(exemptions).length > 0;
        expect(on(rows).map((row) => row.party)).toEqual(holder ? [taken ? 'B' : holder] : []);
        expect(
          seen.map((spans) =>
            on(spans)
              .map(({ interest }) => interest)
              .join(),
          ),
        ).toEqual([
          holder === 'A' ? 'own' : '',
          taken ? 'taken' : '',
          taken && on(joined).length > 0 ? 'member' : '',
          holder === 'D' ? 'own' : '',
        ]);
      }
    }),
    RUNS,
  );
});
