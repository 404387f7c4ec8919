import { expect, test } from 'vitest';
import { DEFAULT_PARAMETERS } from '@/lib/engine/rules/catalogue';
import { settlementCalendar } from '@/lib/engine/rules/settlement-calendar';
import { statutoryHolidays } from '@/lib/engine/time/holidays';
import { addWorkingDays, daysOff, isWorkingDay } from '@/lib/engine/time/working-days';

const named = (year, name) => statutoryHolidays(year).filter((holiday) => holiday.name === name);
const moves = (year, decisions) =>
  Object.fromEntries(daysOff(year, decisions).flatMap(({ day, movedFrom }) => (movedFrom ? [[movedFrom, day]] : [])));

test.each([
  [2000, '04-23', '04-30'],
  [2008, '03-23', '04-27'],
  [2019, '04-21', '04-28'],
  [2021, '04-04', '05-02'],
  [2024, '03-31', '05-05'],
  [2025, '04-20', '04-20'],
  [2026, '04-05', '04-12'],
  [2027, '03-28', '05-02'],
  [2038, '04-25', '04-25'],
  [2049, '04-18', '04-25'],
  [2076, '04-19', '04-26'],
])('the Easters of %i are %s and %s', (year, catholic, orthodox) => {
  const days = ['catholicEaster', 'orthodoxEaster'].map((name) => named(year, name)[0].day);
  expect(days).toEqual([`${year}-${catholic}`, `${year}-${orthodox}`]);
});

test('an Eid is marked as estimated unless it is decreed, and can come twice in a year', () => {
  expect([...named(2026, 'eidAlFitr'), ...named(2026, 'eidAlAdha')]).toMatchObject([
    { day: '2026-03-20', estimated: false },
    { day: '2026-05-27', estimated: false },
  ]);
  expect(named(2024, 'eidAlFitr')).toMatchObject([{ day: '2024-04-10', estimated: true }]);
  expect(named(2033, 'eidAlFitr')).toHaveLength(2);
});

test('22 November is a holiday from 2024, and 19 October is none', () => {
  expect(['2023-11-22', '2024-11-22', '2026-10-19'].map((day) => isWorkingDay(day))).toEqual([true, false, true]);
});

test('each weekend holiday moves to the next free working day', () => {
  expect(moves(2026)).toEqual({
    '2026-03-14': '2026-03-16',
    '2026-03-22': '2026-03-23',
    '2026-04-05': '2026-04-06',
    '2026-04-12': '2026-04-13',
    '2026-09-05': '2026-09-07',
    '2026-11-22': '2026-11-23',
    '2026-11-28': '2026-11-30',
    '2026-11-29': '2026-12-01',
  });
  expect(moves(2023)['2023-01-01']).toBe('2023-01-03');
});

test('two holidays on one date move once', () => {
  expect(['2025-04-21', '2025-04-22'].map((day) => isWorkingDay(day))).toEqual([false, true]);
});

test('staff can move an Eid and decree a day, which moves on even into the next year', () => {
  const decisions = [
    { day: '2026-05-27', holiday: false },
    { day: '2026-05-28', holiday: true },
    { day: '2022-12-31', holiday: true },
  ];
  expect(addWorkingDays('2026-05-26', 1, decisions)).toBe('2026-05-27');
  expect(addWorkingDays('2026-05-26', 2, decisions)).toBe('2026-05-29');
  expect(moves(2023, decisions)).toMatchObject({ '2022-12-31': '2023-01-03', '2023-01-01': '2023-01-04' });
});

test('the deadlines of November 2026 pass over 1 and 8 December', () => {
  expect(settlementCalendar('2026-11')).toEqual({
    report: '2026-12-09',
    disputesUntil: '2026-12-11',
    invoice: '2026-12-14',
    netting: '2026-12-15',
    payment: '2026-12-18',
  });
});

test('deadlines follow the parameters of the delivery month, and the decreed days', () => {
  const entries = [
    ...DEFAULT_PARAMETERS,
    { name: 'report_working_day', value: '3', validFrom: '2026-11-01', validTo: null },
  ];
  expect(settlementCalendar('2026-10', [], entries).report).toBe('2026-11-06');
  expect(settlementCalendar('2026-11', [], entries)).toMatchObject({
    report: '2026-12-04',
    disputesUntil: '2026-12-09',
  });
  expect(settlementCalendar('2026-11', [{ day: '2026-12-07', holiday: true }]).payment).toBe('2026-12-21');
});
