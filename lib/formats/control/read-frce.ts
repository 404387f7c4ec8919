import { toMinutes } from '@/lib/engine/control/minutes';
import { readSetPoints, SET_POINT_FIELDS, SET_POINT_LIMITS } from '../balancing/read-set-points';
import type { InputFile, Mapping } from '../read-result';

/** A leap year of minutes is 527,040 rows, and a month of four-second samples at most 670,500. */
export const FRCE_LIMITS = { ...SET_POINT_LIMITS, maxDays: 366 } as const;

const ALIASES = ['frce', 'ace', 'value', 'power', 'vlera', 'fuqia'];
const fields = SET_POINT_FIELDS.map((field) => (field.name === 'mw' ? { ...field, aliases: ALIASES } : field));

/** RES 4.1: a table of times and MW, by the minute or every four seconds. Bad input gives problems. */
export async function readFrce(file: InputFile, mapping: Mapping = {}) {
  const { days, ...outcome } = await readSetPoints(file, mapping, undefined, { fields, maxDays: FRCE_LIMITS.maxDays });
  return { ...outcome, ...toMinutes(days) };
}
