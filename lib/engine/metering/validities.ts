import { addDays, type Validity } from '../time/days';

const firstOf = ({ validFrom }: Validity) => validFrom ?? '';
const lastOf = ({ validTo }: Validity) => validTo ?? '9999-12-31';

/** `row`, cut to the days that it shares with `window`: one row, or none. */
export function within<Row extends Validity>(row: Row, window: Validity): Row[] {
  const { validFrom } = firstOf(window) > firstOf(row) ? window : row;
  const { validTo } = lastOf(window) < lastOf(row) ? window : row;
  const cut = { ...row, validFrom, validTo };
  return firstOf(cut) <= lastOf(cut) ? [cut] : [];
}

/** What is left of `row` before and after `window`. */
export const outside = <Row extends Validity>(row: Row, { validFrom, validTo }: Validity): Row[] => [
  ...(validFrom ? within(row, { validFrom: null, validTo: addDays(validFrom, -1) }) : []),
  ...(validTo ? within(row, { validFrom: addDays(validTo, 1), validTo: null }) : []),
];

export const byFirstDay = (a: Validity, b: Validity): number => firstOf(a).localeCompare(firstOf(b));
