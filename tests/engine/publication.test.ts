import fc from 'fast-check';
import { expect, test } from 'vitest';
import { timeTicks, valueTicks } from '@/components/charts/time-axis';
import { spanOfDays } from '@/lib/engine/capacity/spans';
import { applyChanges, changeBetween, statusOf, versionAfter } from '@/lib/engine/publication/editions';
import { thin } from '@/lib/engine/publication/thin';
import { createFormat } from '@/lib/platform/i18n/format';

const seeded = { seed: 7, numRuns: 100 };

test('thinning keeps every slice’s extremes, covers exactly what was published, and bounds the slices', () => {
  const cents = fc.array(fc.option(fc.integer({ min: -50_000, max: 400_000 }), { freq: 40 }), {
    maxLength: 600,
    size: 'max',
  });
  fc.assert(
    fc.property(cents, fc.integer({ min: 1, max: 50 }), (values, most) => {
      const steps = values.flatMap((value, at) =>
        value === null ? [] : { start: at, end: at + 1, values: [String(value / 100)] },
      );
      const slices = thin(steps, { start: 0, end: values.length }, most);
      for (const {
        start,
        end,
        values: [{ low, high }],
      } of slices) {
        const own = values.slice(start, end);
        expect(own).not.toContain(null);
        expect([low, high]).toEqual([String(Math.min(...own) / 100), String(Math.max(...own) / 100)]);
      }
      expect(slices.reduce((sum, { start, end }) => sum + end - start, 0)).toBe(steps.length);
      expect(slices.length).toBeLessThanOrEqual(most + 1 + values.length - steps.length);
    }),
    seeded,
  );
});

test('every version is rebuilt from the changes up to it', () => {
  fc.assert(
    fc.property(fc.array(fc.uniqueArray(fc.constantFrom(...'abcdefgh'))), (versions) => {
      const changes = versions.map((rows, at) => changeBetween(versions[at - 1] ?? [], rows));
      expect(versions.map((_, at) => applyChanges(changes.slice(0, at + 1)))).toEqual(
        versions.map((rows) => rows.toSorted()),
      );
    }),
    seeded,
  );
});

test('versions are preliminary, then final, then corrected', () => {
  const versions = [];
  for (const final of [false, false, true, true, false]) versions.push(versionAfter(versions.at(-1), final));
  expect(versions.map((version) => `${version} ${statusOf(version)}`)).toEqual([
    'P1 preliminary',
    'P2 preliminary',
    '1 final',
    '2 corrected',
    '3 corrected',
  ]);
});

test('a chart’s axes take in every value, and fit a phone', () => {
  expect(valueTicks(-12.5, 310)).toEqual([-100, 0, 100, 200, 300, 400]);
  expect(valueTicks(0.05, 0.95)).toEqual([0, 0.5, 1]);
  expect(valueTicks(0, 0)).toEqual([0, 1]);
  const labels = (first, last) =>
    timeTicks(spanOfDays(first, last), createFormat('sq'))
      .map(({ label }) => label)
      .join();
  expect(labels('2026-10-25')).toBe('00:00,04:00,08:00,12:00,16:00,20:00');
  expect(labels('2026-10-20', '2026-11-04')).toBe('20 tet,22,24,26,28,30,1 nën,3');
  expect(labels('2026-01-01', '2026-12-31')).toBe('2026,mar,maj,kor,sht,nën');
});
