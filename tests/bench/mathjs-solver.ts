import { lusolve, slu, SparseMatrix } from 'mathjs';
import type { LinearSolver } from '@/lib/engine/grid/sparse/eliminate';
import { forEachEntry } from '@/lib/engine/grid/sparse/pivoting';

/** The nodes already stand in minimum-degree order, so mathjs need not order them again. That is its fastest setting. */
const AS_ORDERED = 0;
/** Low, so that it keeps to the diagonal and fills in no more than the portal does. */
const PIVOT_THRESHOLD = 0.001;

/** A Newton step by mathjs's sparse LU. It gets the usual Jacobian, without the rows of what is known. */
export const solveWithMathjs: LinearSolver = (pattern, blocks, vector) => {
  const columns = Array.from(vector, () => ({ rows: [] as number[], values: [] as number[] }));
  forEachEntry(pattern, blocks, (row, column, value) => {
    columns[column].rows.push(row);
    columns[column].values.push(value);
  });
  const isKnown = (at: number) => columns[at].rows.length === 1 && columns[at].values[0] === 1 && vector[at] === 0;
  const unknown = [...columns.keys()].filter((at) => !isKnown(at));
  const placeOf = new Int32Array(vector.length);
  unknown.forEach((at, place) => (placeOf[at] = place));

  const [values, index, ptr] = [[], [], [0]];
  for (const at of unknown) {
    for (const row of columns[at].rows) index.push(placeOf[row]);
    ptr.push(values.push(...columns[at].values));
  }
  const jacobian = new SparseMatrix({ values, index, ptr, size: [unknown.length, unknown.length] });
  const right = unknown.map((at) => vector[at]);
  const step = lusolve(slu(jacobian, AS_ORDERED, PIVOT_THRESHOLD), right).valueOf();
  unknown.forEach((at, place) => (vector[at] = step[place][0]));
  return true;
};
