import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { copyArea, fillArea, fillDown } from '@/components/grid/edits';
import { MAX_UNDO_STEPS, record, redo, startHistory, undo } from '@/components/grid/history';
import { only } from '@/components/grid/model';
import { move } from '@/components/grid/movement';
import { faultOf, faultsIn, readTyped, sumCells } from '@/components/grid/numbers';
import { pasteBlock } from '@/components/grid/paste';
import { scaledText } from '@/lib/engine/quantities/decimal';

const sheetOf = (values = {}, locked = 0) => ({
  rows: [0, 1, 2, 3].map((hour) => ({ label: `0${hour}:00–0${hour + 1}:00`, locked: hour < locked })),
  columns: [
    { key: 'a', heading: 'A' },
    { key: 'b', heading: 'B' },
    { key: 'given', heading: 'Given', cells: ['9', '9', '9', '9'] },
  ],
  values,
});
const area = (top, left, bottom = top, right = left) => ({ top, left, bottom, right });
const paste = (text, mark = undefined) => pasteBlock(sheetOf(), area(0, 0), text, mark);
const SEEDED = { seed: 4, numRuns: 100 };

describe('a typed number', () => {
  test.each([
    ['12,5', '.', '12.5'],
    ['12.5', ',', '12.5'],
    ['1,234', ',', '1.234'],
    ['1.234', '.', '1.234'],
    ['0,125', '.', '0.125'],
    ['1 234,50', '.', '1234.5'],
    ['1,234.5', ',', '1234.5'],
    [' 007 ', '.', '7'],
    ['', '.', ''],
  ])('%j, where the mark is %j, is %j', (text, mark, cell) => expect(readTyped(text, mark)).toBe(cell));

  test.each([
    ['1,234', '.', {}, 'ambiguous'],
    ['1.234', ',', {}, 'ambiguous'],
    ['5x', '.', {}, 'notANumber'],
    ['-5', '.', {}, 'negative'],
    ['-5', '.', { signed: true }, null],
    ['0.0001', '.', {}, 'tooFine'],
    ['2.5', '.', { places: 0 }, 'notWhole'],
    ['100.001', '.', { max: 100 }, 'tooLarge'],
    ['100', '.', { max: 100 }, null],
  ])('%j with the mark %j under %j is marked %j', (text, mark, rule, fault) => {
    expect(faultOf(readTyped(text, mark), rule)).toBe(fault);
  });

  test('sums are exact, and leave out what is no number', () => {
    expect(sumCells(['0.1', '0.2', '', 'x'], ['0.3'])).toBe('0');
    expect(sumCells(['-0.5'], ['1'])).toBe('-1.5');
  });
});

