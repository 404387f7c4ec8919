import { expect } from 'vitest';
import { describeRefusal, readGrid } from '@/lib/formats/grid/read-grid';
import { ucteLine } from '@/lib/formats/grid/write-ucte';
import { language } from '@/lib/platform/i18n/translator';

export const node = (code, fields = {}) =>
  ucteLine('N', { code, status: 0, type: 0, loadMw: 0, loadMvar: 0, ...fields });
export const plant = (code, fields = {}) => node(code, { type: 2, kv: 380, ...fields });
export const slack = (code, fields = {}) => plant(code, { type: 3, ...fields });
export const line = (from, to, fields = {}) =>
  ucteLine('L', { from, to, order: 1, status: 0, r: 0, x: 20, b: 0, ...fields });
export const transformer = (from, to, fields = {}) =>
  ucteLine('T', { from, to, order: 1, status: 0, kv1: 380, kv2: 380, mva: 500, r: 0, x: 20, ...fields });
export const regulation = (from, to, fields) => ucteLine('R', { from, to, order: 1, ...fields });

export const fileOf = (lines, name = 'grid.uct') => ({ name, bytes: Buffer.from([lines].flat().join('\n')) });

export function gridOf(...files) {
  const read = readGrid(files);
  expect(read.problems).toBeUndefined();
  return read.grid;
}

export function refusalOfFiles(files, locale = 'en') {
  const read = readGrid(files);
  expect(read.grid).toBeNull();
  return describeRefusal(read, language(locale).t);
}

/** A generated grid as a MATPOWER case, with its zones as areas 1 and 2, and no thermal or reactive limits. */
export function matpowerCase({ buses, units, branches }) {
  const table = (name, rows) => [`mpc.${name} = [`, ...rows.map((row) => row.join('\t')), '];'];
  const types = { none: 1, voltage: 2, slack: 3 };
  return fileOf(
    [
      'mpc.baseMVA = 100;',
      ...table(
        'bus',
        buses.map((bus) => [
          bus.id,
          types[bus.control],
          bus.loadMw,
          bus.loadMvar,
          0,
          0,
          bus.zone === 'A' ? 1 : 2,
          1,
          0,
          380,
        ]),
      ),
      ...table(
        'gen',
        units.map(({ id, bus, mw, maxMw }) => [id, mw, 0, 'Inf', '-Inf', buses[bus].voltagePu, 100, 1, maxMw, 0]),
      ),
      ...table(
        'branch',
        branches.map(({ from, to, r, x, b }) => [from + 1, to + 1, r, x, b, 0, 0, 0, 0, 0, 1]),
      ),
    ],
    'case.m',
  );
}
