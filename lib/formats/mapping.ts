import { z } from 'zod';
import { LIMITS } from './limits';
import type { Mapping } from './read-result';

export const ENERGY_UNITS = ['MWh', 'kWh', 'Wh', 'MW', 'kW'] as const;

const MAX_FIELDS = 64;
const fieldName = z.string().regex(/^[a-z][a-z0-9_]{0,63}$/);
const cellText = z.string().max(LIMITS.maxCellLength);
const byField = <Value extends z.ZodType>(value: Value) =>
  z.record(fieldName, value).refine((entries) => Object.keys(entries).length <= MAX_FIELDS);

export const mappingSchema = z.strictObject({
  sheet: z.string().max(255).optional(),
  columns: byField(cellText.nullable()).optional(),
  constants: byField(cellText).optional(),
  seriesColumns: z
    .array(z.strictObject({ column: cellText, subject: z.string().trim().max(LIMITS.maxCodeLength), field: fieldName }))
    .max(LIMITS.maxColumns)
    .optional(),
  decimalMark: z.enum(['.', ',']).optional(),
  dateOrder: z.enum(['dmy', 'mdy']).optional(),
  zone: z.enum(['market', 'utc']).optional(),
  firstHour: z.literal([0, 1]).optional(),
  minutes: z.literal([15, 60]).optional(),
  energyUnit: z.enum(ENERGY_UNITS).optional(),
  encoding: z.string().max(40).optional(),
}) satisfies z.ZodType<Mapping>;
