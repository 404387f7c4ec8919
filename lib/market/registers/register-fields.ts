import { z } from 'zod';
import { DAY_TYPES } from '@/lib/engine/month/profiles';
import { LIMITS } from '@/lib/formats/limits';
import { Direction, PartyKind } from '@/lib/platform/database/generated/enums';
import { field, optional } from '../use-case/fields';

export const PARTY_KINDS = Object.values(PartyKind);
export const DIRECTIONS = Object.values(Direction);
export const MONTH_NUMBERS = Array.from({ length: 12 }, (_, index) => index + 1);
export const HOURS = Array.from({ length: 24 }, (_, hour) => hour);

export const clockHour = (hour: number): string => `${String(hour).padStart(2, '0')}:00`;

const oneOf = (numbers: number[]) =>
  z
    .string()
    .pipe(z.enum(numbers.map(String)))
    .transform(Number);
const identifier = optional(field.text(LIMITS.maxCodeLength).toUpperCase());

// A form and a table's row are read by the same fields.
export const nameField = field.text(200);
export const hourField = oneOf(HOURS);
export const factorField = field.decimal(6, '0', '1000');

export const validityFields = { validFrom: field.day, validTo: optional(field.day) };

export const partyFields = {
  name: nameField,
  kind: z.enum(PartyKind),
  nipt: identifier,
  eic: identifier,
  address: optional(field.text(500)),
  provider: field.flag,
  providerFrom: optional(field.day),
  foreign: field.flag,
  ...validityFields,
};

export const membershipFields = { party: field.code, leader: field.flag, ...validityFields };

export const pointFields = { name: optional(nameField), direction: z.enum(Direction), reader: optional(field.code) };

export const estimateFields = {
  profile: optional(field.code),
  profileMw: optional(field.decimal(6, '0', String(LIMITS.maxPowerMw))),
};

export const assignmentFields = { party: field.code, ...validityFields, ...estimateFields };

export const shapeFields = {
  month: optional(oneOf(MONTH_NUMBERS)),
  dayType: optional(z.string().pipe(z.enum(DAY_TYPES))),
};

export const rateFields = { day: field.day, eurAll: field.decimal(4, '0.0001', '100000') };