describe('a paste', () => {
  test.each([
    '1234.5\t2\r\n1.234\t\r\n',
    '1234,5\t2\n1,234\t',
    '"1,234.5"\t2.0\r1.234\t\r',
    '1.234,5\t2\n1,234\t\n',
    '1\u00a0234,5\t 2 \n1,2340000000000002\t\n',
    'Prodhimi\tKonsumi\n1234,5\t2\n1,234\t\n',
    'Hour\tA\tB\n0:00\t1234.5\t2\n01:00 - 02:00\t1.234\t\n',
  ])('reads %j as the clean block', (text) => {
    expect(paste(text).values).toEqual({ a: ['1234.5', '1.234', '', ''], b: ['2', '', '', ''] });
  });

  test('asks where no number settles the decimal mark, and then follows the answer', () => {
    expect(paste('5\n1,234')).toEqual({ outcome: 'ambiguous', value: '1,234' });
    expect(paste('5\n1,234', ',').values.a[1]).toBe('1.234');
    expect(paste('5\n1,234', '.').values.a[1]).toBe('1234');
  });

  test.each([
    ['1.5\n2,5', { outcome: 'mixedMarks', point: '1.5', comma: '2,5' }],
    ['1\n2\n3\n4\n5', { outcome: 'tooManyRows', size: 5, room: 4 }],
    ['1\t2\t3\t4\t5', { outcome: 'tooManyColumns', size: 5, room: 3 }],
    ['00:00\t1\n02:00\t2', { outcome: 'otherTime', given: '02:00', found: '01:00–02:00' }],
  ])('refuses all of %j', (text, refusal) => expect(paste(text)).toEqual(refusal));

  test.each(['#REF!', 'n/a'])('keeps %j in its own row, marked', (text) => {
    const { values } = paste(`${text}\n2\n-\n4`);
    expect(values.a).toEqual([text, '2', '0', '4']);
    expect(faultsIn(sheetOf().columns, values)).toEqual([{ column: 'a', row: 0 }]);
  });

  test('turns a day written across, and repeats one value over a selection', () => {
    expect(paste('1\t2\t3\t4').values).toEqual({ a: ['1', '2', '3', '4'] });
    expect(pasteBlock(sheetOf(), area(2, 0, 3, 1), '7\n').values).toEqual({
      a: ['', '', '7', '7'],
      b: ['', '', '7', '7'],
    });
  });

  test('leaves locked cells, and counts those that would have changed', () => {
    const pasted = pasteBlock(sheetOf({ a: ['1', '1', '1', '1'] }, 2), area(0, 0), '1\n2\n3\n4');
    expect(pasted).toMatchObject({ values: { a: ['1', '1', '3', '4'] }, locked: 1 });
  });

  test('gives back whatever was copied, under either mark', () => {
    const cell = fc.option(
      fc.bigInt({ min: 0n, max: 9_999_999n }).map((units) => scaledText(units, 3)),
      { nil: '' },
    );
    const column = fc.array(cell, { minLength: 4, maxLength: 4 });
    const filled = { a: ['x', 'x', 'x', 'x'], b: ['x', 'x', 'x', 'x'] };
    const property = fc.property(column, column, fc.constantFrom('.', ','), (a, b, mark) => {
      const text = copyArea(sheetOf({ a, b }), area(0, 0, 3, 1), mark);
      expect(pasteBlock(sheetOf(filled), area(0, 0), text, mark).values).toEqual({ a, b });
      const unaided = pasteBlock(sheetOf(filled), area(0, 0), text);
      if (unaided.outcome !== 'ambiguous') expect(unaided.values).toEqual({ a, b });
    });
    fc.assert(property, SEEDED);
  });
});

describe('filling and clearing', () => {
  const values = { a: ['1', '2', '3', '4'] };

  test('fills a selection from its first row, and from one row to the end', () => {
    expect(fillDown(sheetOf(values), area(0, 0, 2, 0)).a).toEqual(['1', '1', '1', '4']);
    expect(fillDown(sheetOf(values), area(1, 0)).a).toEqual(['1', '2', '2', '2']);
  });

  test('touches no locked row and no given column', () => {
    expect(fillArea(sheetOf(values, 1), area(0, 0, 3, 2), '')).toEqual({ a: ['1', '', '', ''] });
    expect(fillArea(sheetOf(values, 4), area(0, 0, 3, 2), '')).toBe(values);
  });
});

describe('the keys', () => {
  const from = (row, column, stroke) => move(sheetOf({}, 1), only({ row, column }), stroke);

  test.each([
    [[1, 1], { key: 'Tab' }, [2, 0]],
    [[2, 0], { key: 'Tab', shift: true }, [1, 1]],
    [[3, 0], { key: 'Enter' }, [1, 1]],
    [[3, 1], { key: 'Enter' }, [3, 1]],
    [[1, 0], { key: 'ArrowUp' }, [0, 0]],
    [[0, 0], { key: 'ArrowLeft' }, [0, 0]],
    [[0, 0], { key: 'End', control: true }, [3, 2]],
  ])('from %j, %j goes to %j', ([row, column], stroke, to) => {
    expect(from(row, column, stroke)).toEqual(only({ row: to[0], column: to[1] }));
  });

  test('Shift stretches the selection, and Tab leaves after the last cell', () => {
    expect(from(1, 0, { key: 'ArrowDown', shift: true, control: true })).toEqual({
      anchor: { row: 1, column: 0 },
      reach: { row: 3, column: 0 },
    });
    expect(from(3, 1, { key: 'Tab' })).toBeUndefined();
  });
});

test('undo and redo walk the edits, of which a new one drops those undone', () => {
  const edited = ['b', 'c'].reduce(record, startHistory('a'));
  expect(undo(undo(undo(edited))).present).toBe('a');
  expect(redo(undo(edited))).toEqual(edited);
  expect(record(undo(edited), 'd')).toEqual({ past: ['a', 'b'], present: 'd', future: [] });
  expect(record(edited, 'c')).toBe(edited);
  expect(Array.from({ length: 300 }, (_, step) => step).reduce(record, edited).past).toHaveLength(MAX_UNDO_STEPS);
});
